import { z } from 'zod'
import { parseJson } from '../../domain/text.js'
import { id, optional, rank, rows, title } from '../schemas.js'

/** Prices and payouts are read in millionths of a dollar. */
export const PRICE_ONE = 1_000_000n

/** Longer ids would not fit the ids that `ids.ts` makes of them. */
const gammaId = id.pipe(z.string().max(12))

// Gamma leaves out most fields at times.
const flag = z.boolean().catch(false)
const text = optional(title)

const number = z.union([
  z.number(),
  z
    .string()
    .regex(/^-?\d+(\.\d+)?$/)
    .transform(Number),
])

const price = number
  .pipe(z.number().min(0).max(1))
  .transform((value) => BigInt(Math.round(value * Number(PRICE_ONE))))

/** Unix seconds. */
const time = z.iso.datetime({ offset: true }).transform((iso) => Math.floor(Date.parse(iso) / 1000))

/** A pair that comes as JSON inside a string. */
const pair = <Item extends z.ZodType>(item: Item) =>
  optional(
    z.preprocess((value) => (typeof value === 'string' ? parseJson(value) : value), z.tuple([item, item])),
  )

/** Which side a league's titles name first, or which side a team is. */
const side = optional(z.enum(['home', 'away']))

export const leagueRow = z.object({ sport: z.string().min(1), name: text, ordering: side })

const progress = { startTime: optional(time), live: flag, ended: flag }

export const marketRow = z.object({
  id: gammaId,
  sportsMarketType: text,
  groupItemTitle: text,
  groupItemThreshold: optional(number),
  line: optional(number),
  outcomes: pair(title),
  outcomePrices: pair(price),
  bestBid: optional(price),
  bestAsk: optional(price),
  liquidityNum: rank,
  active: flag,
  closed: flag,
  acceptingOrders: flag,
  umaResolutionStatus: text,
  resolutionStatus: text,
  /** Only the routes for markets send these. */
  events: z.array(z.object(progress)).catch([]),
})

const teamRow = z.object({ name: text, alias: text, abbreviation: text, league: text, ordering: side })

export const eventRow = z.object({
  id: gammaId,
  title: text,
  slug: text,
  gameId: optional(id),
  parentEventId: optional(gammaId),
  ...progress,
  closed: flag,
  score: text,
  period: text,
  elapsed: text,
  volume: rank,
  liquidity: optional(number),
  sport: optional(leagueRow),
  series: z.array(z.object({ slug: text, title: text })).catch([]),
  tags: z.array(z.object({ id: z.coerce.string() })).catch([]),
  teams: z.array(teamRow).catch([]),
  markets: rows.catch([]),
})

export type LeagueRow = z.infer<typeof leagueRow>
export type MarketRow = z.infer<typeof marketRow>
export type TeamRow = z.infer<typeof teamRow>
export type EventRow = Omit<z.infer<typeof eventRow>, 'markets'> & { markets: MarketRow[] }
