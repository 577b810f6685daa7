// Events and markets as Gamma sends them. Unknown keys of a recorded reply are kept and served.
import { z } from 'zod'

const Id = z.coerce.string().regex(/^\d+$/, 'must be a string of digits')

export const Market = z.looseObject({
  id: Id,
  /** JSON inside a string, as is `outcomePrices`. */
  outcomes: z.string(),
  closed: z.boolean().default(false),
  sportsMarketType: z.string().optional(),
  groupItemTitle: z.string().nullish(),
  line: z.number().nullish(),
})

export const GammaEvent = z.looseObject({
  id: Id,
  title: z.string(),
  startTime: z.string().nullish(),
  closed: z.boolean().default(false),
  tags: z.array(z.looseObject({ id: Id })).default([]),
  markets: z.array(Market).default([]),
})

export type Market = z.infer<typeof Market>
export type GammaEvent = z.infer<typeof GammaEvent>

/** `leagues` are the rows of /sports. */
export type GammaListing = { events: GammaEvent[]; leagues: unknown[] }

export const GAMES_TAG = '100639'

/** A market's own form of the kick-off, which is not ISO. */
export const toGameStartTime = (iso: string): string => `${iso.slice(0, 19).replace('T', ' ')}+00`
