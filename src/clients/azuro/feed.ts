import type { Logger } from 'pino'
import { z } from 'zod'
import { type Condition, type Game, gameAt, type Phase } from '../../domain/catalogue.js'
import { DAY_MS } from '../../domain/durations.js'
import { unlessDown } from '../../domain/service-error.js'
import { checkSlip, type Selection } from '../../domain/slip.js'
import type { Feed } from '../games/feed.js'
import type { HttpClient } from '../http-client.js'
import { parseReply } from '../http-client.js'
import { parseRows, rows } from '../schemas.js'
import {
  buildCondition,
  type ConditionRow,
  comboRow,
  conditionRow,
  gameRow,
  leaguesIn,
  parseGameId,
  readFinalResults,
} from './feed-rows.js'
import { isLegacy } from './legacy-names.js'
import { AZURO, ENVIRONMENT } from './names.js'

/** The feed refuses fewer than 10, and publishes no maximum. Its toolkit asks for 100. */
const GAMES_PER_REQUEST = 100

const sportsReply = z.object({ sports: z.array(z.unknown()) })
const conditionsReply = z.object({ conditions: z.array(z.unknown()) })

/** An empty page has no `games` key, and is told from an error's body by its paging keys. */
const gamesReply = z.union([
  z.object({ games: z.array(z.unknown()) }),
  z.object({ games: rows, page: z.number() }),
])

const combosReply = z.object({ comboData: rows })

const STATES: Record<Phase, string> = { prematch: 'Prematch', live: 'Live' }

/** Azuro's REST feed, uncached. */
export interface AzuroFeed extends Feed {
  /** Whether there is any game to bet on. A feed that has frozen still lists games, all of which began long ago. */
  hasGames(): Promise<boolean>
}

export function createFeed(http: HttpClient, baseUrl: string, log: Logger, now: () => number): AzuroFeed {
  const service = http.service(AZURO)
  const url = (route: string): string => `${baseUrl}/market-manager/${route}`

  async function get<T>(route: string, query: Record<string, string>, schema: z.ZodType<T>): Promise<T> {
    const search = new URLSearchParams({ environment: ENVIRONMENT, ...query })
    return parseReply(route, await service.json(`${url(route)}?${search}`), schema)
  }

  const parseGames = (list: readonly unknown[]): Game[] =>
    parseRows('game', list, gameRow, log).map((game) => gameAt(game, now()))

  async function latestGames(phase: Phase): Promise<Game[]> {
    const query = {
      gameState: STATES[phase],
      orderBy: 'startsAt',
      orderDirection: 'desc',
      page: '1',
      perPage: '10',
    }
    return parseGames((await get('games-by-filters', query, gamesReply)).games)
  }

  async function conditionRows(route: string, body: object) {
    const reply = parseReply(
      route,
      await service.json(url(route), { environment: ENVIRONMENT, ...body }),
      conditionsReply,
    )
    return parseRows('condition', reply.conditions, conditionRow, log)
  }

  const shortRows = (selections: readonly Selection[]): Promise<ConditionRow[]> =>
    conditionRows('condition-batch', {
      conditionIds: [...new Set(selections.map((each) => each.conditionId))],
    })

  return {
    title: AZURO,
    hasCombos: true,
    parseGameId,

    async leagues() {
      const { sports } = await get('navigation', {}, sportsReply)
      return leaguesIn(sports, log).map(({ league }) => league)
    },

    // `games-by-filters` has no country filter, and would mix leagues that share a slug.
    async leagueGames(league, phase) {
      const query = {
        gameState: STATES[phase],
        sportSlug: league.sport.slug,
        countrySlug: league.country.slug,
        leagueSlug: league.slug,
        numberOfGames: String(GAMES_PER_REQUEST),
        orderBy: 'startsAt',
        orderDirection: 'asc',
      }
      const { sports } = await get('sports', query, sportsReply)
      const games = leaguesIn(sports, log).flatMap((node) =>
        node.league.key === league.key ? node.games : [],
      )
      return parseGames(games)
    },

    async hasGames() {
      if ((await latestGames('prematch')).some((game) => game.state === 'prematch')) return true
      return (await latestGames('live')).some((game) => now() - game.startsAt * 1000 < DAY_MS)
    },

    async gamePage({ phase, order, sportSlug }, page) {
      const query = {
        gameState: STATES[phase],
        orderBy: order === 'popular' ? 'turnover' : 'startsAt',
        orderDirection: order === 'popular' ? 'desc' : 'asc',
        page: String(page),
        perPage: String(GAMES_PER_REQUEST),
        ...(sportSlug && { sportSlug }),
      }
      const { games } = await get('games-by-filters', query, gamesReply)
      return { games: parseGames(games), last: games.length < GAMES_PER_REQUEST }
    },

    async search(text) {
      const { games } = await get(
        'search',
        { request: text, page: '1', perPage: '50' },
        z.object({ games: rows }),
      )
      return parseGames(games)
    },

    async combos() {
      const { comboData } = await get('predefined-combo', {}, combosReply)
      return parseRows('combo', comboData, comboRow(now()), log).filter(
        (legs) => legs.length > 1 && !checkSlip(legs, 'combo'),
      )
    },

    async games(ids) {
      const reply = await service.json(url('games-by-ids'), { gameIds: ids })
      return parseGames(parseReply('games-by-ids', reply, gamesReply).games)
    },

    async conditions(game) {
      // Without `extended` the feed leaves out every modern condition.
      const found = await conditionRows('conditions-by-game-ids', { gameIds: [game.id], extended: true })
      const conditionIds = found
        .filter((row) => !isLegacy(row.conditionId) && [row, ...row.outcomes].some(({ title }) => !title))
        .map((row) => row.conditionId)
      const spares =
        conditionIds.length > 0
          ? await conditionRows('condition-batch', { conditionIds }).catch(unlessDown)
          : []
      return found.map((row) =>
        buildCondition(
          row,
          game.teams,
          spares?.find((spare) => spare.conditionId === row.conditionId),
        ),
      )
    },

    async conditionsOfGames(games) {
      const found = await conditionRows('conditions-by-game-ids', {
        gameIds: games.map(({ id }) => id),
        extended: true,
      })
      const ofGame = ({ id, teams }: Game): Condition[] =>
        found.filter((row) => parseGameId(row.conditionId) === id).map((row) => buildCondition(row, teams))
      return new Map(games.map((game) => [game.id, ofGame(game)]))
    },

    prices: async (selections) => (await shortRows(selections)).map((row) => buildCondition(row, [])),

    results: async (selections) => (await shortRows(selections)).flatMap(readFinalResults),
  }
}
