import { beforeAll, expect, it } from 'vitest'
import { buttonOn, labels } from '../harness/chat.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ games: undefined })
let player
beforeAll(async () => {
  player = await testEnv.player()
})

const gamesOn = (message) =>
  labels(message)
    .filter((label) => label.includes(' – '))
    .map((label) => label.replace(/^\d+ +| ›$/g, ''))
const gameNamed = (team) => testEnv.world.catalogue.games().find(({ title }) => title.startsWith(team))

function mainPick(team) {
  const condition = testEnv.world.catalogue
    .conditions(gameNamed(team).gameId)
    .find(({ title }) => title === 'Match Result')
  return {
    conditionId: condition.conditionId,
    outcomeId: condition.outcomes.find(({ title }) => title === team).outcomeId,
  }
}

async function everyPage(read) {
  const found = read(player.screen)
  while (buttonOn(player.screen, '▶')) found.push(...read(await player.tap('▶')))
  return found
}

it('goes from home to a placed bet in four taps, and then shows it on home', async () => {
  expect((await player.say('/start')).text).toMatch(/Balance: 100\.00 USDT\nOpen bets: 0/)
  for (const label of ['Harbour City – Northgate', 'Harbour City 1.85', /^5 USDT/, 'Confirm bet'])
    await player.tap(label)
  const receipt = await player.see('Bet placed')
  expect((await player.tap('Home')).text).toMatch(/Balance: 95\.00 USDT\nOpen bets: 1/)
  expect(player.current(receipt).text).toContain('Bet placed')
})

it('keeps apart leagues that share a slug, with top leagues first, and pages through all games', async () => {
  await player.say('/sports')
  const leagues = labels(await player.tap('Football'))
  expect(leagues.slice(0, 4).map((label) => label.startsWith('🏆'))).toEqual([true, true, false, false])
  expect(gamesOn(await player.tap('Premier Division · Iceland')).sort()).toEqual([
    'Hraunborg – Vindheimar',
    'Jökulvík – Eldfjörður',
  ])
  await player.tap('Back')
  await player.tap('Premier Division · England')
  expect(new Set(await everyPage(gamesOn)).size).toBe(14)
})

it("lists today's, tomorrow's and live games, by kick-off or popularity", async () => {
  const day = (seconds) => Math.floor(seconds / 86_400)
  const expected = (keep, order) =>
    testEnv.world.catalogue
      .games()
      .filter(keep)
      .sort(order)
      .map(({ title }) => title.replace(' - ', ' – '))
  const onDay = (offset) => (game) =>
    game.state === 'Prematch' && day(game.startsAt) === day(testEnv.world.now() / 1000) + offset
  await player.say('/start')
  await player.tap('Today')
  expect((await everyPage(gamesOn)).sort()).toEqual(expected(onDay(0)).sort())
  await player.tap('Tomorrow')
  const starts = (await everyPage(gamesOn)).map((title) => Number(gameNamed(title.split(' – ')[0]).startsAt))
  expect(starts).toEqual(
    testEnv.world.catalogue
      .games()
      .filter(onDay(1))
      .map(({ startsAt }) => Number(startsAt))
      .sort(),
  )
  await player.say('/live')
  expect(await everyPage(gamesOn)).toEqual(
    expected(
      ({ state }) => state === 'Live',
      (a, b) => b.turnover - a.turnover,
    ),
  )
})

it.each([
  ['harbour', 'Harbour City – Northgate'],
  ['/search NORTHGATE vs harbour', 'Harbour City – Northgate'],
  ['atletico penalba', 'Atlético Peñalba – Real Montaña'],
  ['eldfjordur', 'Jökulvík – Eldfjörður'],
  ['EPL', 'Premier Division · England'],
  ['soccer', 'Liga Dorada · Spain'],
])('finds %s', async (typed, label) => {
  expect(labels(await player.say(typed)).join()).toContain(label)
})

it('says when a search finds nothing or is too long, and keeps its text as text', async () => {
  expect((await player.say('<b>zzz</b> & co')).text).toContain('Nothing matches <b>zzz</b> & co')
  expect((await player.say('harbour '.repeat(20))).text).toContain('2 to 64 characters')
  expect(labels(await player.say('harbour')).join()).toContain('Harbour City')
})

