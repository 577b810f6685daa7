import { afterEach, expect, it } from 'vitest'
import { labels } from '../harness/chat.js'
import { expectExactLedger, expectOnlyPlayScreens } from '../harness/play.js'
import { htmlError } from '../harness/proxy.js'
import { useTestEnv } from '../harness/use-test-env.js'

const football = (home, away, startsInHours = 48, rest = {}) => ({
  sport: 'football',
  teams: [home, away],
  startsInHours,
  asks: [0.41, 0.32, 0.29],
  ...rest,
})

const testEnv = useTestEnv({
  env: { REAL_MONEY: 'off', PLAY_FEED: 'polymarket' },
  polymarketGames: [
    football('Lowland', 'Highmoor'),
    football('Ashby', 'Birchwood'),
    football('Cliffside', 'Dunmore'),
    football('Elmstead', 'Fernhill', 1),
    football('Glenrock', 'Ivybridge', -1, { progress: { score: '1-0', period: '2H', elapsed: '58' } }),
    { sport: 'basketball', teams: ['Herons', 'Foxes'], startsInHours: 48, asks: [0.41] },
    // Enough for a second page.
    ...Array.from({ length: 60 }, (_, index) => football(`Town${index}`, `Village${index}`, 72)),
    football('Juniper', 'Kestrel', 96),
  ],
})

afterEach(async () => {
  await expectExactLedger(testEnv)
})

const newcomer = () => testEnv.visitor().joinForPoints()

function marketOf(team, type = 'moneyline') {
  const markets = testEnv.world.polymarket.listing.events
    .filter(({ title }) => title.includes(team))
    .flatMap((event) => event.markets)
  return markets.find(
    (market) => market.sportsMarketType === type && (market.groupItemTitle ?? team) === team,
  )
}

async function resolve(market, payouts) {
  testEnv.world.polymarket.resolve(market.id, payouts)
  await testEnv.drain()
}

it('pays 344 for 100 at 3.44, only once the result is final, and calls nobody but Polymarket', async () => {
  const player = testEnv.visitor()
  expect((await player.say('/start')).text).toContain('for points')
  await player.tap(/18/)
  expect((await player.playBet('100 on Highmoor')).text).toMatch(
    /Polymarket odds[\s\S]*Odds 3\.44[\s\S]*Returns 344 points/,
  )
  testEnv.world.polymarket.propose(marketOf('Highmoor').id)
  await testEnv.drain()
  expect(await player.points()).toBe('900')
  expect((await player.say('100 on Highmoor')).text).not.toContain('Confirm your')
  await resolve(marketOf('Highmoor'), ['1', '0'])
  await player.see('paid 344 points')
  expect(await player.points()).toBe('1,244')

  for (const text of ['/wallet', '/real', '/withdraw', '/claim', `/inspect 0x${'1'.repeat(40)}`, '/help'])
    await player.say(text)
  await player.press('j')
  expectOnlyPlayScreens(player)
  expect(await testEnv.sql`select from wallets`).toHaveLength(0)
  for (const service of ['rpc', 'pinwin', 'azuro', 'index']) expect(testEnv[service].seen(/./)).toEqual([])
  expect(
    testEnv.telegram
      .commands('en', 'private')
      .map(({ command }) => command)
      .join(),
  ).not.toMatch(/wallet|withdraw|claim|real/)
})

it('offers spreads and totals on either side, refunds a 50-50, and holds what it does not understand', async () => {
  const player = await newcomer()
  expect((await player.playBet('10 points on ashby +1.5')).text).toMatch(
    /Spread: Ashby \(\+1\.5\)[\s\S]*Odds 1\.51/,
  )
  expect((await player.playBet('under 210.5 points herons 20 and cliffside to win')).text).toMatch(
    /Foxes – Herons\nTotal Points: Under 210\.5 · 2\.04/,
  )
  await resolve(marketOf('Ashby', 'spreads'), ['0.7', '0.3'])
  await resolve(marketOf('Cliffside'), ['0.5', '0.5'])
  expect(await player.points()).toBe('970')
  await resolve(marketOf('Ashby', 'spreads'), ['0.5', '0.5'])
  await resolve(marketOf('Herons', 'totals'), ['0', '1'])
  expect(await player.points()).toBe('1,020.80')
})

it('lists games from every page and of V2 with their odds, and live ones with a score and no bets', async () => {
  const player = await newcomer()
  for (const event of testEnv.world.polymarket.listing.events.slice(-2))
    for (const market of event.markets) market.version = 'v2'
  await testEnv.world.skip(31)
  expect(labels(await player.say('juniper'))).toEqual(
    expect.arrayContaining(['1 · 2.43', 'X · 3.12', '2 · 3.44']),
  )
  expect((await player.say('/live')).text).toContain("Glenrock 1–0 Ivybridge · 🔴 58'")
  expect((await player.tap('Glenrock')).text).toMatch(/1–0[\s\S]*closed at kick-off/)
  expect((await player.say('10 on glenrock')).text).not.toContain('Confirm your')
})

it('asks the feed no more for thirty players than for one', async () => {
  const players = await Promise.all(Array.from({ length: 30 }, newcomer))
  async function countRequests(some) {
    await testEnv.world.skip(61)
    testEnv.gamma.reset()
    await Promise.all(
      some.map(async (player) => {
        await player.say('/sports')
        for (const label of ['Football', 'Island Cup', 'Cliffside']) await player.tap(label)
      }),
    )
    return testEnv.gamma.seen(/\/events/).length
  }
  const forOne = await countRequests(players.slice(0, 1))
  expect(forOne).toBeGreaterThan(0)
  expect(await countRequests(players)).toBe(forOne)
})

it("keeps the other games' odds when one game cannot be read", async () => {
  const player = await newcomer()
  await testEnv.world.skip(31)
  const { gameId } = testEnv.world.polymarket.listing.events.find(({ title }) => title.includes('Ashby'))
  testEnv.gamma.on(new RegExp(`game_id=${gameId}`), () => htmlError(500))
  expect(labels(await player.say('/start'))).toContain('1 · 2.43')
})

it('marks stale lists in an outage, and places nothing', async () => {
  const player = await newcomer()
  await player.say('/sports')
  const card = await player.say('10 on kestrel')
  testEnv.gamma.on(/./, () => htmlError(429))
  await testEnv.world.skip(31)
  expect((await player.say('/sports')).text).toContain('Polymarket is not answering, so this is stale')
  await player.tap('Confirm play bet', card)
  expect(player.toast).toContain('Polymarket is not answering')
  expect(await player.points()).toBe('1,000')
  await testEnv.world.skip(6)
})

it('takes no bet after kick-off, though a cached reply still shows the game as open', async () => {
  const player = await newcomer()
  const { polymarket } = testEnv.world
  const { startTime } = polymarket.listing.events.find(({ title }) => title.includes('Elmstead'))
  await testEnv.world.skip((Date.parse(startTime) - testEnv.world.now()) / 1000 - 60)
  polymarket.cachesReplies = true
  const card = await player.say('10 on elmstead', { expected: 'Confirm your' })
  await testEnv.world.skip(61)
  expect((await player.tap('Confirm play bet', card)).text).toContain('closed')
  expect(await player.points()).toBe('1,000')
  polymarket.cachesReplies = false
})
