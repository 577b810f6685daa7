import { action, cardId, digits } from '../../ui/action.js'

/** Without a bet's id, it claims everything that is due. */
export const claimAction = action('c', { betId: digits.optional() })
export const confirmClaimAction = action('ck', { claimId: cardId })
export const cancelClaimAction = action('cx', { claimId: cardId })
