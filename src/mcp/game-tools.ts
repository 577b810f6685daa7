import { z } from 'zod'
import type { Cached } from '../clients/cache.js'
import type { GameSource } from '../clients/games/game-source.js'
import { type Game, isOpen } from '../domain/catalogue.js'
import { formatOdds } from '../domain/odds.js'
import { holdsSecret } from '../domain/secrets.js'
import { cleanText } from '../domain/text.js'
import { MAX_SEARCH_LENGTH, search } from '../picks/search-games.js'
import { defineTool, type Tool, ToolError } from './tool.js'

const MAX_GAMES = 25
const MAX_LEAGUES = 3

type GameDeps = GameSource & { now(): number }

/** JSON's numbers would round these. */
export const digits = z
  .string()
  .regex(/^\d{1,52}$/, 'must be a string of digits, exactly as another tool gave it')

function describeGame({ id, title, teams, startsAt, state, league }: Game): object {
  return {
    game_id: id,
    title,
    teams,
    starts_at: new Date(startsAt * 1000),
    state,
    league: league.name,
    sport: league.sport.name,
  }
}

const describeSource = ({ feed }: GameDeps, { staleSince }: Cached<unknown>): object => ({
  source: feed.title,
  ...(staleSince && { stale_since: new Date(staleSince) }),
})

/** A league's name stands for its games. */
async function findGames(deps: GameDeps, query: string): Promise<Cached<Game[]>> {
  if (query === '') return deps.gameLists.topGames({ phase: 'prematch', order: 'popular' })
  const { value, ...age } = await search(deps, query)
  const ofLeagues = await Promise.all(
    value.leagues.slice(0, MAX_LEAGUES).map((league) => deps.gameLists.leagueGames(league, 'prematch')),
  )
  const games = new Map(
    [...value.games, ...ofLeagues.flatMap((list) => list.value)].map((game) => [game.id, game]),
  )
  return { ...age, value: [...games.values()].sort((a, b) => a.startsAt - b.startsAt) }
}

export function gameTools(deps: GameDeps): Tool[] {
  return [
    defineTool({
      name: 'search_games',
      description:
        'Games by team or league, soonest first. With no query, the most popular ones that are yet to start.',
      input: z.object({ query: z.string().max(MAX_SEARCH_LENGTH).default('') }),
      readOnly: true,
      async run({ query }) {
        if (holdsSecret(query))
          throw new ToolError(
            'That looks like a key or a token, so it was sent nowhere. Give a team or a league.',
          )
        const found = await findGames(deps, cleanText(query))
        return {
          ...describeSource(deps, found),
          games: found.value.slice(0, MAX_GAMES).map(describeGame),
          total: found.value.length,
        }
      },
    }),
    defineTool({
      name: 'get_odds',
      description:
        "A game's markets with their open outcomes, in decimal odds. A pick is a condition_id with one of its outcome_ids.",
      input: z.object({ game_id: digits }),
      readOnly: true,
      async run({ game_id }) {
        const read = await deps.marketCache.get(game_id)
        if (!read.value)
          throw new ToolError(`${deps.feed.title} does not list that game. Find it again with search_games.`)
        const { game, markets } = read.value
        const lines = markets
          .flatMap((market) => market.lines)
          .map((condition) => ({
            market: condition.name,
            condition_id: condition.id,
            allowed_in_combo: !condition.comboBarred,
            outcomes: condition.outcomes
              .filter((outcome) => isOpen(game, condition, outcome))
              .map(({ id, name, odds }) => ({ outcome_id: id, name, odds: formatOdds(odds, 'decimal') })),
          }))
        return {
          ...describeSource(deps, read),
          ...describeGame(game),
          markets: lines.filter(({ outcomes }) => outcomes.length > 0),
        }
      },
    }),
  ]
}
