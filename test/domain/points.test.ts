import fc from 'fast-check'
import { expect, it } from 'vitest'
import { ODDS_ONE, parseOdds } from '../../src/domain/odds.js'
import { readAsPoints } from '../../src/domain/phrases/points.js'
import { combinePlayOdds, formatPoints, POINT, POINT_STEP, settlePlayBet } from '../../src/domain/points.js'
import { rankRows } from '../../src/play/season-table.js'

fc.configureGlobal({ seed: 1, numRuns: 500 })

const leg = (odds, result) => ({ odds: parseOdds(odds), result })

it.each([
  [[leg('3.44', 'won')], 'won', '344'],
  [[leg('1.85', 'won'), leg('1.58', 'won')], 'won', '292'],
  [[leg('1.85', 'won'), leg('1.58', 'void')], 'won', '185'],
  [[leg('1.85', 'void'), leg('1.58', 'void')], 'void', '100'],
  [[leg('1.85', 'open'), leg('1.58', 'lost')], 'lost', '0'],
  [[leg('1.85', 'open'), leg('1.58', 'won')], 'open', '0'],
])('settles bet %#', (legs, state, payout) => {
  const settled = settlePlayBet(100n * POINT, legs)
  expect([settled.state, formatPoints(settled.payout)]).toEqual([state, payout])
})

it('pays whole hundredths, never more than the exact product and never less than the stake on a win', () => {
  const odds = fc.array(fc.bigInt(101n, 5_000n), { minLength: 1, maxLength: 12 })
  fc.assert(
    fc.property(fc.bigInt(100n, 10n ** 9n), odds, (hundredths, each) => {
      const stake = hundredths * POINT_STEP
      const legs = each.map((value) => ({ odds: (value * ODDS_ONE) / 100n, result: 'won' }))
      const { payout } = settlePlayBet(stake, legs)
      expect(payout % POINT_STEP).toBe(0n)
      expect(payout).toBeGreaterThanOrEqual(stake)
      expect(payout * 100n ** BigInt(each.length)).toBeLessThanOrEqual(each.reduce((a, b) => a * b, stake))
      expect(settlePlayBet(stake, [...legs, leg('9', 'void')]).payout).toBe(payout)
      expect(combinePlayOdds(legs.toReversed().map((one) => one.odds))).toBe(
        combinePlayOdds(legs.map((one) => one.odds)),
      )
    }),
  )
})

it('writes points with separators, and decimals only where there are some', () => {
  expect([1_000n * POINT, 18_500_000n, -50_000n, 0n, 10_555_000n].map(formatPoints)).toEqual([
    '1,000',
    '18.50',
    '-0.05',
    '0',
    '10.555',
  ])
})

it.each([
  ['100 points on Morocco', '100 on Morocco'],
  ['50pts morocco', '50 morocco'],
  ['2,5 puntos al Betis', '2,5 al Betis'],
  ['lakers total 219.5 points', 'lakers total 219.5 points'],
  ['1k points', '1k'],
  ['over 219.5 points lakers 100 points', 'over 219.5 points lakers 100'],
  ['más de 219,5 puntos lakers 10', 'más de 219,5 puntos lakers 10'],
  ['10 on lakers -4.5 points', '10 on lakers -4.5 points'],
  ['10 USDT on Morocco', '10€ on Morocco'],
  ['btts yes morocco $5', 'btts yes morocco 5€'],
  ['10 on milwaukee bucks', '10 on milwaukee bucks'],
  ['bucks 10', 'bucks 10'],
  ['10 bucks', '10€'],
  ['over 2.5 bucks 10', 'over 2.5 bucks 10'],
])('reads "%s" for points', (typed, read) => expect(readAsPoints(typed)).toBe(read))

it('ranks level rows alike, and those who have not bet last', () => {
  const row = (name, profit, bets) => ({ name, profit, bets })
  const table = rankRows([row('Idle', 0n, 0), row('Bo', -5n, 1), row('Cy', 7n, 2), row('Al', 7n, 1)])
  expect(table.map(({ place, name }) => `${place} ${name}`)).toEqual(['1 Al', '1 Cy', '3 Bo', '4 Idle'])
})
