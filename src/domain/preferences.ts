import { z } from 'zod'
import { usdt } from './amount.js'
import { ODDS_FORMATS } from './odds.js'
import { POINT } from './points.js'

export const LANGUAGES = ['en', 'es'] as const

export type Language = (typeof LANGUAGES)[number]

/** In percent of the profit. */
export const SLIPPAGES = [0, 2, 5, 10] as const

export const NOTICE_TOPICS = ['won', 'lost', 'void', 'deposit'] as const

export const MAX_PRESETS = 6
export const MAX_FAVOURITES = 30

/** Only what a player has changed is stored. Anything missing or unreadable takes its default. */
const schema = z.object({
  /** Unset to follow Telegram's. */
  language: z.enum(LANGUAGES).nullable().catch(null),
  oddsFormat: z.enum(ODDS_FORMATS).catch('decimal'),
  slippage: z.literal(SLIPPAGES).catch(2),
  presets: z.array(z.bigint()).catch(['1', '5', '10', '25'].map(usdt)),
  playPresets: z.array(z.bigint()).catch([10n, 25n, 50n, 100n].map((points) => points * POINT)),
  muted: z.array(z.enum(NOTICE_TOPICS)).catch([]),
  autoClaim: z.boolean().catch(false),
  /** Minutes ahead of UTC. */
  utcOffset: z.number().int().catch(0),
  kickoffReminders: z.boolean().catch(false),
  /** League keys. */
  favourites: z.array(z.string()).catch([]),
})

export type Preferences = z.infer<typeof schema>

const DEFAULTS: Preferences = schema.parse({})

export function parsePreferences(stored: Partial<Preferences>): Preferences {
  return Object.keys(stored).length === 0 ? DEFAULTS : schema.parse({ ...DEFAULTS, ...stored })
}

export const PRESETS_KEY = { real: 'presets', play: 'playPresets' } as const

/** The language that we have for an IETF tag such as "es-419". */
export function parseLanguage(tag: string | undefined): Language {
  return LANGUAGES.find((language) => language === tag?.toLowerCase().split('-')[0]) ?? 'en'
}
