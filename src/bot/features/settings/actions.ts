import { z } from 'zod'
import { ODDS_FORMATS } from '../../../domain/odds.js'
import { LANGUAGES, NOTICE_TOPICS, SLIPPAGES } from '../../../domain/preferences.js'
import { action, onOff, page } from '../../ui/action.js'

export const settingsAction = action('p', {})
export const oddsFormatAction = action('po', { oddsFormat: z.enum(ODDS_FORMATS) })
export const slippageAction = action('ps', { slippage: page.pipe(z.literal(SLIPPAGES)) })
/** Without a language, follow Telegram's. */
export const languageAction = action('pl', { language: z.enum(LANGUAGES).optional() })
export const noticeAction = action('pn', { topic: z.enum(NOTICE_TOPICS), wanted: onOff })
export const presetsAction = action('pp', {})
export const autoClaimAction = action('pa', { wanted: onOff })
export const remindersAction = action('pk', { wanted: onOff })
export const askTimeAction = action('pt', {})
/** Minutes ahead of UTC. */
export const utcOffsetAction = action('pu', {
  utcOffset: z
    .string()
    .regex(/^-?\d{1,3}$/)
    .transform(Number)
    .pipe(z.number().min(-720).max(840)),
})
