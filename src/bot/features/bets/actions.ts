import { z } from 'zod'
import { action, digits, page } from '../../ui/action.js'

/** Without a tab, it opens the first tab that has any bets. */
export const betsAction = action('bs', { page, tab: z.enum(['open', 'claimable', 'settled']).optional() })
export const betAction = action('b', { betId: digits })
