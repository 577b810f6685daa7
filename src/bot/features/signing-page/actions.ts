import { z } from 'zod'
import { action, cardId } from '../../ui/action.js'

/** Cancel on a confirmed card that waits for the player's own wallet. */
export const callOffAction = action('wx', { name: z.enum(['bet', 'claim', 'cashout', 'call']), cardId })
