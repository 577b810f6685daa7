import fc from 'fast-check'
import { expect, it } from 'vitest'
import { combinedOdds, formatOdds, lowestOdds, ODDS_ONE, parseOdds, payoutAt } from '../../src/domain/odds.js'

fc.configureGlobal({ seed: 1, numRuns: 500 })

const anyOdds = fc.bigInt(101n, 100_000n).map((hundredths) => hundredths * 10n ** 10n)
const combo = (...legs) => combinedOdds(legs.map(parseOdds))

it('prices 1.58 × 1.58 at 2.5344, and pays 17.48736 on 6.90', () => {
  expect(combo('1.58', '1.58')).toBe(parseOdds('2.5344'))
  expect(payoutAt(6_900_000n, combo('1.58', '1.58'))).toBe(17_487_360n)
})

it('does not round up a leg that divides by 0.99 exactly, as floats do', () => {
  expect(combo('2.97', '5.94')).toBe(parseOdds('17.82'))
})

it('prices a combo the same in any order, and above the plain product', () => {
  fc.assert(
    fc.property(fc.array(anyOdds, { minLength: 2, maxLength: 40 }), (legs) => {
      expect(combinedOdds(legs.toReversed())).toBe(combinedOdds(legs))
      expect(combinedOdds(legs)).toBeGreaterThan(legs.reduce((product, odds) => (product * odds) / ODDS_ONE))
    }),
  )
})

it.each([
  ['1.85', 2, '1.83'],
  ['1.5', 0, '1.5'],
  ['2.6', 10, '2.44'],
  ['2.5344', 5, '2.45'],
  ['5.389659', 5, '5.16'],
  ['1.01', 2, '1'],
])('accepts %s at %d percent down to %s', (odds, slippage, lowest) => {
  expect(lowestOdds(parseOdds(odds), slippage)).toBe(parseOdds(lowest))
})

it('keeps the lowest odds within a hundredth of the slippage', () => {
  fc.assert(
    fc.property(anyOdds, fc.constantFrom(0, 2, 5, 10), (odds, slippage) => {
      const given = odds - lowestOdds(odds, slippage) - ((odds - ODDS_ONE) * BigInt(slippage)) / 100n
      return given >= 0n && given < ODDS_ONE / 100n
    }),
  )
})

it.each([
  ['1.5', '1.50', '1/2', '-200'],
  ['2', '2.00', '1/1', '+100'],
  ['1.85', '1.85', '17/20', '-118'],
  ['3.6', '3.60', '13/5', '+260'],
  ['2.53449', '2.5344', '153/100', '+153'],
  ['1', '1.00', '1.00', '1.00'],
])('writes %s as %s, %s and %s', (odds, ...written) => {
  expect(['decimal', 'fractional', 'american'].map((format) => formatOdds(parseOdds(odds), format))).toEqual(
    written,
  )
})
