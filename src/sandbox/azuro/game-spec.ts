import { createHash } from 'node:crypto'
import { formatOdds, parseOdds } from './odds.js'
import type { Condition, ConditionState, Game, GameState, Listing, Outcome, OutcomeState } from './shapes.js'

export type OutcomeSpec = {
  title: string | null
  odds: string
  /** Defaults to the outcome's position, from 1. */
  id?: string
  point?: string
  state?: OutcomeState
}

/** Each line is a condition of its own. `outcomes` is short for a market of one line. */
export type MarketSpec = {
  title: string | null
  category?: string
  state?: ConditionState
  isExpressForbidden?: boolean
} & ({ outcomes: OutcomeSpec[] } | { lines: OutcomeSpec[][] })

export type GameSpec = {
  teams: [string, string]
  markets: MarketSpec[]
  /** These default to Football, England and Premier Division. */
  sport?: string
  country?: string
  league?: string
  topLeague?: boolean
  state?: GameState
  /** Seconds from now. Defaults to two hours ahead, or half an hour ago for a live game. */
  startsIn?: number
  /** Whole USDT. */
  turnover?: string | number
  /** Gives the game's conditions ids that start with 1 and no market ids. */
  legacy?: boolean
}

const SPORT_IDS: Record<string, string> = {
  football: '33',
  basketball: '31',
  'ice-hockey': '32',
  tennis: '45',
  cs2: '1061',
}

/** Expands specs into the feed's shapes. The same specs always give the same ids. */
export function buildListing(specs: GameSpec[], nowSeconds: number): Listing {
  const listing: Listing = { games: [], conditions: [] }
  for (const [index, spec] of specs.entries()) {
    const game = buildGame(spec, index, nowSeconds)
    listing.games.push(game)
    listing.conditions.push(...buildConditions(spec, game))
  }
  return listing
}

function buildGame(spec: GameSpec, index: number, nowSeconds: number): Game {
  const { sport = 'Football', country = 'England', league = 'Premier Division', state = 'Prematch' } = spec
  const gameId = `${spec.legacy ? 1001 : 1006}${String(90_000_001 + index).padStart(18, '0')}`
  const title = spec.teams.join(' - ')
  const sportSlug = sport === 'Counter-Strike 2' ? 'cs2' : slugify(sport)
  const hub = sportSlug === 'cs2' ? 'esports' : 'sports'
  return {
    id: gameId,
    gameId,
    slug: `${slugify(title)}-${gameId}`,
    title,
    startsAt: String(Math.floor(nowSeconds + (spec.startsIn ?? (state === 'Live' ? -1800 : 7200)))),
    state,
    turnover: String(spec.turnover ?? 0),
    sport: {
      sportId: SPORT_IDS[sportSlug] ?? String(toNumber(sport)),
      slug: sportSlug,
      name: sport,
      sporthub: { id: stableUuid(hub), slug: hub },
    },
    league: {
      id: stableUuid(`${sport}/${country}/${league}`),
      slug: slugify(league),
      name: league,
      isTopLeague: spec.topLeague ?? false,
      topWeight: 0,
    },
    country: { id: stableUuid(country), slug: slugify(country), name: country },
    participants: spec.teams.map((name) => ({ name, image: null })),
  }
}

function buildConditions({ markets, legacy }: GameSpec, game: Game): Condition[] {
  return markets.flatMap((market, position) =>
    ('lines' in market ? market.lines : [market.outcomes]).map((outcomes, line): Condition => {
      const serial = String(1_400_000_001 + position * 1000 + line).padStart(22, '0')
      const conditionId = `${legacy ? 1001 : 6006}${game.gameId}${serial}`
      return {
        id: conditionId,
        conditionId,
        state: market.state ?? 'Active',
        title: market.title,
        isExpressForbidden: market.isExpressForbidden ?? false,
        isPrematchEnabled: true,
        isLiveEnabled: true,
        margin: 0,
        marketId: legacy ? null : toNumber(market.title ?? String(position)),
        marketVarietyId: null,
        category: market.category ?? null,
        marketGroupKeys: [],
        hidden: false,
        sort: String((position + 1) * 100),
        outcomes: outcomes.map(toOutcome),
        game: { gameId: game.gameId, sport: { sportId: game.sport.sportId } },
        wonOutcomeIds: [],
      }
    }),
  )
}

function toOutcome({ title, odds, id, point, state = 'Active' }: OutcomeSpec, position: number): Outcome {
  return {
    title,
    outcomeId: id ?? String(position + 1),
    odds: formatOdds(parseOdds(odds)),
    point: point ?? null,
    sort: String(position * 10_000_000).padStart(10, '0'),
    state,
    hidden: state !== 'Active',
    isManuallyStopped: false,
  }
}

function slugify(name: string): string {
  const words = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g)
  return words?.join('-') ?? sha256Hex(name).slice(0, 8)
}

function stableUuid(name: string): string {
  return sha256Hex(name).replace(/(.{8})(.{4})(.{4})(.{4})(.{12})/, '$1-$2-$3-$4-$5')
}

function toNumber(name: string): number {
  return 100_000 + Number.parseInt(sha256Hex(name).slice(0, 6), 16)
}

function sha256Hex(name: string): string {
  return createHash('sha256').update(name).digest('hex').slice(0, 32)
}
