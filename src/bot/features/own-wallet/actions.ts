import { z } from 'zod'
import { action } from '../../ui/action.js'

export const chooseWalletAction = action('wk', { kind: z.enum(['held', 'own']) })
/** For a player who has only their own wallet. It explains custody, and makes nothing yet. */
export const askForHeldWalletAction = action('wh', {})
