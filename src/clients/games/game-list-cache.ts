import {
  bettableAt,
  type Condition,
  type Game,
  type League,
  type ListedLeague,
  type Phase,
} from '../../domain/catalogue.js'
import { groupMarkets, MAIN_MARKET } from '../../domain/markets.js'
import type { SlipLeg } from '../../domain/slip.js'
import { type Cached, createCache } from '../cache.js'
import type { Feed, GameQuery } from './feed.js'

/** The feed has no filter by date, so a day's games are read page by page. */
const MAX_SCHEDULE_PAGES = 20

/** A top list is read further while games that have begun leave it with fewer than this. */
const MIN_TOP_GAMES = 50

/**
 * The feed's lists as players browse them: cached, and served stale through an outage. A quote never reads from here.
 */
export interface GameListCache {
  leagues(): Promise<Cached<ListedLeague[]>>
  leagueGames(league: League, phase: Phase): Promise<Cached<Game[]>>
  /** Up to a hundred: the most popular, or the next to start. */
  topGames(query: GameQuery): Promise<Cached<Game[]>>
  /** The games that start before this Unix second, soonest first. */
  gamesUntil(end: number, sportSlug: string | undefined): Promise<Cached<Game[]>>
  search(text: string): Promise<Cached<Game[]>>
  combos(): Promise<Cached<SlipLeg[][]>>
  /** Who wins each of these games, by game id. One request serves a whole page of a list. */
  winnerMarkets(games: readonly Game[]): Promise<Cached<Map<string, Condition>>>
  /** These games in whatever state they are, finished ones too. */
  gamesById(ids: readonly string[]): Promise<Cached<Game[]>>
}

export function createGameListCache(feed: Feed, now: () => number): GameListCache {
  const leagues = createCache<ListedLeague[]>({ max: 1, freshMs: () => 30_000, now })
  const lists = createCache<Game[]>({ max: 500, freshMs: () => 15_000, now })
  const schedules = createCache<Game[]>({ max: 40, freshMs: () => 60_000, now })
  const searches = createCache<Game[]>({ max: 200, freshMs: () => 30_000, now })
  const combos = createCache<SlipLeg[][]>({ max: 1, freshMs: () => 15_000, now })

  const winners = createCache<Map<string, Condition>>({ max: 500, freshMs: () => 10_000, now })

  async function loadWinners(games: readonly Game[]): Promise<Map<string, Condition>> {
    const found = new Map<string, Condition>()
    for (const [gameId, conditions] of await feed.conditionsOfGames(games)) {
      const shown = conditions.filter(
        ({ name, outcomes }) => MAIN_MARKET.test(name) && outcomes.some(({ hidden }) => !hidden),
      )
      const [line] = groupMarkets(shown)[0]?.lines ?? []
      if (line) found.set(gameId, line)
    }
    return found
  }

  async function loadUntil(end: number, sportSlug: string | undefined): Promise<Game[]> {
    // Collect the games by id, because a game slips to another page when an earlier one starts.
    const found = new Map<string, Game>()
    for (let page = 1; page <= MAX_SCHEDULE_PAGES; page++) {
      const { games, last } = await feed.gamePage({ phase: 'prematch', order: 'time', sportSlug }, page)
      for (const game of games) if (game.startsAt < end) found.set(game.id, game)
      if (last || games.some((game) => game.startsAt >= end)) break
    }
    return [...found.values()]
  }

  async function loadTop(query: GameQuery): Promise<Game[]> {
    const found = new Map<string, Game>()
    for (let page = 1; page <= MAX_SCHEDULE_PAGES && found.size < MIN_TOP_GAMES; page++) {
      const { games, last } = await feed.gamePage(query, page)
      for (const game of bettableAt(games, now())) found.set(game.id, game)
      if (last) break
    }
    return [...found.values()].slice(0, MIN_TOP_GAMES * 2)
  }

  /** A game can kick off while its list is in the cache. */
  const stillOn = (list: Cached<Game[]>): Cached<Game[]> => ({
    ...list,
    value: bettableAt(list.value, now()),
  })

  return {
    leagues: () => leagues.get('all', () => feed.leagues()),
    leagueGames: (league, phase) =>
      lists.get(`${phase}:${league.key}`, () => feed.leagueGames(league, phase)).then(stillOn),
    topGames: (query) =>
      lists.get(`top:${query.phase}:${query.order}:${query.sportSlug}`, () => loadTop(query)).then(stillOn),
    gamesUntil: (end, sportSlug) =>
      schedules.get(`${end}:${sportSlug}`, () => loadUntil(end, sportSlug)).then(stillOn),
    search: (text) => searches.get(text, () => feed.search(text)).then(stillOn),
    winnerMarkets: (games) => winners.get(games.map(({ id }) => id).join(), () => loadWinners(games)),
    gamesById: (ids) => lists.get(`ids:${ids.join()}`, () => feed.games(ids)),
    combos: () => combos.get('all', () => feed.combos()),
  }
}
