import { expect, it } from 'vitest'
import { buttonOn, labels } from '../harness/chat.js'
import { market } from '../harness/games.js'
import { useTestEnv } from '../harness/use-test-env.js'

const result = (home, away) => market('Match Result', [away, '4.2'], ['Draw', '3.6'], [home, '1.85'])
const game = (home, away, more) => ({
  teams: [home, away],
  startsIn: 86_400 * 3,
  markets: [result(home, away)],
  ...more,
})
const yesOrNo = (title) => market(title, ['Yes', '2'], ['No', '1.8'])
const LONG = 'Borussia Mönchengladbach'
const total = (line) => [
  { title: `Over (${line})`, odds: '2' },
  { title: `Under (${line})`, odds: '1.8' },
]

const testEnv = useTestEnv({
  games: [
    game('Harbour', 'Northgate'),
    game('Copperfield', 'Whitmoor', { state: 'Live', startsIn: -3_600 }),
    game('Kingsmere', 'Eastwick', { startsIn: 2_400 }),
    game('Redcliff', 'Ashmoor', { startsIn: 2_400 + 3_600 }),
    game(LONG, 'Wolverhampton Wanderers', {
      markets: [
        result(LONG, 'Wolverhampton Wanderers'),
        { title: 'Total Corners', lines: [10.5, 8.5, 9.5].map(total) },
        market('Correct Score', ['2-0', '9'], ['Other', '4'], ['0-1', '8'], ['1-0', '7']),
        ...['1st', '2nd'].flatMap((half) =>
          ['Clean Sheet', 'To Win To Nil', 'To Score Twice', 'To Score Thrice'].map((name) =>
            yesOrNo(`${half} Half - ${LONG} ${name}`),
          ),
        ),
      ],
    }),
  ],
})

const idOf = (team) => testEnv.world.catalogue.games().find(({ title }) => title.startsWith(team)).gameId
const openGame = (player, team) => player.say(`/start g_${idOf(team)}`)

it('bets in three taps from a list, whose odds take one request for all who look', async () => {
  const [player, other] = [await testEnv.player(), await testEnv.player()]
  await player.say('/live')
  testEnv.azuro.reset()
  const list = await player.tap('All')
  await other.say('/live')
  await other.tap('All')
  expect(testEnv.azuro.seen(/conditions-by-game/)).toHaveLength(1)
  expect(list.text.match(/Harbour/g)).toHaveLength(1)
  const at = list.buttons.findIndex(([{ text }]) => text.includes('Harbour – Northgate ›'))
  expect(list.buttons[at + 1].map(({ text }) => text.slice(0, 8))).toEqual([
    '1 · 1.85',
    'X · 3.60',
    '2 · 4.20',
  ])
  expect(new Set(labels(list)).size).toBe(labels(list).length)
  const slip = await player.press(list.buttons[at + 1][0].callback_data)
  expect(slip.text).toMatch(
    /Match Result: Harbour[\s\S]*Balance 100\.00 USDT\nReturns: 1\s→\s1\.85 · 5\s→\s9\.25/,
  )
  await player.tap(/^5 USDT/)
  await player.tap('Confirm bet')
  await player.see('Bet placed')

  expect((await player.say('/bets')).text).toMatch(/Harbour · 1\.85 · \d{4}-\d\d-\d\d \d\d:\d\d/)
  testEnv.world.catalogue.postpone(idOf('Harbour'), 86_400)
  await testEnv.world.skip(60)
  expect((await player.say('/bets')).text).toContain('Postponed to')
})

