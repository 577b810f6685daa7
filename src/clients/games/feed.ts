import type { Result } from '../../domain/bet.js'
import type { Condition, Game, League, ListedLeague, Phase, Score } from '../../domain/catalogue.js'
import type { Selection, SlipLeg } from '../../domain/slip.js'

export interface GameQuery {
  phase: Phase
  order: 'popular' | 'time'
  sportSlug?: string | undefined
}

export type FinalResult = Selection & { result: Exclude<Result, 'open'> }

/** Games, odds and results from one source. Every call throws ServiceError when the source is down. */
export interface Feed {
  /** As players and operators know it. */
  title: string
  hasCombos: boolean
  leagues(): Promise<ListedLeague[]>
  leagueGames(league: League, phase: Phase): Promise<Game[]>
  /** One page, from 1, of the games of one sport or of all. */
  gamePage(query: GameQuery, page: number): Promise<{ games: Game[]; last: boolean }>
  search(text: string): Promise<Game[]>
  /** The source's ready-made combos, without those that cannot be bet as they stand. */
  combos(): Promise<SlipLeg[][]>
  games(ids: readonly string[]): Promise<Game[]>
  conditions(game: Game): Promise<Condition[]>
  /** The conditions of several games, by game id. Titles that the source leaves out are not looked up. */
  conditionsOfGames(games: readonly Game[]): Promise<Map<string, Condition[]>>
  /** A fresh read of these selections. Trust its odds and states, but not its names or `comboBarred`. */
  prices(selections: readonly Selection[]): Promise<Condition[]>
  /** For those of these selections whose result is final and understood. */
  results(selections: readonly Selection[]): Promise<FinalResult[]>
  /** A button has room for a condition's id but not for its game's too, so the one must hold the other. */
  parseGameId(conditionId: string): string
}

/** By game id. */
export type Scores = ReadonlyMap<string, Score>

export interface LiveScores {
  /** For those of these games that are live and have a fresh score. It never throws. */
  read(games: readonly Game[]): Promise<Scores>
}
