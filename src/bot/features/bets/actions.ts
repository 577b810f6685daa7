import { z } from 'zod'
import { action, digits, page } from '../../ui/action.js'
import { type Button, button } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'

/** Without a tab, it opens the first tab that has any bets. */
export const betsAction = action('bs', { page, tab: z.enum(['open', 'claimable', 'settled']).optional() })
export const betAction = action('b', { betId: digits })

export const betsButton = (t: Translator): Button =>
  button(t.plain('button-bets'), betsAction.data({ page: 0 }))
