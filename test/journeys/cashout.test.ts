import { afterEach, expect, it } from 'vitest'
import { labels } from '../harness/chat.js'
import { htmlError, loseReply } from '../harness/proxy.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv()

afterEach(() => {
  testEnv.world.cashouts.enabled = true
  testEnv.world.cashouts.release()
})

async function withBet() {
  const game = testEnv.game()
  const player = await testEnv.player()
  await player.bet(game.home, '10')
  await player.say('/bets')
  await player.tap('1.85')
  return { game, player }
}

async function confirmed() {
  const { game, player } = await withBet()
  const card = await player.tap('Cash out')
  await player.tap('Confirm cash-out')
  return { game, player, card }
}

it('cashes out once, after an approval that the card shows, and never announces the later result', async () => {
  const { game, player } = await withBet()
  const card = await player.tap('Cash out')
  expect(card.text).toMatch(
    /at least 9\.50 USDT.*First lets.*primaryType: CashOutOrder.*minOdds: 950000000000.*function: setApprovalForAll/s,
  )
  await Promise.all(Array.from({ length: 5 }, () => player.tap('Confirm cash-out', card)))
  await player.seeOn(card, 'Cashed out: 9.50 USDT')
  expect(await player.usdt()).toBe('99.5')
  expect(testEnv.azuro.seen(/cashout\/create/)).toHaveLength(1)

  await game.settle('home')
  await testEnv.drain()
  expect(player.all(/won|was cashed out/)).toEqual([])
  expect((await player.say('/bets')).text).toMatch(/was cashed out.*paid 9\.50/s)
  expect((await player.say('/claim')).text).toContain('nothing to claim')

  await player.bet(testEnv.game().home)
  await player.say('/bets')
  await player.tap('1.85')
  expect((await player.tap('Cash out')).text).not.toContain('setApprovalForAll')
})

it('says when there is no offer, or when the offer does not add up', async () => {
  const { player } = await withBet()
  testEnv.world.cashouts.enabled = false
  expect((await player.tap('Cash out')).text).toContain('no cash-out offer')
  testEnv.world.cashouts.enabled = true
  for (const [field, value] of [
    ['cashoutAmount', '20'],
    ['betId', '999'],
    ['owner', `0x${'1'.repeat(40)}`],
    ['expiredAt', testEnv.world.now()],
  ]) {
    testEnv.azuro.edit(/get-calculation/, (offer) => ({ ...offer, [field]: value }), 1)
    await player.tap('Back')
    expect((await player.tap('Cash out')).text).toContain(`${field} is wrong`)
  }
})

it('shows a fresh offer, and signs nothing, when the old one has run out', async () => {
  const { player } = await withBet()
  await player.tap('Cash out')
  await testEnv.world.skip(61)
  expect((await player.tap('Confirm cash-out')).text).toContain('had expired')
  expect((await player.tap('Cancel')).text).toContain('the bet stands')
  expect(testEnv.azuro.seen(/cashout\/create/)).toEqual([])
})

it('learns from the chain of a cash-out whose reply was lost, and pays what the chain says', async () => {
  testEnv.world.cashouts.script('hold')
  testEnv.azuro.on(/cashout\/create/, loseReply, 1)
  const { game, player, card } = await confirmed()
  await until(() => testEnv.azuro.seen(/cashout\/create/).length === 2)
  await testEnv.world.setOdds({ ...game.home, odds: '1.25' })
  testEnv.world.cashouts.release()
  await player.seeOn(card, 'Cashed out: 14.00 USDT')
  expect(await player.usdt()).toBe('104')
  expect(player.everything.join()).not.toContain('not cashed out')
})

it('explains a rejection, and can try again', async () => {
  testEnv.world.cashouts.script({ reject: 'Odds changed' })
  const { player, card } = await confirmed()
  expect((await player.seeOn(card, 'not cashed out')).text).toContain('Azuro rejected it. Odds changed')
  await player.tap('new offer')
  await player.seeOn(await player.tap('Confirm cash-out'), 'Cashed out: 9.50')
  expect(await player.usdt()).toBe('99.5')
})

it('calls a vanished cash-out failed only once the chain is past its expiry', async () => {
  testEnv.world.cashouts.script('vanish')
  const { player, card } = await confirmed()
  await player.seeOn(card, 'not yet known')
  await until(() => testEnv.azuro.seen(/^GET \S+cashout/).length > 1)
  await testEnv.world.skip(121)
  expect((await player.seeOn(card, 'not cashed out')).text).toContain('never used')
})

it.each([
  ['is not served', () => Object.assign(testEnv.world.cashouts, { enabled: false })],
  ['is down', () => testEnv.azuro.on(/get-available/, () => htmlError(503))],
  [
    'says no',
    () =>
      testEnv.azuro.edit(
        /get-available/,
        ({ availables }) => void Object.assign(availables[0], { available: false }),
      ),
  ],
])('offers no cash-out while get-available %s', async (_name, refuse) => {
  const { player } = await withBet()
  const withButton = player.screen
  refuse()
  await player.say('/bets')
  expect(labels(await player.tap('1.85'))).toEqual(['‹ Back'])
  expect((await player.tap('Cash out', withButton)).text).toContain('no cash-out offer')
  expect(testEnv.azuro.seen(/get-calculation/)).toEqual([])
})

it('takes an offer made on 99% of the stake, and promises no more than that pays', async () => {
  await testEnv.world.cashouts.cutStakes(1n)
  const { player, card } = await confirmed()
  expect(card.text).toContain('at least 9.405 USDT')
  await player.seeOn(card, 'Cashed out: 9.405 USDT')
  expect(await player.usdt()).toBe('99.405')
  await testEnv.world.cashouts.cutStakes(0n)
})
