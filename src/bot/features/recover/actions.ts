import type { Address } from 'viem'
import { z } from 'zod'
import type { Stake } from '../../../domain/amount.js'
import { ASSETS, type Holding, OTHER_NETWORK_IDS } from '../../../domain/networks.js'
import { action, address, fitsButton, typedAmount, units } from '../../ui/action.js'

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

/** As `recoveryAction`, with the address in base64url, which leaves a button room for an amount. */
export const shortRecoveryAction = action('rw', {
  network: z.enum(OTHER_NETWORK_IDS),
  asset: z.enum(ASSETS),
  packedTo: z.string().regex(/^[\w-]{27}$/),
  typed: units,
})

export const unpackAddress = (packed: string): Address =>
  address.parse(`0x${Buffer.from(packed, 'base64url').toString('hex')}`)

/** The data of a saved address's button. It keeps an amount that was typed, unless that is more than any wallet holds. */
export function savedAddressData({ network, asset }: Holding, to: Address, typed: Stake | undefined): string {
  const packedTo = Buffer.from(to.slice(2), 'hex').toString('base64url')
  const withAmount =
    typeof typed === 'bigint' && shortRecoveryAction.data({ network, asset, packedTo, typed })
  return withAmount && fitsButton(withAmount) ? withAmount : recoveryAction.data({ network, asset, to })
}
