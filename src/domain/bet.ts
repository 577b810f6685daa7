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
