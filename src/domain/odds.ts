import { formatUnits, parseUnits } from 'viem'
import { padDecimals } from './amount.js'

const DECIMALS = 12

/** Odds of 1.00 in Azuro's raw form, which has twelve decimals. */
export const ODDS_ONE = 10n ** 12n

/** Azuro's contracts hold odds in a uint64. */
export const MAX_ODDS = 2n ** 64n - 1n

/** A hundredth, to which prices are rounded. */
export const ODDS_STEP = ODDS_ONE / 100n

export function parseOdds(decimal: string): bigint {
  return parseUnits(decimal, DECIMALS)
}

/**
 * The price of a bet on all of these legs. Each leg's odds carry a 1% fee. A combo takes it out of every leg,
 * rounding up to hundredths, and charges it once, so it pays more than the plain product.
 */
export function combinedOdds(legs: readonly bigint[]): bigint {
  if (legs.length < 2) return legs[0] ?? ODDS_ONE
  const divisor = 99n * ODDS_STEP
  const product = legs.reduce((total, odds) => total * ((odds * 100n + divisor - 1n) / divisor), 1n)
  return (product * 99n * ODDS_STEP) / 100n ** BigInt(legs.length)
}

/**
 * The lowest odds to accept: the profit may shrink by `slippage` percent. As in Azuro's SDK, both are in hundredths.
 */
export function lowestOdds(odds: bigint, slippage: number): bigint {
  const kept = BigInt(Math.round((100 - slippage) * 100))
  const profit = (odds - ODDS_ONE) / ODDS_STEP
  return ODDS_ONE + ((profit * kept) / 10_000n) * ODDS_STEP
}

export function payoutAt(stake: bigint, odds: bigint): bigint {
  return (stake * odds) / ODDS_ONE
}

/** Two to four decimals, cut and never rounded up. */
function formatDecimalOdds(odds: bigint): string {
  return padDecimals(formatUnits(odds / 10n ** 8n, 4))
}

export const ODDS_FORMATS = ['decimal', 'fractional', 'american'] as const

export type OddsFormat = (typeof ODDS_FORMATS)[number]

/** Fractional odds are exact to hundredths. Neither they nor American odds ever look better than the price. */
export function formatOdds(odds: bigint, format: OddsFormat): string {
  const profit = (odds - ODDS_ONE) / ODDS_STEP
  if (format === 'decimal' || profit <= 0n) return formatDecimalOdds(odds)
  if (format === 'american') return profit >= 100n ? `+${profit}` : `-${(10_000n + profit - 1n) / profit}`
  const divisor = gcd(profit, 100n)
  return `${profit / divisor}/${100n / divisor}`
}

function gcd(a: bigint, b: bigint): bigint {
  return b === 0n ? a : gcd(b, a % b)
}
