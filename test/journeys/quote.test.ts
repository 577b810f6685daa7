import { expect, it } from 'vitest'
import { labels } from '../harness/chat.js'
import { DROP, htmlError, json } from '../harness/proxy.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv()

async function withPick(funds) {
  const game = testEnv.game()
  const player = await testEnv.player(funds)
  await player.pick(game.home)
  return { game, player }
}

it('quotes the odds as they are now, and says that they moved', async () => {
  const { game, player } = await withPick()
  await testEnv.world.setOdds({ ...game.home, odds: '1.5' })
  const card = await player.say('5')
  expect(card.text).toMatch(/^⚠️ The odds have moved: 1\.85 → 1\.50/)
  expect(card.text).toContain('Odds 1.50, lowest accepted 1.49')
  expect(card.text).toContain('minOdds: 1490000000000')
})

it.each([
  ['its outcome', (game) => game.home, 'Stopped'],
  ['its condition', (game) => ({ conditionId: game.home.conditionId }), 'Stopped'],
  ['its game', (game) => ({ gameId: game.gameId }), 'Finished'],
])('gives no card once %s has closed', async (_name, target, state) => {
  const { game, player } = await withPick()
  testEnv.world.catalogue.setState(target(game), state)
  expect((await player.say('5')).text).toMatch(/🔒 closed.*cannot be bet/s)
  expect((await player.tap('Remove closed picks')).text).toContain('Your slip is empty')
  expect((await player.pick(game.home)).text).toContain('cannot be picked')
})

it("holds a stake to Azuro's limits and offers the nearest one", async () => {
  const { player } = await withPick({ usdt: '1000000' })
  expect((await player.say('0.5')).text).toContain('minimum stake for this bet is 1.00 USDT')
  expect((await player.tap('Stake 1.00 USDT')).text).toContain('Stake 1.00 USDT, fee')
  testEnv.azuro.on(/calculation/, () => json({ response: { maxBet: 12.5, maxPayout: '23' } }))
  expect((await player.say('13')).text).toContain('maximum stake for this bet is 12.50 USDT')
  expect((await player.say('max')).text).toContain('Stake 12.50 USDT')
  expect((await player.say('0.5')).text).toContain('Stake 0.50 USDT')
  testEnv.azuro.on(/calculation/, () => json({ response: { maxBet: 0, maxPayout: '0' } }))
  expect((await player.say('5')).text).toContain('suspended')
})

it('checks both balances before the card', async () => {
  testEnv.world.relayer.fee = 100_000n
  const { player } = await withPick({ usdt: '5', pol: '0' })
  expect((await player.say('5')).text).toContain('this needs 5.10 and you have 5.00')
  expect((await player.say('4')).text).toMatch(/you are 0\.0\d+ POL short/)
  await testEnv.world.fund({ address: player.address, pol: '1' })
  expect((await player.say('max')).text).toContain('Stake 4.90 USDT, fee 0.10')
})

it('shows a fresh card, and signs nothing, when Confirm comes after two minutes', async () => {
  const { game, player } = await withPick()
  const old = await player.say('5')
  await testEnv.world.skip(121)
  await testEnv.world.setOdds({ ...game.home, odds: '2' })
  const fresh = await player.tap('Confirm bet')
  expect(fresh.text).toMatch(/had expired, so nothing was signed.*Odds 2\.00/s)
  await player.tap('Confirm bet', old)
  expect(player.toast).toContain('out of date')
  expect(await testEnv.sql`select 1 from orders where player_id = ${player.id}`).toHaveLength(0)
  await player.seeOn(await player.tap('Confirm bet', fresh), 'Bet placed')
})

it('ends the card when the payload expires, if that is sooner', async () => {
  const { player } = await withPick()
  const expiresAt = Math.floor(testEnv.world.now() / 1000) + 30
  const shorten = ({ encoded }) => ({
    encoded: btoa(atob(encoded).replace(/"expiresAt":\s*"?\d+"?/g, `"expiresAt":${expiresAt}`)),
  })
  testEnv.pinwin.edit(/agent\/bet/, shorten, 1)
  await player.say('5')
  await testEnv.world.skip(31)
  expect((await player.tap('Confirm bet')).text).toContain('had expired')
})

it('keeps the slip, and kills the card, on Cancel', async () => {
  const { game, player } = await withPick()
  const card = await player.say('5')
  expect((await player.tap('Cancel')).text).toMatch(new RegExp(`Nothing was signed.*${game.title}`, 's'))
  await player.tap('Confirm bet', card)
  expect(player.toast).toContain('out of date')
})

it.each([
  ['is down', () => DROP, 'Pinwin is not answering'],
  ["gives a proxy's page", () => htmlError(), 'Pinwin is not answering'],
  ['refuses', () => json({ error: 'Invalid conditionId' }, 400), 'Pinwin would not take the request'],
])('builds the order here when Pinwin %s', async (_name, fault, reason) => {
  const { player } = await withPick()
  testEnv.pinwin.on(/agent\/bet/, fault)
  const card = await player.say('5')
  expect(card.text).toContain(`Built here, because ${reason}`)
  expect(card.text).toContain(`affiliate: ${player.address}`)
  await player.seeOn(await player.tap('Confirm bet'), 'Bet placed')
})

it('refuses an order of its own whose fee is over the cap', async () => {
  const { player } = await withPick()
  testEnv.world.relayer.fee = 500_001n
  expect((await player.say('5')).text).toContain('relayerFeeAmount')
  expect((await player.tap('built here')).text).toContain("fee of 0.500001 USDT, over this bot's cap of 0.50")
})

it('explains a rejection and keeps the slip', async () => {
  const { game, player } = await withPick()
  const card = await player.say('5')
  await testEnv.world.setOdds({ ...game.home, odds: '1.7' })
  await player.tap('Confirm bet')
  const refused = await player.seeOn(card, 'Not placed')
  expect(refused.text).toContain('the odds fell below the lowest that you accept')
  expect(labels(refused)).toContain('Back to the slip')
  expect((await player.say('/slip')).text).toMatch(new RegExp(`${game.title}.*1\\.70 ↓ was 1\\.85`, 's'))
  expect(await player.usdt()).toBe('100')
  expect(player.orders()).toMatchObject([{ posts: 1 }])
})

it('takes a stake through the dialog behind Other, which any command interrupts', async () => {
  const { player } = await withPick()
  expect((await player.tap('Other')).text).toContain('Type your stake')
  expect(await testEnv.sql`select 1 from dialogs where key = ${String(player.id)}`).toHaveLength(1)
  expect((await player.say('lots')).text).toContain('not an amount')
  expect((await player.say('7,5 usdt')).text).toContain('Stake 7.50 USDT')

  await player.say('/slip')
  await player.tap('Other')
  expect((await player.say('/bets')).text).toContain('Open bets')
  expect((await player.say('lots')).text).toContain('Nothing matches')
})

it('asks which is meant by 1,000', async () => {
  const { player } = await withPick({ usdt: '2000' })
  expect((await player.say('1,000')).text).toContain('do you mean 1.00 or 1000.00?')
  expect((await player.tap('Stake 1000.00')).text).toContain('Stake 1000.00 USDT, fee')
})

it('warns of a bet that is identical to an open one', async () => {
  const game = testEnv.game()
  const player = await testEnv.player()
  await player.bet(game.home)
  expect((await player.card(game.home, '3')).text).toContain('identical open bet')
  await player.say('/slip')
  await player.tap('Remove')
  expect((await player.card(game.draw)).text).not.toContain('identical')
})