it('shows a fresh score in the list, on the game and on an open bet, and no stale one', async () => {
  const player = await testEnv.player()
  const setScore = (score) => testEnv.world.statistics.setScore(idOf('Copperfield'), score)
  const card = await openGame(player, 'Copperfield')
  setScore({ home: 2, away: 1, minute: 63 })
  await player.seeOn(card, /Copperfield 2–1 Whitmoor\n.*🔴 63'/)
  expect((await player.say('/live')).text).toContain("Copperfield 2–1 Whitmoor · 🔴 63'")
  await player.say('5 on copperfield')
  await player.tap('Confirm bet')
  await player.see('Bet placed')
  expect((await player.say('/bets')).text).toContain("2–1 🔴 63'")
  setScore({ home: 2, away: 1, minute: 63, ageSeconds: 600 })
  await player.seeOn(card, 'Copperfield – Whitmoor')
})

it('groups markets, orders lines and scores, and tells long names apart', async () => {
  const player = await testEnv.player()
  await openGame(player, LONG)
  const groups = await player.tap('All 11 markets')
  expect(labels(groups).slice(0, -2)).toEqual([
    'Main (1)',
    'Goals, totals (1)',
    '1st half (4)',
    '2nd half (4)',
    'Corners (1)',
  ])
  const open = (label) => player.press(buttonOn(groups, label).callback_data)
  const half = labels(await open('1st half')).slice(0, -2)
  expect(new Set(half).size).toBe(4)
  expect(half.join()).not.toMatch(/…|\(2\)/)
  await open('Corners')
  expect(
    labels(await player.tap('Total Corners'))
      .join()
      .match(/(?<=Over \()[\d.]+/g),
  ).toEqual(['8.5', '9.5', '10.5'])
  await open('Goals')
  expect(labels(await player.tap('Correct Score')).slice(0, 4)).toEqual([
    '0-1 8.00',
    '1-0 7.00',
    '2-0 9.00',
    'Other 4.00',
  ])
})

it('leads from a deposit to the waiting slip', async () => {
  const player = await testEnv.player({ usdt: '0', pol: '0' })
  await player.say('redcliff to win')
  await testEnv.world.fund({ address: player.address, usdt: '20', pol: '0' })
  await testEnv.drain()
  const notice = await player.see('💰')
  expect((await player.tap('Slip')).text).toContain('Balance 20.00 USDT')
  expect(player.current(notice).text).toContain('💰')
})

it("has Today and Tomorrow follow the player's clock", async () => {
  const player = await testEnv.player()
  // A clock on which midnight falls between the two games that start soonest.
  const offset = Math.round((23 * 60 - ((testEnv.world.now() / 60_000) % 1_440)) / 15) * 15
  await player.say('/settings')
  await player.tap('Time zone: UTC')
  expect((await player.say('soon')).text).toContain('cannot read that as a time')
  await player.say(new Date(testEnv.world.now() + offset * 60_000).toISOString().slice(11, 16))
  await player.say('/live')
  const teamsOn = async (day) => (await player.tap(day)).text.match(/Kingsmere|Redcliff/g)
  expect(await teamsOn('Today')).toEqual(['Kingsmere'])
  expect(await teamsOn('Tomorrow')).toEqual(['Redcliff'])
})

it('reminds once of a kick-off, only those who asked, and nobody on a break', async () => {
  const [asked, silent, resting] = [await testEnv.player(), await testEnv.player(), await testEnv.player()]
  for (const player of [asked, silent, resting]) {
    await openGame(player, 'Redcliff')
    await player.tap('Follow')
    await player.tap('Follow Ashmoor')
    if (player !== silent) await player.tap('reminders are off')
  }
  expect((await asked.say('/teams')).text).toContain('Redcliff – Ashmoor')
  await testEnv.sql`insert into exclusions (user_id, until) values (${resting.id}, now() + interval '1 day')`
  for (const seconds of [0, 4_500, 100]) {
    await testEnv.world.skip(seconds)
    await testEnv.scheduleJobs('kickoffs')
    await testEnv.drain()
    expect([asked, silent, resting].map((player) => player.all('starts at').length)).toEqual([
      seconds ? 1 : 0,
      0,
      0,
    ])
  }
})
