import { ODDS_ONE } from './odds.js'
import { shortKey } from './text.js'

export type Phase = 'prematch' | 'live'

export interface Named {
  /** A short id that fits in a button's data. */
  key: string
  slug: string
  name: string
}

/** Leagues in different countries and sports share slugs, so only the key tells them apart. */
export interface League extends Named {
  sport: Named
  country: Named
  top: boolean
}

/** A league as the navigation lists it. */
export interface ListedLeague extends League {
  games: Record<Phase, number>
  /** Orders leagues by popularity. Not money. */
  popularity: number
}

export interface Game {
  id: string
  title: string
  teams: string[]
  /** Unix seconds. */
  startsAt: number
  state: Phase | 'paused' | 'over'
  league: League
  popularity: number
  /** It is listed while it is live, for its score, but takes no bets after kick-off. */
  prematchOnly?: true
}

/** Goals, points or sets. `clock` is the minute, the period or the current set, and may be empty. */
export interface Score {
  home: number
  away: number
  clock: string
}

export interface Outcome {
  id: string
  name: string
  odds: bigint
  active: boolean
  /** Withdrawn by Azuro, alone or with its whole line. A hidden outcome is never active. */
  hidden: boolean
  sort: number
}

/** One line of a market, such as "Over/Under 2.5". */
export interface Condition {
  id: string
  name: string
  state: 'active' | 'suspended' | 'over'
  /** Shared by the lines of one market. */
  marketKey: string
  comboBarred: boolean
  sort: number
  outcomes: Outcome[]
}

export const buildNamed = (slug: string, name: string): Named => ({ key: shortKey(slug), slug, name })

export function buildLeague(sport: Named, country: Named, league: Named, top: boolean): League {
  const key = shortKey(sport.slug, country.slug, league.slug)
  return { key, slug: league.slug, name: league.name, sport, country, top }
}

/** Prematch betting stops at kick-off, but the feed can go on calling the game prematch for hours. */
export function gameAt(game: Game, now: number): Game {
  return game.state === 'prematch' && game.startsAt * 1000 <= now ? { ...game, state: 'paused' } : game
}

/** Those of these games that take bets at this moment, in Unix milliseconds. */
export function bettableAt(games: readonly Game[], now: number): Game[] {
  return games.filter((game) => takesBets(gameAt(game, now)))
}

export function takesBets(game: Game): boolean {
  return game.state === 'prematch' || game.state === 'live'
}

/** An active condition can hold a stopped outcome, so both must be checked. */
export function isOpen(game: Game, condition: Condition, outcome: Outcome): boolean {
  if (game.prematchOnly && game.state !== 'prematch') return false
  return takesBets(game) && condition.state === 'active' && outcome.active && outcome.odds > ODDS_ONE
}
