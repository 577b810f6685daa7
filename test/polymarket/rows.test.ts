import fc from 'fast-check'
import { pino } from 'pino'
import { expect, it, vi } from 'vitest'
import { buildConditions } from '../../src/clients/polymarket/conditions.js'
import { buildFixture } from '../../src/clients/polymarket/fixtures.js'
import { parseEvents } from '../../src/clients/polymarket/gamma.js'
import { marketRow } from '../../src/clients/polymarket/gamma-rows.js'
import { readOdds, readResult } from '../../src/clients/polymarket/prices.js'
import { shareReads } from '../../src/clients/polymarket/shared-reads.js'
import { formatOdds, ODDS_ONE } from '../../src/domain/odds.js'
import { inventedEvents } from '../../src/sandbox/polymarket/invented-events.js'

fc.configureGlobal({ seed: 1, numRuns: 500 })

const log = pino({ level: 'silent' })
const OPEN = {
  id: '1',
  active: true,
  acceptingOrders: true,
  liquidityNum: 5_000,
  bestBid: 0.28,
  bestAsk: 0.29,
}
const market = (fields) => marketRow.parse({ ...OPEN, ...fields })
const odds = (fields) =>
  [0, 1].map((side) => readOdds(market(fields), side)).map((value) => value && formatOdds(value, 'decimal'))

function read(spec, change = () => {}) {
  const { events, leagues } = inventedEvents(0, [{ startsInHours: 1, asks: [0.41, 0.32, 0.29], ...spec }])
  change(events[0])
  const rows = parseEvents(events, log)
  const fixture = buildFixture(rows[0], leagues)
  const conditions = fixture
    ? buildConditions(
        fixture,
        rows.flatMap((row) => row.markets),
      )
    : []
  const offers = conditions.flatMap(({ name, outcomes }) =>
    outcomes
      .filter(({ active }) => active)
      .map((each) => `${name}: ${each.name} ${formatOdds(each.odds, 'decimal')}`),
  )
  return { ...fixture, offers }
}

const FOOTBALL = { sport: 'football', teams: ['Reds', 'Blues'] }
const BASKETBALL = { sport: 'basketball', teams: ['Visitors', 'Hosts'] }

it('prices the first side at its ask and the second at one less the bid', () => {
  expect(odds({ outcomePrices: '["0.285", "0.715"]' })).toEqual(['3.44', '1.38'])
  expect(odds({ bestBid: 0.3, bestAsk: 0.4 })).toEqual(['2.50', '1.42'])
})

it.each([
  { bestBid: 0.07, bestAsk: 0.93 },
  { liquidityNum: 100 },
  { liquidityNum: undefined },
  { bestBid: undefined },
  { bestBid: 0.95, bestAsk: 1 },
  { bestBid: 0.3, bestAsk: 0.29 },
  { bestAsk: 'soon' },
  { acceptingOrders: false },
  { active: false },
  { closed: true },
  { umaResolutionStatus: 'proposed' },
  { resolutionStatus: 'resolved' },
])('offers nothing on %o', (fields) => expect(odds(fields)).toEqual([undefined, undefined]))

it('never gives better odds than the price, nor a hundredth worse', () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 989 }), (thousandths) => {
      const hundredths =
        readOdds(market({ bestBid: (thousandths - 1) / 1000, bestAsk: thousandths / 1000 }), 0) /
        (ODDS_ONE / 100n)
      expect(hundredths * BigInt(thousandths)).toBeLessThanOrEqual(100_000n)
      expect((hundredths + 1n) * BigInt(thousandths)).toBeGreaterThan(100_000n)
    }),
  )
})

it.each([
  [{ umaResolutionStatus: 'resolved', outcomePrices: '["1", "0"]' }, ['won', 'lost']],
  [{ umaResolutionStatus: 'resolved', outcomePrices: '["0.5", "0.5"]' }, ['void', 'void']],
  [{ resolutionStatus: 'resolved', outcomePrices: '["0", "1"]' }, ['lost', 'won']],
  [{ resolutionStatus: 'resolved', outcomePrices: '["0.5", "0.5"]' }],
  [{ resolutionStatus: 'resolved' }],
  [{ umaResolutionStatus: 'proposed', outcomePrices: '["1", "0"]' }],
  [{ umaResolutionStatus: 'resolved', outcomePrices: '["1", "0"]', closed: false }],
  [{ umaResolutionStatus: 'resolved', outcomePrices: '["0.9995", "0.0005"]' }],
  [{ umaResolutionStatus: 'resolved', outcomePrices: '["0", "0"]' }],
  [{ umaResolutionStatus: 'resolved', outcomePrices: '["1", "1"]' }],
  [{ umaResolutionStatus: 'resolved', outcomePrices: '["1", "0", "0"]' }],
  [{ umaResolutionStatuses: '["resolved"]', outcomePrices: '["1", "0"]' }],
])('settles %o as %j', (fields, results = [undefined, undefined]) => {
  expect([0, 1].map((side) => readResult(market({ closed: true, ...fields }), side))).toEqual(results)
})

