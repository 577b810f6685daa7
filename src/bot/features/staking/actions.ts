import { z } from 'zod'
import { action, address } from '../../ui/action.js'

/** Without a vault it lists them all. */
export const stakingAction = action('sw', { vault: address.optional() })

/** Without `all` it asks for an amount, and is then the dialog's topic. */
export const stakeAction = action('swa', {
  kind: z.enum(['stake', 'unstake']),
  vault: address,
  all: z.literal('all').optional(),
})

export const collectStakeAction = action('swc', { vault: address })
