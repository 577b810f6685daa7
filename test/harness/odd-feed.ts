import { expect } from 'vitest'
import { market } from './games.js'

const ODD = [
  '<b>x</b>',
  'Tom & Jerry &amp;',
  '👨‍👩‍👧‍👦⚽'.repeat(30),
  'نادي الهلال \u202eالسعودي',
  'L'.repeat(900),
  '"; drop table--',
  '{ $x } \\u0041',
  'מכבי\n\0תל אביב',
]
const name = (index) => `${ODD[index % ODD.length]} ${index}`
const outcomes = (count, from) =>
  Array.from({ length: count }, (_, index) => [name(from + index), String(1.1 + index).slice(0, 4)])

/** Games with the worst names and sizes that a feed could send. */
export const ODD_GAMES = Array.from({ length: 44 }, (_, index) => ({
  sport: name(index % 2),
  country: name(index % 11),
  league: name(index % 13),
  topLeague: index % 5 === 0,
  state: index % 7 === 3 ? 'Live' : 'Prematch',
  teams: [name(index), name(index + 4)],
  turnover: 100 - index,
  startsIn: 86_400 + index * 3_000,
  markets: Array.from({ length: index === 0 ? 300 : 3 }, (_, at) =>
    market(name(index + at), ...outcomes(at === 1 ? 43 : 3, index + at)),
  ),
}))

export const tappable = (message) => message.buttons.flat().filter((button) => button.callback_data)

/** The last tap met no fault and no dead end. */
export function expectSound(player) {
  expect(player.toast ?? '').not.toMatch(/went wrong|no longer works|ha fallado|ya no funciona/)
  expect(tappable(player.screen).length, `a dead end:\n${player.screen.text}`).toBeGreaterThan(0)
}
