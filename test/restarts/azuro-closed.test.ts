import { expect, it } from 'vitest'
import { someAddress } from '../harness/addresses.js'
import { labels } from '../harness/chat.js'
import { plainGames } from '../harness/games.js'
import { startGroup } from '../harness/group.js'
import { htmlError, json } from '../harness/proxy.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const WELSH_GAME = {
  teams: ['Trefelin FC', 'Flint Town United'],
  startsIn: 86_400 * 30,
  markets: [
    {
      title: 'Match Result',
      outcomes: [
        { title: 'Trefelin FC', odds: '3.4' },
        { title: 'Draw', odds: '3.5' },
        { title: 'Flint Town United', odds: '1.98' },
      ],
    },
  ],
}

const testEnv = useTestEnv({
  timings: { indexPoll: 600, chainResultsPoll: 400, azuroHealthPoll: 500 },
  bot: false,
  games: [...plainGames(40), WELSH_GAME],
})

const WARNING = /^⚠️ Azuro is not taking bets/
const PAYOUT_READ = /eth_call.*25aa820b/

const warns = async (player) => WARNING.test((await player.say('/wallet', { expected: 'Your wallet' })).text)

async function withOpenBet(picksOf = (game) => game.home) {
  await testEnv.startBot()
  const [player, game] = [await testEnv.player(), testEnv.game()]
  await player.bet(picksOf(game))
  return { player, game, betId: (await player.betsOnChain())[0].betId }
}

