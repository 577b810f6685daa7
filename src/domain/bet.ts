import { combinedOdds } from './odds.js'
import type { Leg } from './slip.js'

export type Result = 'open' | 'won' | 'lost' | 'void'

export type BetState = Result | 'cashed-out'

export interface BetLeg extends Leg {
  result: Result
}

/** Whether the pool still owes the player something for this bet. */
export function isClaimable(bet: { state: BetState; paid: boolean }): boolean {
  return (bet.state === 'won' || bet.state === 'void') && !bet.paid
}

/** A void leg drops out of the price, so a combo can stand at lower odds than it was placed at. */
export function standingOdds(bet: { legs: readonly BetLeg[]; odds: bigint }): bigint {
  const standing = bet.legs.filter((leg) => leg.result !== 'void')
  return standing.length > 0 && standing.length < bet.legs.length
    ? combinedOdds(standing.map((leg) => leg.odds))
    : bet.odds
}