it('keeps a favourite league on home', async () => {
  await player.say('liga dorada')
  await player.tap('Liga Dorada')
  await player.tap('☆ Favourite')
  await player.say('/start')
  expect(labels(await player.tap('Leagues'))[0]).toContain('Liga Dorada')
  await player.tap('Liga Dorada')
  await player.tap('⭐ Favourite')
  expect(labels(await player.say('/start'))).not.toContain('⭐ Leagues')
})

it("shows a market's lines together and in order, and a suspended outcome as such", async () => {
  await player.say(`/start g_${gameNamed('Harbour').gameId}`)
  const { buttons } = await player.tap('Total Goals')
  const lines = buttons
    .slice(0, -1)
    .map((row) => row.map(({ text }) => text.split(' ').slice(0, 2).join(' ')))
  const points = lines.map(([over]) => Number(over.split(' ')[1]))
  expect(points.length).toBeGreaterThan(2)
  expect(lines).toEqual(points.toSorted().map((point) => [`Over ${point}`, `Under ${point}`]))
  const [, conditionId, outcomeId] = buttons[0][1].callback_data.split(':')
  testEnv.world.catalogue.setState({ conditionId, outcomeId }, 'Stopped')
  await player.tap('Back')
  await player.tap('Total Goals')
  await player.tap('Under 1.5 🔒')
  expect(player.toast).toContain('cannot be picked')
})

it('names a legacy game from the dictionaries', async () => {
  const game = await player.say(`/start g_${gameNamed('Glenbrae').gameId}`)
  expect(game.text).toContain('Full Time Result')
  expect(labels(game)[0]).toMatch(/^Glenbrae Thistle \d/)
})

it('loads a ready-made combo with one tap', async () => {
  await player.say('/start')
  const label = labels(await player.tap('Combos'))[1]
  expect((await player.tap(label)).text).toMatch(
    new RegExp(`combo of 3.*Combo odds ${label.split(' ').at(-1)}`, 's'),
  )
  await player.tap('Clear')
})

it('keeps cached odds fresh from the stream, and again after it drops', async () => {
  const open = async () => labels(await player.say(`/start g_${gameNamed('Kingsmere').gameId}`))[0]
  await open()
  await until(() => testEnv.world.stream.subscriptions().includes(mainPick('Kingsmere').conditionId))
  await open()
  testEnv.azuro.reset()
  await testEnv.world.setOdds({ ...mainPick('Kingsmere'), odds: '7.77' })
  await expect.poll(open).toBe('Kingsmere 7.77')
  expect(testEnv.azuro.seen(/conditions-by-game-ids/)).toEqual([])

  testEnv.world.stream.dropConnections()
  await testEnv.world.setOdds({ ...mainPick('Kingsmere'), odds: '8.88' })
  await testEnv.drain()
  await until(() => testEnv.world.stream.subscriptions().includes(mainPick('Kingsmere').conditionId))
  expect(await open()).toBe('Kingsmere 8.88')
})

it('updates an open live card with arrows, takes a tap on old odds for its outcome, and then leaves it alone', async () => {
  const pick = mainPick('Copperfield Town')
  await testEnv.world.setOdds({ ...pick, odds: '2' })
  const card = await player.say(`/start g_${gameNamed('Copperfield').gameId}`)
  await testEnv.world.setOdds({ ...pick, odds: '2.5' })
  await expect.poll(() => labels(player.current(card))[0]).toBe('Copperfield Town 2.50 ↑')
  await testEnv.world.setOdds({ ...pick, odds: '1.5' })
  await expect.poll(() => labels(player.current(card))[0]).toBe('Copperfield Town 1.50 ↓')

  expect((await player.tap('Copperfield Town 2.00', card)).text).toContain(
    'Match Result: Copperfield Town · 1.50 ↓ was 2.00',
  )
  await testEnv.world.setOdds({ ...pick, odds: '3' })
  await testEnv.drain()
  expect(player.current(card).text).toContain('Your slip')
})

it('stops following a live game after three minutes, and says so', async () => {
  const card = await player.say(`/start g_${gameNamed('Deportivo').gameId}`)
  await testEnv.world.skip(181)
  await player.seeOn(card, 'no longer updating')
  expect((await player.tap('Refresh')).text).toContain('update by themselves')
})
