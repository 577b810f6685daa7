import type { Condition, Game, Outcome } from './catalogue.js'

export const MAX_PICKS = 40

export interface Selection {
  conditionId: string
  outcomeId: string
}

/** A selection with the names and odds that the player saw. */
export interface Leg extends Selection {
  gameId: string
  game: string
  market: string
  outcome: string
  odds: bigint
  /** The kick-off when it was picked, in Unix seconds. Release 0.1.0 did not store it. */
  startsAt?: number
}

export interface SlipLeg extends Leg {
  comboBarred: boolean
}

export type SlipMode = 'combo' | 'singles'

export interface Slip {
  legs: SlipLeg[]
  mode: SlipMode
  /** Rises with every change. A card is only good for the revision that it was quoted from. */
  revision: number
}

export type SlipRefusal =
  { kind: 'same-game'; held: SlipLeg } | { kind: 'combo-barred'; barred: SlipLeg } | { kind: 'slip-full' }

export function buildLeg(game: Game, condition: Condition, outcome: Outcome): SlipLeg {
  return {
    conditionId: condition.id,
    outcomeId: outcome.id,
    gameId: game.id,
    game: game.title,
    market: condition.name,
    outcome: outcome.name,
    odds: outcome.odds,
    startsAt: game.startsAt,
    comboBarred: condition.comboBarred,
  }
}

export function sameSelection(a: Selection, b: Selection): boolean {
  return a.conditionId === b.conditionId && a.outcomeId === b.outcomeId
}

/** Why these legs cannot stand together on a slip, if they cannot. */
export function checkSlip(legs: readonly SlipLeg[], mode: SlipMode): SlipRefusal | undefined {
  if (legs.length > MAX_PICKS) return { kind: 'slip-full' }
  const held = legs.find((leg, index) => legs.findLastIndex(({ gameId }) => gameId === leg.gameId) !== index)
  if (held) return { kind: 'same-game', held }
  const barred = mode === 'combo' && legs.length > 1 ? legs.find((leg) => leg.comboBarred) : undefined
  return barred && { kind: 'combo-barred', barred }
}

/** Adding a pick that is already there only renews its odds, so a tap that arrives twice changes nothing. */
export function withLeg(legs: readonly SlipLeg[], leg: SlipLeg): SlipLeg[] {
  const held = legs.findIndex((other) => sameSelection(other, leg))
  return held === -1 ? [...legs, leg] : legs.with(held, leg)
}

/** The legs of each bet that the slip makes. */
export function splitIntoBets<T>(legs: readonly T[], mode: SlipMode): T[][] {
  return mode === 'combo' ? [[...legs]] : legs.map((leg) => [leg])
}
