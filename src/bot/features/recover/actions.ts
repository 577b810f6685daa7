import { z } from 'zod'
import { ASSETS, OTHER_NETWORK_IDS } from '../../../domain/networks.js'
import { action, address, typedAmount } from '../../ui/action.js'

export const recoverAction = action('rc', {})

/**
 * Without `to` it asks for the address, and without `typed` it is for everything. As a dialog's topic, it takes the
 * address if that is missing, and otherwise another amount.
 */
export const recoveryAction = action('rv', {
  network: z.enum(OTHER_NETWORK_IDS),
  asset: z.enum(ASSETS),
  to: address.optional(),
  typed: typedAmount.optional(),
})
