import { expect, it } from 'vitest'
import { betRow } from '../../src/clients/azuro/bet-rows.js'
import { buildCondition, conditionRow } from '../../src/clients/azuro/feed-rows.js'
import { parseScores } from '../../src/clients/azuro/score-rows.js'

const TEAMS = ['Harbour City', 'Northgate']

function names(conditionId, title, outcome, spare) {
  const row = (title, outcome) =>
    conditionRow.parse({ conditionId, title, state: 'Active', outcomes: [{ odds: '2', ...outcome }] })
  const { name, outcomes } = buildCondition(row(title, outcome), TEAMS, spare && row(...spare))
  return [name, outcomes[0].name]
}

it('names a legacy condition from the dictionaries', () => {
  expect(names('1006', null, { outcomeId: '29' })).toEqual(['Full Time Result', 'Harbour City'])
  expect(names('3006', '', { outcomeId: '10' })).toEqual(['Handicap', 'Northgate (1.5)'])
  expect(names('1006', null, { outcomeId: '99999999' })).toEqual(['1006', '99999999'])
})

it('never asks the dictionaries about a modern condition', () => {
  expect(names('6006', 'Corners', { outcomeId: '1', title: 'Over 10.5' })).toEqual(['Corners', 'Over 10.5'])
  expect(names('6006', 'null', { outcomeId: '1' }, ['Corners', { outcomeId: '1', title: 'Over' }])).toEqual([
    'Corners',
    'Over',
  ])
  expect(names('5006', null, { outcomeId: '29', title: 'null' })).toEqual(['5006', '29'])
})

const bet = (fields, selection = {}, condition = {}) =>
  betRow.parse({
    id: '0xcore_7',
    betId: '7',
    actor: `0x${'a'.repeat(40)}`,
    status: 'Accepted',
    rawAmount: '5000000',
    odds: '2',
    isRedeemed: false,
    isCashedOut: false,
    createdTxHash: `0x${'1'.repeat(64)}`,
    createdBlockTimestamp: '1',
    selections: [
      {
        odds: '2',
        outcome: {
          outcomeId: '1',
          result: 'Won',
          condition: { conditionId: '6', gameId: '1', status: 'Resolved', ...condition },
        },
        ...selection,
      },
    ],
    ...fields,
  })

it('reads a cashed-out bet as that, however it goes on to settle', () => {
  const kept = { status: 'Resolved', result: 'Won', rawPayout: '10000000' }
  expect(bet({ ...kept, isCashedOut: true, cashout: { rawPayout: '4000000' } })).toMatchObject({
    state: 'cashed-out',
    payout: 4_000_000n,
  })
})

it('reads a void leg in both of its forms', () => {
  expect(bet({}, { result: 'Canceled' }).legs[0].result).toBe('void')
  expect(bet({}, { result: null }, { status: 'Canceled' }).legs[0].result).toBe('void')
})

it.each([
  [
    'football',
    { stats: { goals: { h: '2', g: 1 } }, timeline: [{ minute: 63 }, { minute: 9 }], scoreBoard: {} },
    { home: 2, away: 1, clock: "63'" },
  ],
  [
    'basketball',
    { scoreBoard: { total: { h: 80, g: '77' }, state: 'Q4', time: '03:00' } },
    { home: 80, away: 77, clock: 'Q4 03:00' },
  ],
  [
    'tennis',
    { scoreBoard: { sets: { h: 0, g: 1 }, s2: { h: 3, g: 2 }, s3: { h: -1, g: -1 }, state: 'S2' } },
    { home: 0, away: 1, clock: 'S2 3–2' },
  ],
  ['a game with no goals recorded', { stats: { goals: { h: -1, g: -1 } } }, undefined],
  ['a game with no statistics', null, undefined],
])('reads the score of %s', (_name, live, score) => {
  const scoreWhen = (status) => parseScores([{ id: '1', fixture: { status }, live }])[0].score
  expect(scoreWhen('In progress')).toEqual(score)
  expect(scoreWhen('Finished')).toBeUndefined()
})
