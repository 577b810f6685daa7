import fc from 'fast-check'
import { expect, it } from 'vitest'
import { inferPayout, reducedStake, resultOfPayout } from '../../src/domain/bet.js'
import { combinedOdds, payoutAt } from '../../src/domain/odds.js'

const stakes = fc.bigInt(1_000_000n, 5_000_000_000n)
const legOdds = fc.bigInt(101n, 5_000n).map((hundredths) => hundredths * 10n ** 10n)
const SEEDED = { seed: 1, numRuns: 500 }

it('tells a win from a refund, on the whole stake or on 99% of it', () => {
  const property = fc.property(stakes, legOdds, (stake, odds) => {
    for (const stored of [stake, reducedStake(stake)]) {
      expect(resultOfPayout(stake, payoutAt(stored, odds))).toBe('won')
      expect(resultOfPayout(stake, stored)).toBe('void')
    }
    expect(resultOfPayout(stake, 0n)).toBe('lost')
  })
  fc.assert(property, SEEDED)
})

it('infers a payout from settled legs that agrees with their results', () => {
  const leg = fc.record({ odds: legOdds, result: fc.constantFrom('won', 'won', 'won', 'lost', 'void') })
  const property = fc.property(stakes, fc.array(leg, { minLength: 1, maxLength: 4 }), (stake, legs) => {
    const odds = combinedOdds(legs.map((each) => each.odds))
    const payout = inferPayout({ stake, legs, odds })
    const has = (result) => legs.some((each) => each.result === result)
    expect(resultOfPayout(stake, payout)).toBe(has('lost') ? 'lost' : has('won') ? 'won' : 'void')
    expect(payout).toBeLessThanOrEqual(payoutAt(stake, odds))
  })
  fc.assert(property, SEEDED)
})