it('pays 9.90 on 5 USDT at 1.98, with every Azuro host answering 404 from the moment that the bet is placed', async () => {
  await testEnv.startBot()
  const player = await testEnv.player()
  const members = await startGroup(testEnv, [player])
  await members.tap(player, 'Share my bets')
  await player.say('Flint Town')
  for (const label of ['Trefelin FC – Flint Town United', 'Flint Town United 1.98', /^5 USDT/])
    await player.tap(label)
  const closeAtOnce = async ({ forward }) => {
    const reply = await forward()
    testEnv.world.closeAzuro(true)
    testEnv.pinwin.on(/./, () => htmlError(404))
    return reply
  }
  testEnv.azuro.on(/^POST \S+\/bet\/orders/, closeAtOnce)
  await player.seeOn(await player.tap('Confirm bet'), 'Bet placed')

  await testEnv.world.finishGame(testEnv.world.catalogue.games().at(-1).gameId, 'win')
  const notice = await player.see(/Bet #\d+ won/)
  expect(notice.text).toMatch(/✅ Trefelin FC – Flint Town United.*pays 9\.90 USDT/s)
  await members.chat.see('won at 1.98')
  expect((await player.claim(notice)).text).toContain('Claimed: 9.90')
  expect((await player.say('/bets')).text).toMatch(/Settled bets.*paid 9\.90/s)
  expect((await player.say('/stats')).text).toContain('Profit: +4.90')
  const to = someAddress()
  await player.withdraw(`all ${to}`)
  expect((await testEnv.world.chain.balances(to)).usdt).toBe(104_900_000n)
})

it.each([
  ['a lost single', ['away'], /lost\n❌/],
  ['a void single', ['void'], /is void\n↩️.*Refund due: 5\.00/s],
  ['a won combo', ['home', 'home'], /won\n✅.*\n✅.*pays 17\.309655/s],
  ['a combo with a void leg', ['void', 'home'], /won\n↩️.*\n✅.*at 1\.85, pays 9\.25/s],
  ['a lost combo, which the protocol redeems itself', ['home', 'draw'], /lost\n✅.*\n❌/s],
  ['a combo that is lost before its last game', ['away', undefined], /lost\n❌.*\n⏳/s],
])('reads %s from the chain', async (_name, winners, expected) => {
  await testEnv.startBot()
  const player = await testEnv.player()
  const games = winners.map(() => testEnv.game())
  await player.bet(games.map((game) => game.home))
  testEnv.world.closeAzuro(true)
  for (const [index, game] of games.entries()) if (winners[index]) await game.settle(winners[index])
  expect((await player.see(/Bet #\d+ (won|lost|is void)/)).text).toMatch(expected)
})

it.each([
  ['is frozen', () => testEnv.world.index.freeze(true)],
  ['lacks the bet', () => testEnv.index.edit(/./, ({ data }) => void data.v3Bets.splice(0))],
])('posts a result once while the index %s, and does not take it back', async (_name, breakIndex) => {
  const { player, game, betId } = await withOpenBet()
  breakIndex()
  await game.settle('home')
  await player.see('pays 9.25')
  // An index that is up to date and still wrong about this one bet.
  testEnv.world.index.override(betId, { status: 'Accepted', result: null, rawPayout: null })
  await testEnv.liftFaults()
  await testEnv.passes(testEnv.index, /_change_block/, 4)
  await testEnv.noticesSent()
  expect(player.all(/won|Correction/)).toHaveLength(1)
  expect((await player.say('/bets')).text).toContain('pays 9.25')
})

it('corrects a result from the chain when the chain itself changes it', async () => {
  const { player, game, betId } = await withOpenBet()
  testEnv.world.index.freeze(true)
  await game.settle('away')
  await player.see(/Bet #\d+ lost/)
  await testEnv.world.chain.voidBet(betId)
  testEnv.world.index.freeze(false)
  expect((await player.see('Correction')).text).toContain('Refund due: 5.00')
})

it.each([
  ['a win', ({ game }) => game.settle('home'), false, /won.*paid 9\.25/s],
  ['a win whose logs are pruned', ({ game }) => game.settle('home'), true, /won.*paid 9\.25/s],
  ['a rejected bet', ({ betId }) => testEnv.world.chain.voidBet(betId), false, /void.*Refunded: 5\.00/s],
])('reports %s that somebody else claimed while the bot was down', async (_name, end, pruned, expected) => {
  const bet = await withOpenBet()
  await testEnv.stopBots()
  testEnv.world.closeAzuro(true)
  await end(bet)
  await testEnv.world.chain.claimElsewhere(bet.betId)
  await testEnv.finalize()
  if (pruned) testEnv.world.chain.pruneLogs(Number(await testEnv.world.chain.rpc('eth_blockNumber')) + 1)
  await testEnv.startBot()
  expect(labels(await bet.player.see(expected))).toEqual(['📋 My bets'])
})

it('shows a bet as settled as soon as /claim has paid it', async () => {
  const { player, game } = await withOpenBet()
  testEnv.world.closeAzuro(true)
  await testEnv.scheduleJobs('chain-%', 3_600)
  await game.settle('home')
  await player.say('/claim', { expected: 'Confirm your claim' })
  await player.seeOn(await player.tap('Confirm claim'), 'Claimed: 9.25')
  expect((await player.say('/bets', { expected: /bets/ })).text).toMatch(/Settled bets.*paid 9\.25/s)
  expect((await player.say('/stats', { expected: 'Your record' })).text).toContain('Profit: +4.25')
  await testEnv.scheduleJobs('%')
})

it('finds one result among 20,000 open bets in a few multicalls', async () => {
  const { player, game, betId } = await withOpenBet()
  await testEnv.stopBots()
  await testEnv.sql`insert into bets (id, player_id, bet_id, legs, stake, odds, hash, placed_at)
    select -n, player_id, (9000000 + n)::text, jsonb_set(legs, '{0,conditionId}', '"6"'), stake, odds, hash, placed_at
    from bets, generate_series(1, 20000) n where bet_id = ${betId}`
  await testEnv.sql`update routines set cursor = -20001 where id = 'chain-results'`
  testEnv.world.closeAzuro(true)
  await testEnv.startBot()
  await game.settle('home')
  testEnv.rpc.reset()
  await player.see('pays 9.25')
  // Reading every bet would take 200.
  expect(testEnv.rpc.seen(PAYOUT_READ).length).toBeLessThan(30)
  await testEnv.sql`delete from bets where id < 0`
})

it('warns before the deposit address when the feed has never answered, and tells the admins once', async () => {
  const admin = testEnv.visitor()
  await testEnv.sql`delete from alerts`
  testEnv.world.closeAzuro(true)
  await testEnv.startBot({ ADMIN_IDS: String(admin.id) })
  // The alert is first refused, since the admin has never written to the bot.
  await until(() => testEnv.botApi.seen(/sendMessage.*not taking bets/).length > 0)
  await testEnv.drain()
  await admin.say('/help', { expected: 'How Sideline works' })
  const player = await testEnv.player({ usdt: '0', pol: '0' })
  expect(player.screen.text).toMatch(WARNING)
  expect(player.everything.join()).not.toContain('Put some USDT in')
  for (const command of ['/start', '/sports', 'harbour']) {
    const { text } = await player.say(command)
    expect(text).toContain('Azuro is not taking bets')
    expect(text).not.toMatch(/in a minute|Open Wallet for its address/)
  }
  await admin.see('Azuro is not taking bets')

  await testEnv.stopBots()
  await testEnv.startBot({ ADMIN_IDS: String(admin.id) })
  await testEnv.passes(testEnv.azuro, /games-by-filters/, 3)
  testEnv.world.closeAzuro(false)
  await admin.see('Azuro lists games again')
  expect(admin.all('Azuro is not taking bets')).toHaveLength(1)
  expect(await warns(player)).toBe(false)
})

it('takes an outage for a passing one until it has lasted a minute', async () => {
  await testEnv.startBot()
  const player = await testEnv.player()
  expect(await warns(player)).toBe(false)
  testEnv.azuro.on(/market-manager/, () => htmlError(502))
  await testEnv.passes(testEnv.azuro, /games-by-filters/, 2)
  expect(await warns(player)).toBe(false)
  expect((await player.say('/sports')).text).toContain('Try again in a minute')
  await testEnv.world.skip(61)
  expect(await warns(player)).toBe(true)
  expect((await player.say('/sports')).text).not.toContain('in a minute')
})

it('stops saying "in a minute" when the order API alone stays down', async () => {
  await testEnv.startBot()
  const player = await testEnv.player()
  await player.pick(testEnv.game().home)
  testEnv.azuro.on(/\/bet\//, () => htmlError(503))
  expect((await player.say('5')).text).toContain('Try again in a minute')
  await testEnv.world.skip(61)
  expect((await player.say('5')).text).toContain('Azuro is not taking bets')
})

it.each([
  ['no game', () => testEnv.azuro.on(/games-by-filters/, () => json({ page: 1, perPage: 10, total: 0 }))],
  [
    'only games that began days ago',
    () =>
      testEnv.azuro.edit(/games-by-filters/, ({ games = [] }) => {
        for (const game of games) game.startsAt = String(Math.floor(testEnv.world.now() / 1000) - 9 * 86_400)
      }),
  ],
])('warns when the feed lists %s', async (_name, empty) => {
  await testEnv.startBot()
  const player = await testEnv.player()
  empty()
  await until(() => warns(player))
  expect(player.screen.text).toContain(player.address)
})
