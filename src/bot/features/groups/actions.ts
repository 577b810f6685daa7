import { z } from 'zod'
import { LANGUAGES } from '../../../domain/preferences.js'
import { action, page, onOff as wanted } from '../../ui/action.js'
import { period } from '../stats/actions.js'

/** In whole USDT. */
export const MIN_STAKES = [0, 1, 5, 10, 50] as const

export const shareAction = action('Gs', { wanted })
export const amountsAction = action('Ga', { wanted })
export const leaderboardAction = action('Gb', { period })

export const topicAction = action('Gt', {})
export const placedAction = action('Gp', { wanted })
export const minStakeAction = action('Gm', { whole: page.pipe(z.literal(MIN_STAKES)) })
export const groupLanguageAction = action('Gl', { language: z.enum(LANGUAGES) })
