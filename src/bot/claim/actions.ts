import { action, cardId, digits } from '../action.js'

/** Without a bet, everything that can be claimed. */
export const claimAction = action('c', { betId: digits.optional() })
export const confirmClaimAction = action('ck', { claimId: cardId })
export const cancelClaimAction = action('cx', { claimId: cardId })
