import { expect, it } from 'vitest'
import { labels } from '../harness/chat.js'
import { plainGames } from '../harness/games.js'
import { json } from '../harness/proxy.js'
import { useTestEnv } from '../harness/use-test-env.js'

const game = (name, startsIn, turnover) => ({
  ...plainGames(1)[0],
  teams: [name, 'Visitors'],
  league: 'Lagging League',
  startsIn,
  turnover,
})
const BEGUN = Array.from({ length: 120 }, (_, index) => game(`Begun ${index}`, -3 * 3_600, 900))

const testEnv = useTestEnv({ bot: false, games: [...plainGames(30), game('Imminent', 3_000, 800), ...BEGUN] })

const POST = /^POST \S+\/bet\/orders/

async function freshBot() {
  await testEnv.startBot()
  return testEnv.player()
}

function firstPick(team) {
  const { gameId } = testEnv.world.catalogue.games().find(({ title }) => title.startsWith(`${team} `))
  return { gameId, conditionId: testEnv.world.catalogue.conditions(gameId)[0].conditionId, outcomeId: '2' }
}

it.each([
  ['a 409', () => json({ statusCode: 409, error: 'BadData', message: ['Not available'] }, 409)],
  ['a largest stake of zero', () => json({ response: { maxBet: 0 } })],
])('names the pick of a combo for which the calculation answers %s', async (_name, refuse) => {
  const player = await freshBot()
  const [fine, suspended] = [testEnv.game(), testEnv.game()]
  for (const { home } of [fine, suspended]) await player.pick(home)
  testEnv.azuro.on(new RegExp(`bet/calculation.*${suspended.home.conditionId}`), refuse)
  const { text } = await player.say('5')
  expect(text).toMatch(new RegExp(`suspended.*${suspended.title}\nMatch Result`, 's'))
  expect(text).not.toContain(fine.title)
  await player.tap('Remove')
  expect((await player.say('5')).text).toMatch(new RegExp(`Confirm your bet\n${fine.title}`))
})

it.each([
  [{ error: 'TooHighMinPrice' }, 'odds fell below'],
  [{ error: 'Conflict', message: 'Condition is not active' }, 'suspended or closed'],
  [{ error: 'Conflict', message: ['stake', 'TooHighStake'] }, 'more than this market can take'],
  [{ error: 'Other', message: 'Game already started' }, 'already started'],
  [{ message: ['RiskExceeded'] }, 'risk limits'],
])("takes a 409 with %o on an order's first POST for a refusal", async (body, words) => {
  const player = await freshBot()
  testEnv.azuro.on(POST, () => json({ statusCode: 409, ...body }, 409))
  const card = await player.confirm(testEnv.game().home)
  expect((await player.seeOn(card, 'Not placed')).text).toContain(words)
  expect(testEnv.azuro.seen(POST)).toHaveLength(1)
})

it('quotes every part of a message that is a list', async () => {
  const player = await freshBot()
  testEnv.azuro.on(POST, () => json({ message: ['first fault', 'second fault'] }, 400))
  const card = await player.confirm(testEnv.game().home)
  expect((await player.seeOn(card, 'Not placed')).text).toContain('first fault; second fault')
})

it.each([{ error: 'Conflict' }, { error: 'BadData', message: ['Order already exists'] }])(
  'leaves the outcome open after a 409 with %o',
  async (body) => {
    const player = await freshBot()
    testEnv.world.relayer.script('hold')
    testEnv.azuro.on(POST, ({ forward }) => forward().then(() => json(body, 409)), 1)
    const card = await player.confirm(testEnv.game().home)
    await player.seeOn(card, 'Sent to Azuro')
    testEnv.world.relayer.release()
    await player.seeOn(card, 'Bet placed')
    expect(player.everything.join()).not.toContain('Not placed')
  },
)

it('leaves out hidden lines and outcomes, even those that call themselves active', async () => {
  const player = await freshBot()
  const { gameId, draw, away, score } = testEnv.game()
  testEnv.world.catalogue.hide({ conditionId: score.conditionId })
  testEnv.world.catalogue.hide(draw)
  testEnv.world.catalogue.offer(away).outcome.hidden = true
  const shown = labels(await player.say(`/start g_${gameId}`)).join()
  expect(shown).toMatch(/Home \d+ 1\.85/)
  expect(shown).not.toMatch(/Draw|Away|Correct Score|🔒/)
  for (const pick of [score, draw, away]) expect((await player.pick(pick)).text).toContain('cannot be picked')
})

it('locks an outcome that is hidden after it was shown, and drops it some minutes later', async () => {
  const player = await freshBot()
  const { gameId, draw } = testEnv.game()
  const open = async () => labels(await player.say(`/start g_${gameId}`)).join()
  expect(await open()).toContain('Draw 3.60')
  testEnv.world.catalogue.hide(draw)
  await testEnv.world.skip(31)
  expect(await open()).toContain('Draw 🔒')
  await testEnv.world.skip(240)
  expect(await open()).not.toContain('Draw')
})

it('lists no game that has begun but is still marked Prematch, however many there are', async () => {
  const player = await freshBot()
  expect(labels(await player.say('/start')).join()).toContain('Imminent')
  await player.tap('Today')
  await player.tap('All')
  expect(player.screen.text).toContain('Imminent')
  await player.say('Lagging League')
  await player.say('Begun')
  expect(player.screen.text).toContain('Nothing matches')
  expect(player.everything.join()).not.toMatch(/Begun \d/)

  const pick = firstPick('Begun 0')
  expect((await player.say(`/start g_${pick.gameId}`)).text).toContain('Betting paused')
  expect((await player.pick(pick)).text).toContain('cannot be picked')
})

it('gives no card for a pick whose game has kicked off since it was picked', async () => {
  const player = await freshBot()
  await player.pick(firstPick('Imminent'))
  await testEnv.world.skip(3_001)
  expect((await player.say('5')).text).toContain('🔒 closed')
  expect(testEnv.pinwin.seen(/agent/)).toEqual([])
})
