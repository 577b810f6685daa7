import { z } from 'zod'
import { action, digits, page } from '../action.js'

/** Without a tab, the first that has something in it. */
export const betsAction = action('bs', { page, tab: z.enum(['open', 'claimable', 'settled']).optional() })
export const betAction = action('b', { betId: digits })
