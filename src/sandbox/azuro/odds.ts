import { formatUnits, parseUnits } from 'viem'

/** Odds of 1, at the protocol's 12 decimals. */
export const EVEN: bigint = 10n ** 12n

export const parseOdds = (odds: string): bigint => parseUnits(odds, 12)
export const formatOdds = (odds: bigint): string => formatUnits(odds, 12)
export const formatUsdt = (amount: bigint): string => formatUnits(amount, 6)

/** The price of these legs together. It must agree with `price` in Core.sol. */
export function combinedOdds(legs: readonly bigint[]): bigint {
  if (legs.length < 2) return legs[0] ?? EVEN
  const step = (EVEN * 99n) / 100n
  const hundredths = legs.map((odds) => (odds * 100n + step - 1n) / step)
  const guard = 10n ** 36n
  const product = hundredths.reduce((soFar, leg) => (soFar * leg) / 100n, EVEN * guard)
  return (product * 99n) / 100n / guard
}
