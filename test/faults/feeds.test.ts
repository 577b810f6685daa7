import { expect, it } from 'vitest'
import { labels } from '../harness/chat.js'
import { hang, htmlError, json } from '../harness/proxy.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ timings: { indexPoll: 200, chainResultsPoll: 1_000 }, bot: false })

async function freshBot() {
  const app = await testEnv.startBot()
  return { app, player: await testEnv.player() }
}

async function withOpenBet() {
  const { app, player } = await freshBot()
  const game = testEnv.game()
  await player.bet(game.home)
  return { app, player, game, betId: (await player.betsOnChain())[0].betId }
}

const passes = (count) => testEnv.passes(testEnv.index, /v3Bets/, count)

it.each([
  ["a proxy's page with status 200", () => htmlError(200)],
  ['a reply that never comes', hang],
  ['a reply past the size cap', () => json({ sports: [], padding: 'x'.repeat(9 * 2 ** 20) })],
  ['an error inside a 200', () => json({ message: 'oops' })],
])('says that Azuro is down after %s', async (_name, fault) => {
  const { player } = await freshBot()
  testEnv.azuro.on(/navigation/, fault, 1)
  expect((await player.say('/sports')).text).toContain('Azuro is not answering')
  expect((await player.say('/sports')).text).toContain('Choose a sport')
})

it('shows a page with no `games` as empty', async () => {
  const { player } = await freshBot()
  expect((await player.say('/live')).text).toContain('No games')
})

it('skips and logs one malformed game or condition, and shows the rest', async () => {
  const { player } = await freshBot()
  testEnv.azuro.edit(
    /games-by-filters/,
    ({ games }) => void Object.assign(games[0], { startsAt: 'soon', league: null }),
  )
  testEnv.azuro.edit(
    /conditions-by-game-ids/,
    ({ conditions }) => void conditions.unshift(null, { conditionId: 7 }),
  )
  expect(labels(await player.say('/start')).filter((label) => label.includes(' – '))).toHaveLength(4)
  expect(labels(await player.tap(' – '))).toContain('Draw 3.60')
  expect(testEnv.logs.join()).toMatch(/skipped a malformed game.*skipped a malformed condition/s)
})

it('marks a stale list as stale, and never quotes from one', async () => {
  const { player } = await freshBot()
  const game = testEnv.game()
  await player.say('/sports')
  await player.say(`/start g_${game.gameId}`)
  await testEnv.world.skip(120)
  testEnv.azuro.on(/market-manager/, () => htmlError())
  expect((await player.say('/sports')).text).toContain('stale')
  expect((await player.say(`/start g_${game.gameId}`)).text).toContain('stale')
  expect((await player.tap('Draw')).text).toContain('stale')
  expect((await player.say('5')).text).toContain('Azuro is not answering')
  expect(testEnv.pinwin.seen(/agent/)).toEqual([])
})

it('never shows an outage of Polygon as a balance of zero or a bet that cannot be claimed', async () => {
  const { player, game } = await withOpenBet()
  await player.pick(testEnv.game().home)
  await game.settle('home')
  testEnv.rpc.on(/./, () =>
    json({ jsonrpc: '2.0', id: 1, error: { code: -32603, message: 'internal error' } }),
  )
  await player.see('pays 9.25')
  expect((await player.say('/wallet')).text).toContain('balance cannot be read')
  for (const text of ['5', '/claim'])
    expect((await player.say(text)).text).toContain('Polygon cannot be read')
})

it.each([
  [
    'GraphQL errors inside a 200',
    () => testEnv.index.on(/./, () => json({ data: { v3Bets: [] }, errors: [{ message: 'timeout' }] })),
  ],
  ["a proxy's page", () => testEnv.index.on(/./, () => htmlError(200))],
  ['a failed index', () => testEnv.world.index.failing(true)],
])('posts a result through %s, and not again when the index is back', async (_name, breakIndex) => {
  const { player, game } = await withOpenBet()
  breakIndex()
  await game.settle('home')
  await player.see('won')
  await testEnv.liftFaults()
  await passes(6)
  expect(player.all('won')).toHaveLength(1)
})

it('says so when the index lags and Polygon cannot be read either, and catches up with it', async () => {
  const { player, game } = await withOpenBet()
  testEnv.world.index.freeze(true)
  testEnv.rpc.on(/./, () => htmlError())
  await passes(2)
  await game.settle('away')
  await testEnv.world.skip(600)
  await passes(2)
  expect((await player.say('/bets')).text).toMatch(/is open.*Results are delayed/s)
  testEnv.world.index.freeze(false)
  await player.see(/Bet #\d+ lost/)
})

it('skips one malformed bet without hiding the others', async () => {
  const { player, game, betId } = await withOpenBet()
  const other = await testEnv.player()
  await other.bet(game.home)
  testEnv.index.edit(/./, ({ data }) => {
    for (const bet of data.v3Bets) if (bet.betId === betId) bet.selections = 'none'
  })
  await game.settle('home')
  await other.see('won')
  expect(testEnv.logs.join()).toContain('skipped a malformed bet')
  testEnv.index.reset()
  await player.see('won')
})

it('posts results after a day of downtime', async () => {
  const { app, player, game } = await withOpenBet()
  await app.stop()
  await game.settle('home')
  await testEnv.world.skip(86_400)
  await testEnv.world.chain.rpc('anvil_mine', ['0x50', '0x0'])
  await testEnv.startBot()
  await player.claim(await player.see('won'))
  expect(await player.usdt()).toBe('104.25')
})

it('corrects in chat a result that the index corrects, and ignores a replica that is behind', async () => {
  const { player, game, betId } = await withOpenBet()
  testEnv.world.index.override(betId, { status: 'Resolved', result: 'Lost', rawPayout: '0' })
  await player.see(/Bet #\d+ lost/)
  let oldReply
  testEnv.index.edit(
    /_change_block/,
    (reply) => {
      oldReply = reply
    },
    1,
  )
  await until(() => oldReply)
  await game.settle('home')
  testEnv.world.index.override(betId, undefined)
  const correction = await player.see('Correction')
  expect(correction.text).toMatch(/changed an earlier loss.*won.*pays 9\.25/s)
  expect(labels(correction)).toContain('Claim 9.25 USDT')

  testEnv.index.on(/./, () => json(oldReply))
  await passes(3)
  await testEnv.drain()
  expect(player.all('Correction')).toHaveLength(1)
})

it("announces the pool's payout for a combo whose void leg the index overlooks", async () => {
  const { player } = await freshBot()
  const games = [testEnv.game(), testEnv.game()]
  await player.bet(games.map((game) => game.home))
  testEnv.world.index.override((await player.betsOnChain())[0].betId, { rawPayout: '17309655' })
  await games[0].settle('void')
  await games[1].settle('home')
  expect((await player.see('won')).text).toMatch(/· void.*pays 9\.25 USDT/s)
})

it('corrects an amount that it had to take from the index, and a payment that the index takes back', async () => {
  const { player, game, betId } = await withOpenBet()
  const mend = testEnv.rpc.on(/./, () => htmlError())
  testEnv.world.index.override(betId, { rawPayout: '99000000' })
  await game.settle('home')
  await player.see('pays 99.00')
  mend()
  testEnv.world.index.override(betId, undefined)
  await player.see(/Correction.*pays 9\.25/s)
  testEnv.world.index.override(betId, { isRedeemed: true })
  await expect.poll(async () => (await player.say('/bets')).text).toContain('paid 9.25')
  testEnv.world.index.override(betId, undefined)
  await expect.poll(async () => (await player.say('/claim')).text).toContain('Pays 9.25')
})
