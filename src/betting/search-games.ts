import type { Cached } from '../clients/cache.js'
import type { Game, ListedLeague } from '../domain/catalogue.js'
import { expandQuery, gameMatches, leagueMatches } from '../domain/search.js'
import { unlessDown } from '../domain/service-error.js'
import type { BettingDeps } from './deps.js'

/** Azuro's search refuses anything shorter. */
const MIN_REMOTE_LENGTH = 3

/** No team has such a name, and it must not be sent anywhere. */
const PIECE_OF_A_KEY = /[0-9a-f]{16}/

const DAY_SECONDS = 86_400

export interface Found {
  leagues: ListedLeague[]
  games: Game[]
}

/**
 * Leagues and games by name. How Azuro's search treats accents and word order is not documented, so its answer is
 * joined by our own matching over the popular and the live games, and if that finds nothing, over the next week's.
 */
export async function search({ gameLists, now }: BettingDeps, text: string): Promise<Cached<Found>> {
  const readings = expandQuery(text)
  const asked = [...new Set([text.toLowerCase(), ...readings])].filter(
    (query) => query.length >= MIN_REMOTE_LENGTH && !PIECE_OF_A_KEY.test(query.replaceAll(' ', '')),
  )
  const [navigation, remote, known] = await Promise.all([
    gameLists.leagues(),
    Promise.all(asked.map((query) => gameLists.search(query).catch(unlessDown))),
    Promise.all(
      (['live', 'prematch'] as const).map((phase) => gameLists.topGames({ phase, order: 'popular' })),
    ),
  ])
  const leagues = navigation.value.filter((league) => leagueMatches(readings, league))
  const matching = (lists: Cached<Game[]>[]): Game[] =>
    lists.flatMap((list) => list.value).filter((game) => gameMatches(readings, game))
  let games = [...matching(known), ...remote.flatMap((list) => list?.value ?? [])]
  if (games.length === 0 && leagues.length === 0) {
    const nextWeek = (Math.floor(now() / 1000 / DAY_SECONDS) + 8) * DAY_SECONDS
    games = matching([await gameLists.gamesUntil(nextWeek, undefined)])
  }
  const staleSince = [navigation, ...remote, ...known].find((list) => list?.staleSince)?.staleSince
  const value = { leagues, games: [...new Map(games.map((game) => [game.id, game])).values()] }
  return staleSince ? { value, staleSince } : { value }
}