it("joins a football game's three results and its child's lines", () => {
  expect(read(FOOTBALL).offers).toEqual([
    'Match Result: Reds 2.43',
    'Match Result: Draw 3.12',
    'Match Result: Blues 3.44',
    'Spread: Blues (-1.5) 2.85',
    'Spread: Reds (+1.5) 1.51',
    'Total Goals: Over 2.5 1.92',
    'Total Goals: Under 2.5 2.04',
  ])
})

it('leaves out a result whose number and title disagree, a whole line, and sides that are not the teams', () => {
  expect(
    read(FOOTBALL, ({ markets }) => Object.assign(markets[0], { groupItemTitle: 'Reds' })).offers.join(),
  ).not.toMatch(/Result: Blues|3\.44/)
  const { offers } = read(BASKETBALL, ({ markets }) => {
    markets[0].outcomes = '["Hosts", "Others"]'
    markets[1].outcomes = '["HOS", "VIS"]'
    markets[2].line = 210
  })
  expect(offers).toEqual(['Spread: Hosts (-4.5) 2.85', 'Spread: Visitors (+4.5) 1.51'])
})

it.each([
  [FOOTBALL, { score: '2-1', period: '2H', elapsed: '70' }, 'Reds – Blues', "2-1 70'"],
  [BASKETBALL, { score: '19-18', period: 'Q1', elapsed: '02:40' }, 'Hosts – Visitors', '18-19 Q1 02:40'],
  [FOOTBALL, { score: '000-000|0-2|Bo3', period: '2/3' }, 'Reds – Blues', '0-2 2/3'],
  [
    FOOTBALL,
    { score: '6-2, 7-6(7-5), 1-3', period: 'S3', tags: [{ id: '864' }] },
    'Reds – Blues',
    '2-0 S3 1-3',
  ],
  [FOOTBALL, { score: '154/3-120' }, 'Reds – Blues', undefined],
])('puts the home team first in score %#, and offers nothing in play', (spec, progress, title, expected) => {
  const { game, score, offers } = read({ ...spec, progress })
  expect([game.title, score && `${score.home}-${score.away} ${score.clock}`, offers]).toEqual([
    title,
    expected,
    [],
  ])
})

it('never throws on an event with any one field replaced', () => {
  const keys = (row) => fc.constantFrom(...Object.keys(row))
  const [sample] = inventedEvents(0).events
  fc.assert(
    fc.property(
      keys(sample),
      keys(sample.markets[0]),
      fc.jsonValue(),
      fc.boolean(),
      (eventKey, marketKey, value, inMarket) => {
        const { events, leagues } = inventedEvents(0)
        Object.assign(inMarket ? events[0].markets[0] : events[0], {
          [inMarket ? marketKey : eventKey]: value,
        })
        const rows = parseEvents(events, log)
        expect(rows.length).toBeGreaterThanOrEqual(events.length - 1)
        for (const row of rows) {
          const fixture = buildFixture(row, leagues)
          for (const { outcomes } of fixture ? buildConditions(fixture, row.markets) : [])
            for (const outcome of outcomes) expect(outcome.odds > ODDS_ONE).toBe(outcome.active)
        }
      },
    ),
  )
})

it('serves everybody who waits with one read, which begins after they asked', async () => {
  const read = vi.fn(async (ids) => ids.join())
  const ask = shareReads(read, 20)
  expect(await ask(['a'])).toBe('a')
  expect(
    new Set(await Promise.all(Array.from({ length: 500 }, (_, index) => ask([index % 2 ? 'b' : 'a'])))),
  ).toEqual(new Set(['a,b']))
  expect(read).toHaveBeenCalledTimes(2)
})
