import { combinedOdds, payoutAt } from './odds.js'
import type { Leg } from './slip.js'

export type Result = 'open' | 'won' | 'lost' | 'void'

export type BetState = Result | 'cashed-out'

/**
 * Whose word a bet's result is. The index cannot overrule the `chain`. An `inferred` result is that of a bet which
 * the chain shows as paid, worked out from its legs because the log of the payment could not be found.
 */
export type ResultSource = 'index' | 'chain' | 'inferred'

export interface BetLeg extends Leg {
  result: Result
}

/** A bet of either mode, as lists, results and posts show it. */
export interface ListedBet {
  betId: string
  playerId: number
  alias: string
  legs: BetLeg[]
  stake: bigint
  fee: bigint
  odds: bigint
  state: BetState
  payout: bigint
  paid: boolean
  placedAt: Date
  settledAt: Date | null
  /** A play bet has no transaction. */
  hash?: string
}

export type BetTab = 'open' | 'claimable' | 'settled'

export interface BetCounts extends Record<BetTab, number> {
  toClaim: bigint
}

/** Whether the pool still owes the player something for this bet. */
export function isClaimable(bet: { state: BetState; paid: boolean }): boolean {
  return (bet.state === 'won' || bet.state === 'void') && !bet.paid
}

/** A void leg drops out of the price, so a combo can stand at lower odds than it was placed at. */
export function standingOdds(
  bet: { legs: readonly BetLeg[]; odds: bigint },
  combineOdds = combinedOdds,
): bigint {
  const standing = bet.legs.filter((leg) => leg.result !== 'void')
  return standing.length > 0 && standing.length < bet.legs.length
    ? combineOdds(standing.map((leg) => leg.odds))
    : bet.odds
}

/** One revision of Azuro's core stores a stake 1% lower, and works out refunds and cash-outs from that. */
export function reducedStake(stake: bigint): bigint {
  return (stake * 99n) / 100n
}

/** What the pool's payout says of a settled bet. */
export function resultOfPayout(stake: bigint, payout: bigint): Exclude<Result, 'open'> {
  if (payout === 0n) return 'lost'
  // The core may round the reduced stake up.
  return [stake, reducedStake(stake), reducedStake(stake) + 1n].includes(payout) ? 'void' : 'won'
}

/** What a bet that is known to be over must have paid, going by its legs. */
export function inferPayout(bet: { legs: readonly BetLeg[]; odds: bigint; stake: bigint }): bigint {
  const results = bet.legs.map((leg) => leg.result)
  if (results.includes('lost')) return 0n
  // A bet can be over with a leg still open only if Azuro rejected it.
  if (results.includes('open') || !results.includes('won')) return bet.stake
  return payoutAt(bet.stake, standingOdds(bet))
}
