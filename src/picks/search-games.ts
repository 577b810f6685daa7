import type { Cached } from '../clients/cache.js'
import type { Game, ListedLeague } from '../domain/catalogue.js'
import { DAY_SECONDS } from '../domain/durations.js'
import { findNamedGames } from '../domain/phrases/game-mentions.js'
import { likelyNames } from '../domain/phrases/sentence.js'
import { expandQuery, gameMatches, leagueMatches } from '../domain/search.js'
import { unlessDown } from '../domain/service-error.js'
import type { PickDeps } from './deps.js'

/** Azuro's search refuses anything shorter. */
const MIN_REMOTE_LENGTH = 3

export const MAX_SEARCH_LENGTH = 64

const MAX_REMOTE_QUERIES = 4

/** No team has such a name, and it must not be sent anywhere. */
const PIECE_OF_A_KEY = /[0-9a-f]{16}/

type SearchDeps = Pick<PickDeps, 'gameLists' | 'now'>

export interface Found {
  leagues: ListedLeague[]
  games: Game[]
}

const uniqueGames = (games: readonly Game[]): Game[] => [
  ...new Map(games.map((game) => [game.id, game])).values(),
]

const gamesIn = (lists: readonly (Cached<Game[]> | undefined)[]): Game[] =>
  uniqueGames(lists.flatMap((list) => list?.value ?? []))

function searchRemotely(
  { gameLists }: SearchDeps,
  text: string,
  queries: readonly string[],
): Promise<(Cached<Game[]> | undefined)[]> {
  const asked = PIECE_OF_A_KEY.test(text.toLowerCase().replaceAll(' ', ''))
    ? []
    : [...new Set(queries)].filter(({ length }) => length >= MIN_REMOTE_LENGTH)
  return Promise.all(
    asked.slice(0, MAX_REMOTE_QUERIES).map((query) => gameLists.search(query).catch(unlessDown)),
  )
}

const loadTopGames = ({ gameLists }: SearchDeps): Promise<Cached<Game[]>[]> =>
  Promise.all((['live', 'prematch'] as const).map((phase) => gameLists.topGames({ phase, order: 'popular' })))

export const loadNextWeek = ({ gameLists, now }: SearchDeps): Promise<Cached<Game[]>> =>
  gameLists.gamesUntil((Math.floor(now() / 1000 / DAY_SECONDS) + 8) * DAY_SECONDS, undefined)

/**
 * Leagues and games by name. How Azuro's search treats accents and word order is not documented, so its answer is
 * joined by our own matching over the popular and the live games, and if that finds nothing, over the next week's.
 */
export async function search(deps: SearchDeps, text: string): Promise<Cached<Found>> {
  const readings = expandQuery(text)
  const [navigation, remote, known] = await Promise.all([
    deps.gameLists.leagues(),
    searchRemotely(deps, text, [text.toLowerCase(), ...readings]),
    loadTopGames(deps),
  ])
  const leagues = navigation.value.filter((league) => leagueMatches(readings, league))
  let games = [...gamesIn(known).filter((game) => gameMatches(readings, game)), ...gamesIn(remote)]
  if (games.length === 0 && leagues.length === 0) {
    const all = await loadGamesFor(deps, text)
    games = [...all.filter((game) => gameMatches(readings, game)), ...findNamedGames(text, all)]
  }
  const staleSince = [navigation, ...remote, ...known].find((list) => list?.staleSince)?.staleSince
  const value = { leagues, games: uniqueGames(games) }
  return staleSince ? { value, staleSince } : { value }
}

/** Every game that the text may be about: the live ones, the next week's, and any that Azuro finds for its names. */
export async function loadGamesFor(deps: SearchDeps, text: string): Promise<Game[]> {
  const [top, week, remote] = await Promise.all([
    loadTopGames(deps),
    loadNextWeek(deps),
    // Long text with no number in it is more likely a message than a bet, and is sent nowhere.
    searchRemotely(deps, text, text.length <= MAX_SEARCH_LENGTH || /\d/.test(text) ? likelyNames(text) : []),
  ])
  return gamesIn([...top, week, ...remote])
}
