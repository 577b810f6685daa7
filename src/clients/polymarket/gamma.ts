import type { Logger } from 'pino'
import { z } from 'zod'
import { chunk } from '../../domain/chunk.js'
import { type HttpClient, parseReply } from '../http-client.js'
import { parseRows } from '../schemas.js'
import {
  type EventRow,
  eventRow,
  type LeagueRow,
  leagueRow,
  type MarketRow,
  marketRow,
} from './gamma-rows.js'

export const POLYMARKET = 'Polymarket'

/** Gamma silently caps a page at this. */
const PAGE_SIZE = 100
const MAX_PAGES = 60

/** Games, as against futures. */
const GAMES_TAG = '100639'

/** One game with all of its markets can take 600 kB, and has several children. */
const LIMITS = { timeoutMs: 10_000, maxReplyBytes: 32 * 2 ** 20 }

type Query = [name: string, value: string][]

/** Without these, Gamma leaves out V2 markets. */
const EVERY_LIST: Query = [
  ['version', 'v1'],
  ['version', 'v2'],
  ['limit', String(PAGE_SIZE)],
]

const list = z.array(z.unknown())
const cursor = z.string().nullish()
const PAGES = {
  events: z
    .object({ events: list.nullable(), next_cursor: cursor })
    .transform((page) => ({ found: page.events, next: page.next_cursor })),
  markets: z
    .object({ markets: list.nullable(), next_cursor: cursor })
    .transform((page) => ({ found: page.markets, next: page.next_cursor })),
}

/** The routes of Polymarket's public Gamma API, uncached. It ignores a filter that it does not know, so check what comes back. */
export interface Gamma {
  leagues(): Promise<LeagueRow[]>
  /** The open games that start between these times and their children, soonest first, without their markets. */
  listEvents(from: Date, to: Date): Promise<EventRow[]>
  /** A game and its children, with their markets. */
  eventsOfGame(gameId: string): Promise<EventRow[]>
  /** With its markets. */
  event(id: string): Promise<EventRow[]>
  /** Those of these markets that are open, or with `closed`, those that are closed. */
  markets(ids: readonly string[], closed: boolean): Promise<MarketRow[]>
}

export function parseEvents(found: readonly unknown[], log: Logger): EventRow[] {
  return parseRows('event', found, eventRow, log).map((event) => ({
    ...event,
    markets: parseRows('market', event.markets, marketRow, log),
  }))
}

export function createGamma(http: HttpClient, baseUrl: string, log: Logger): Gamma {
  const service = http.service(POLYMARKET, LIMITS)
  const get = async <T>(route: string, query: Query, schema: z.ZodType<T>): Promise<T> =>
    parseReply(
      route,
      await service.json(`${baseUrl}/${route}${query.length > 0 ? '?' : ''}${new URLSearchParams(query)}`),
      schema,
    )

  const readPage = (kind: keyof typeof PAGES, query: Query) =>
    get(`${kind}/keyset`, [...query, ...EVERY_LIST], PAGES[kind])

  async function readEvents(query: Query): Promise<EventRow[]> {
    const events: EventRow[] = []
    let after: Query = []
    for (let page = 0; page < MAX_PAGES; page++) {
      const { found, next } = await readPage('events', [...query, ['closed', 'false'], ...after])
      events.push(...parseEvents(found ?? [], log))
      if (!next || !found?.length) break
      after = [['after_cursor', next]]
    }
    return events
  }

  return {
    leagues: async () => parseRows('league', await get('sports', [], list), leagueRow, log),
    listEvents: (from, to) =>
      readEvents([
        ['tag_id', GAMES_TAG],
        ['start_time_min', from.toISOString()],
        ['start_time_max', to.toISOString()],
        ['order', 'startTime'],
        ['ascending', 'true'],
        ['include_markets', 'false'],
      ]),
    eventsOfGame: (gameId) => readEvents([['game_id', gameId]]),
    event: async (id) => parseEvents([await get(`events/${id}`, [], z.unknown())], log),
    async markets(ids, closed) {
      const sorted = [...new Set(ids)].sort()
      const markets: MarketRow[] = []
      for (const page of chunk(sorted, PAGE_SIZE)) {
        const named = page.map((id): Query[number] => ['id', id])
        const { found } = await readPage('markets', [...named, ['closed', String(closed)]])
        markets.push(...parseRows('market', found ?? [], marketRow, log))
      }
      return markets
    },
  }
}
