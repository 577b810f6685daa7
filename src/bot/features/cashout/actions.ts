import { action, cardId, digits } from '../../ui/action.js'

export const cashoutAction = action('x', { betId: digits })
export const confirmCashoutAction = action('xk', { cashoutId: cardId })
export const cancelCashoutAction = action('xx', { cashoutId: cardId })
