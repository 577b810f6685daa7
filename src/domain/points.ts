import { formatUnits } from 'viem'
import type { BetLeg, Result } from './bet.js'
import { DAY_MS } from './durations.js'
import { ODDS_ONE, ODDS_STEP, payoutAt } from './odds.js'

/** Points are counted in millionths, as USDT is, so that one reader of typed amounts serves both. */
export const POINT = 1_000_000n

/** Every stake and payout is a whole number of these. */
export const POINT_STEP = POINT / 100n

export const STARTING_POINTS = 1_000n * POINT
export const MIN_PLAY_STAKE = 1n * POINT
export const MAX_PLAY_ODDS = 10_000n * ODDS_ONE

/** A balance below this is brought up to it, at most once in `TOP_UP_EVERY_MS`. */
export const TOP_UP_TO = 100n * POINT
export const TOP_UP_EVERY_MS = 7 * DAY_MS

/** A pick with no result this long after its kick-off is void. */
export const REFUND_AFTER_MS = 14 * DAY_MS

export const roundPointsDown = (amount: bigint): bigint => amount - (amount % POINT_STEP)

/** Such as `1,000` or `18.50`. */
export function formatPoints(amount: bigint): string {
  const [whole = '', fraction] = formatUnits(amount, 6).split('.')
  return whole.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction ? `.${fraction.padEnd(2, '0')}` : '')
}

/** A combo pays the plain product of its legs, rounded down to hundredths. */
export function combinePlayOdds(legs: readonly bigint[]): bigint {
  if (legs.length < 2) return legs[0] ?? ODDS_ONE
  const product = legs.reduce((total, odds) => total * odds) / ODDS_ONE ** BigInt(legs.length - 1)
  return product - (product % ODDS_STEP)
}

export const playPayout = (stake: bigint, odds: bigint): bigint => roundPointsDown(payoutAt(stake, odds))

/** What a bet comes to with these results of its legs. A void leg drops out, and one lost leg ends it. */
export function settlePlayBet(stake: bigint, legs: readonly BetLeg[]): { state: Result; payout: bigint } {
  const has = (result: Result): boolean => legs.some((leg) => leg.result === result)
  if (has('lost')) return { state: 'lost', payout: 0n }
  if (has('open')) return { state: 'open', payout: 0n }
  const odds = combinePlayOdds(legs.filter((leg) => leg.result === 'won').map((leg) => leg.odds))
  return { state: has('won') ? 'won' : 'void', payout: playPayout(stake, odds) }
}
