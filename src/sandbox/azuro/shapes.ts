// Games and conditions as the REST feed sends them. Unknown keys of a recorded reply are kept and served.
import { z } from 'zod'

export const ENVIRONMENT = 'PolygonUSDT'

const Id = z.string().regex(/^\d+$/, 'must be a string of digits')
const Decimal = z.string().regex(/^\d+(\.\d+)?$/, 'must be a decimal string')
const named = { id: z.string().optional(), slug: z.string(), name: z.string() }

export const GameState = z.enum(['Prematch', 'Live', 'Stopped', 'Finished', 'Canceled'])
export const ConditionState = z.enum(['Active', 'Stopped', 'Removed', 'Resolved', 'Canceled'])
export const OutcomeState = z.enum(['Active', 'Stopped', 'Canceled', 'Won', 'Lost'])

export const Game = z.looseObject({
  gameId: Id,
  title: z.string(),
  startsAt: Id,
  state: GameState,
  turnover: z.string().default('0'),
  sport: z.looseObject({
    ...named,
    sportId: Id,
    sporthub: z.looseObject({ id: z.string(), slug: z.string() }),
  }),
  league: z.looseObject({ ...named, isTopLeague: z.boolean().default(false) }),
  country: z.looseObject(named),
  participants: z.array(z.looseObject({ name: z.string() })),
})

const Outcome = z.looseObject({
  outcomeId: Id,
  title: z.string().nullable().default(null),
  odds: Decimal,
  point: z.string().nullable().default(null),
  sort: z.string().default('0'),
  state: OutcomeState.default('Active'),
  hidden: z.boolean().default(false),
})

export const Condition = z.looseObject({
  conditionId: Id,
  state: ConditionState,
  title: z.string().nullable().default(null),
  isExpressForbidden: z.boolean().default(false),
  isPrematchEnabled: z.boolean().default(true),
  isLiveEnabled: z.boolean().default(true),
  hidden: z.boolean().default(false),
  sort: z.string().default('0'),
  outcomes: z.array(Outcome),
  game: z.looseObject({ gameId: Id }),
  wonOutcomeIds: z
    .array(Id)
    .nullish()
    .transform((ids) => ids ?? []),
})

export type GameState = z.infer<typeof GameState>
export type ConditionState = z.infer<typeof ConditionState>
export type OutcomeState = z.infer<typeof OutcomeState>
export type Game = z.infer<typeof Game>
export type Outcome = z.infer<typeof Outcome>
export type Condition = z.infer<typeof Condition>
export type Listing = { games: Game[]; conditions: Condition[] }
