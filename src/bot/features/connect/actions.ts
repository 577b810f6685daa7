import { z } from 'zod'
import { action, address, cardId } from '../../ui/action.js'

export const connectAction = action('n', {})
/** The age check of someone who is to have no held wallet. */
export const joinOwnAction = action('nj', {})
export const useWalletAction = action('nk', { linkId: cardId })
export const cancelConnectAction = action('nx', { linkId: cardId })
/** With `anyway`, the wallet's approvals stay. */
export const disconnectAction = action('nd', { address, anyway: z.literal('1').optional() })
