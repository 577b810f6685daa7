import { z } from 'zod'

export const TIME_FORMAT = /^(r|w?[dD]?[tT]?)$/

/** Offsets and lengths count UTF-16 code units. */
export const entitySchema = z.object({
  type: z.enum([
    'bold',
    'italic',
    'underline',
    'strikethrough',
    'spoiler',
    'code',
    'pre',
    'blockquote',
    'expandable_blockquote',
    'text_link',
    'custom_emoji',
    'date_time',
    'bot_command',
    'url',
    'mention',
    'hashtag',
    'cashtag',
    'email',
    'phone_number',
  ]),
  offset: z.int().nonnegative(),
  length: z.int().nonnegative(),
  url: z.string().optional(),
  language: z.string().optional(),
  custom_emoji_id: z.string().optional(),
  unix_time: z.int().nonnegative().optional(),
  date_time_format: z.string().regex(TIME_FORMAT).optional(),
})

export type Entity = z.output<typeof entitySchema>

export type FormattedText = { text: string; entities: Entity[] }

/** Telegram wants a dot in the host, so it refuses `localhost`. */
export function isLinkable(address: string): boolean {
  if (!URL.canParse(address)) return false
  const { protocol, hostname } = new URL(address)
  return protocol === 'tg:' || (/^https?:$/.test(protocol) && hostname.includes('.'))
}
