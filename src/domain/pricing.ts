import { formatUsdt } from './amount.js'
import type { BetLeg } from './bet.js'
import type { MoneyMode } from './money-mode.js'
import { combinedOdds, payoutAt } from './odds.js'
import { combinePlayOdds, formatPoints, playPayout } from './points.js'

/** The arithmetic that differs between money and points, for the screens that serve both. */
export interface Pricing {
  combineOdds(legs: readonly bigint[]): bigint
  payout(stake: bigint, odds: bigint): bigint
  format(amount: bigint): string
}

export const PRICING: Readonly<Record<MoneyMode, Pricing>> = {
  real: { combineOdds: combinedOdds, payout: payoutAt, format: formatUsdt },
  play: { combineOdds: combinePlayOdds, payout: playPayout, format: formatPoints },
}

export function priceOfLegs(moneyMode: MoneyMode, legs: readonly Pick<BetLeg, 'odds'>[]): bigint {
  return PRICING[moneyMode].combineOdds(legs.map((leg) => leg.odds))
}
