import type { Logger } from 'pino'
import { z } from 'zod'
import {
  buildLeague,
  buildNamed,
  type Condition,
  type Game,
  gameAt,
  isOpen,
  type ListedLeague,
  type Named,
} from '../../domain/catalogue.js'
import { buildLeg, type SlipLeg } from '../../domain/slip.js'
import { shortKey } from '../../domain/text.js'
import type { FinalResult } from '../games/feed.js'
import { id, odds, parseRows, rank, rows, title } from '../schemas.js'
import { legacyNames } from './legacy-names.js'

const GAME_STATES: ReadonlyMap<string, Game['state']> = new Map([
  ['Prematch', 'prematch'],
  ['Live', 'live'],
  ['Finished', 'over'],
  ['Canceled', 'over'],
])

/** Longer ids would not fit a button's 64 bytes. */
const gameId = id.pipe(z.string().max(30))
const conditionId = id.pipe(z.string().max(52))
const outcomeId = id.pipe(z.string().max(8))

const place = z.object({ slug: z.string().min(1), name: title })
const league = place.extend({ isTopLeague: z.boolean().catch(false) })

const named = ({ slug, name }: z.infer<typeof place>): Named =>
  buildNamed(slug, name ?? title.parse(slug) ?? '?')

export const gameRow = z
  .object({
    gameId,
    title,
    startsAt: id.transform(Number).pipe(z.number().max(2 ** 31 - 1)),
    state: z.string(),
    turnover: rank,
    sport: place,
    country: place,
    league,
    participants: z.array(z.object({ name: title })).catch([]),
  })
  .transform((row): Game => {
    const teams = row.participants.flatMap(({ name }) => name ?? [])
    const joined = teams.join(' – ')
    return {
      id: row.gameId,
      title: row.title === undefined || row.title === teams.join(' - ') ? joined || row.gameId : row.title,
      teams,
      startsAt: row.startsAt,
      state: GAME_STATES.get(row.state) ?? 'paused',
      league: buildLeague(named(row.sport), named(row.country), named(row.league), row.league.isTopLeague),
      popularity: row.turnover,
    }
  })

const hidden = z.boolean().catch(false)

const outcomeRow = z.object({ outcomeId, title, odds, sort: rank, state: z.string().nullish(), hidden })

/** Both the full form and the short one of `condition-batch`. */
export const conditionRow = z.object({
  conditionId,
  title,
  state: z.string(),
  sort: rank,
  hidden,
  isExpressForbidden: z.boolean().nullish(),
  marketId: id.nullish().catch(undefined),
  marketVarietyId: id.nullish().catch(undefined),
  outcomes: z.array(outcomeRow),
  wonOutcomeIds: z.array(outcomeId).catch([]),
})

export type ConditionRow = z.infer<typeof conditionRow>

export function conditionState(state: string): Condition['state'] {
  if (state === 'Active') return 'active'
  return ['Resolved', 'Canceled', 'Removed'].includes(state) ? 'over' : 'suspended'
}

/** Digits 5 to 26 of a condition's id are its game's id. No route gives the game of a condition. */
export function parseGameId(conditionId: string): string {
  return conditionId.slice(4, 26)
}

const OUTCOME_RESULTS: ReadonlyMap<string, FinalResult['result']> = new Map([
  ['Won', 'won'],
  ['Lost', 'lost'],
  ['Canceled', 'void'],
])

/** Nothing until the whole condition is resolved or cancelled. */
export function readFinalResults({
  conditionId,
  state,
  outcomes,
  wonOutcomeIds,
}: ConditionRow): FinalResult[] {
  if (state !== 'Resolved' && state !== 'Canceled') return []
  return outcomes.flatMap(({ outcomeId, state: outcomeState }) => {
    const byWinners =
      wonOutcomeIds.length === 0 ? undefined : wonOutcomeIds.includes(outcomeId) ? 'won' : 'lost'
    const result = state === 'Canceled' ? 'void' : (OUTCOME_RESULTS.get(outcomeState ?? '') ?? byWinners)
    return result ? { conditionId, outcomeId, result } : []
  })
}

/** Names come from the row's titles, then `spare`'s, then the dictionaries for a legacy id, then the id itself. */
export function buildCondition(row: ConditionRow, teams: readonly string[], spare?: ConditionRow): Condition {
  const legacy = (outcome: string | undefined) => legacyNames(row.conditionId, outcome ?? '', teams)
  const first = legacy(row.outcomes[0]?.outcomeId)
  const name = row.title ?? spare?.title ?? first?.market ?? row.conditionId
  const group = row.marketId
    ? `${row.marketId}_${row.marketVarietyId}`
    : (first?.marketKey ?? row.conditionId)
  return {
    id: row.conditionId,
    name,
    state: conditionState(row.state),
    // Lines are shown under one heading, so lines with different titles must not share a market.
    marketKey: shortKey(group, name),
    comboBarred: row.isExpressForbidden ?? false,
    sort: row.sort,
    outcomes: row.outcomes.map((outcome) => ({
      id: outcome.outcomeId,
      name:
        outcome.title ??
        spare?.outcomes.find((other) => other.outcomeId === outcome.outcomeId)?.title ??
        legacy(outcome.outcomeId)?.outcome ??
        outcome.outcomeId,
      odds: outcome.odds,
      active: (outcome.state ?? 'Active') === 'Active' && !row.hidden && !outcome.hidden,
      hidden: row.hidden || outcome.hidden,
      sort: outcome.sort,
    })),
  }
}

/** Here `outcomes` is the one outcome picked, not a list. A combo with a closed leg comes out empty. */
export const comboRow = (now: number): z.ZodType<SlipLeg[]> =>
  z
    .object({ conditions: z.array(conditionRow.extend({ outcomes: outcomeRow, game: gameRow })) })
    .transform(({ conditions }): SlipLeg[] => {
      const legs = conditions.flatMap(({ game, outcomes, ...row }) => {
        const condition = buildCondition({ ...row, outcomes: [outcomes] }, game.teams)
        return condition.outcomes.flatMap((outcome) =>
          isOpen(gameAt(game, now), condition, outcome) ? [buildLeg(game, condition, outcome)] : [],
        )
      })
      return legs.length === conditions.length ? legs : []
    })

const sportNode = place.extend({ countries: rows })
const countryNode = place.extend({ leagues: rows })
const leagueNode = league.extend({
  turnover: rank,
  activePrematchGamesCount: rank,
  activeLiveGamesCount: rank,
  games: rows,
})

/** Flattens the tree of sports, countries and leagues that `navigation` and `sports` both answer with. */
export function leaguesIn(
  sports: readonly unknown[],
  log: Logger,
): { league: ListedLeague; games: unknown[] }[] {
  return parseRows('sport', sports, sportNode, log).flatMap((sport) =>
    parseRows('country', sport.countries, countryNode, log).flatMap((country) =>
      parseRows('league', country.leagues, leagueNode, log).map((node) => ({
        league: {
          ...buildLeague(named(sport), named(country), named(node), node.isTopLeague),
          games: { prematch: node.activePrematchGamesCount, live: node.activeLiveGamesCount },
          popularity: node.turnover,
        },
        games: node.games,
      })),
    ),
  )
}
