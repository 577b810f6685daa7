import { type Condition, type Game, gameAt, type ListedLeague, type Phase } from '../../domain/catalogue.js'
import { expandQuery, gameMatches } from '../../domain/search.js'
import { ServiceError, unlessDown } from '../../domain/service-error.js'
import type { Selection } from '../../domain/slip.js'
import type { Timings } from '../../domain/timings.js'
import { createCache } from '../cache.js'
import type { Feed, LiveScores } from '../games/feed.js'
import { buildCondition, buildConditions, buildOutcome } from './conditions.js'
import { type Gamma, POLYMARKET } from './gamma.js'
import type { MarketRow } from './gamma-rows.js'
import { parseEventId, parseOutcomeId } from './ids.js'
import { readResult } from './prices.js'
import { createSchedule, type ScheduledFixture } from './schedule.js'
import { shareReads } from './shared-reads.js'

const GAMES_PER_PAGE = 200
const MAX_FOUND = 50

const marketIdsOf = (selections: readonly Selection[]): string[] =>
  selections.map(({ outcomeId }) => parseOutcomeId(outcomeId).marketId)

/**
 * Polymarket's sports as a feed. It is asked for the list of games and for each game's markets once in a while, and for
 * fresh prices at a limited rate, so its requests are bounded by the games and not by the players.
 */
export function createPolymarketFeed(
  gamma: Gamma,
  timings: Timings,
  now: () => number,
): Feed & { scores: LiveScores } {
  const readSchedule = createSchedule(gamma, timings.polymarketRefresh, now)
  const conditionCache = createCache<Condition[]>({
    max: 1_000,
    freshMs: () => timings.polymarketRefresh,
    now,
  })
  const readOpenMarkets = shareReads((ids) => gamma.markets(ids, false), timings.polymarketReadGap)

  async function listGames(...phases: Phase[]): Promise<Game[]> {
    const games = [...(await readSchedule()).values()].map(({ game }) => gameAt(game, now()))
    return games.filter(({ state }) => phases.some((phase) => phase === state))
  }

  async function loadMarkets({ gammaGameId, eventIds, game }: ScheduledFixture): Promise<MarketRow[]> {
    const events = gammaGameId ? await gamma.eventsOfGame(gammaGameId) : []
    // A child often has no `gameId`, and may then have to be asked for by itself.
    for (const id of eventIds.filter((id) => !events.some((event) => event.id === id)))
      events.push(
        ...((await gamma
          .event(id)
          .catch((error) => (id === game.id ? Promise.reject(error) : unlessDown(error)))) ?? []),
      )
    return events.filter(({ id }) => eventIds.includes(id)).flatMap((event) => event.markets)
  }

  async function conditions({ id }: Game): Promise<Condition[]> {
    const fixture = (await readSchedule()).get(id)
    if (fixture?.game.state !== 'prematch') return []
    const { value, staleSince } = await conditionCache.get(id, async () =>
      buildConditions(fixture, await loadMarkets(fixture)),
    )
    // The caches above this one mark what they hold as stale only if they are told of the outage.
    if (staleSince) throw new ServiceError(POLYMARKET, 'gave no markets')
    return value
  }

  const hasBegun = ({ events }: MarketRow): boolean =>
    events.some(
      ({ live, ended, startTime }) => live || ended || (startTime !== undefined && startTime * 1000 <= now()),
    )

  return {
    title: POLYMARKET,
    hasCombos: false,
    parseGameId: parseEventId,
    conditions,
    // Each game is a request of its own, and one that fails must not take the others' odds with it.
    conditionsOfGames: async (games) =>
      new Map(
        await Promise.all(
          games.map(async (game) => [game.id, (await conditions(game).catch(unlessDown)) ?? []] as const),
        ),
      ),
    combos: async () => [],

    async leagues() {
      const leagues = new Map<string, ListedLeague>()
      for (const { league, state, popularity } of await listGames('prematch', 'live')) {
        const listed = leagues.get(league.key) ?? {
          ...league,
          games: { prematch: 0, live: 0 },
          popularity: 0,
        }
        listed.games[state === 'live' ? 'live' : 'prematch'] += 1
        listed.popularity += popularity
        leagues.set(league.key, listed)
      }
      return [...leagues.values()]
    },

    leagueGames: async ({ key }, phase) =>
      (await listGames(phase)).filter(({ league }) => league.key === key),

    async gamePage({ phase, order, sportSlug }, page) {
      const games = (await listGames(phase)).filter(
        ({ league }) => !sportSlug || league.sport.slug === sportSlug,
      )
      if (order === 'popular') games.sort((a, b) => b.popularity - a.popularity)
      const end = page * GAMES_PER_PAGE
      return { games: games.slice(end - GAMES_PER_PAGE, end), last: end >= games.length }
    },

    async search(text) {
      const readings = expandQuery(text)
      return (await listGames('prematch', 'live'))
        .filter((game) => gameMatches(readings, game))
        .slice(0, MAX_FOUND)
    },

    async games(ids) {
      const schedule = await readSchedule()
      return ids.flatMap((id) => schedule.get(id)?.game ?? []).map((game) => gameAt(game, now()))
    },

    async prices(selections) {
      // A pick that was made on another feed has ids that mean nothing here.
      const schedule = await readSchedule()
      const listed = selections.filter(({ conditionId }) => schedule.has(parseEventId(conditionId)))
      const markets = await readOpenMarkets(marketIdsOf(listed))
      return listed.flatMap(({ conditionId, outcomeId }) => {
        const { marketId, side } = parseOutcomeId(outcomeId)
        const market = markets.find(({ id }) => id === marketId)
        return market && !hasBegun(market)
          ? buildCondition(conditionId, '', 0, [buildOutcome(market, side, '', 0)])
          : []
      })
    },

    async results(selections) {
      const markets = await gamma.markets(marketIdsOf(selections), true)
      return selections.flatMap(({ conditionId, outcomeId }) => {
        const { marketId, side } = parseOutcomeId(outcomeId)
        const market = markets.find(({ id }) => id === marketId)
        const result = market && readResult(market, side)
        return result ? { conditionId, outcomeId, result } : []
      })
    },

    scores: {
      async read(games) {
        const live = games.filter(({ state }) => state === 'live')
        const schedule = live.length > 0 ? await readSchedule().catch(unlessDown) : undefined
        return new Map(
          live.flatMap(({ id }) => {
            const score = schedule?.get(id)?.score
            return score ? [[id, score]] : []
          }),
        )
      },
    },
  }
}
