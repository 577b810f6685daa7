import { expect, it } from 'vitest'
import { DROP, htmlError, json, loseReply } from '../harness/proxy.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv()
const POST = /^POST \S+\/bet\/orders/
const GET = /^GET \S+\/bet\/orders/

async function confirmed() {
  const player = await testEnv.player()
  return { player, card: await player.confirm(testEnv.game().home) }
}

it("recovers a lost reply by the order's id, without sending again", async () => {
  testEnv.azuro.on(POST, loseReply)
  testEnv.world.relayer.script('hold')
  const { player, card } = await confirmed()
  await player.seeOn(card, 'Sent to Azuro')
  await testEnv.drain()
  testEnv.world.relayer.release()
  await player.seeOn(card, 'Bet placed')
  expect(testEnv.azuro.seen(POST)).toHaveLength(1)
})

it('sends the same bytes again after a 503', async () => {
  testEnv.azuro.on(POST, () => json({ message: 'Service Unavailable' }, 503), 2)
  const { player, card } = await confirmed()
  await player.seeOn(card, 'Bet placed')
  const bodies = testEnv.azuro.seen(POST).map(({ body }) => body)
  expect(bodies).toEqual([bodies[0], bodies[0], bodies[0]])
})

it('stops sending after a minute, and says "not placed" only with proof from the chain', async () => {
  testEnv.azuro.on(POST, () => htmlError(503))
  const { player, card } = await confirmed()
  expect((await player.seeOn(card, 'not yet known')).text).toContain('stays reserved')
  await testEnv.world.skip(61)
  await testEnv.drain()
  const sent = testEnv.azuro.seen(POST).length
  await testEnv.drain()
  expect(testEnv.azuro.seen(POST)).toHaveLength(sent)
  expect((await player.say('/wallet', { expected: 'Your wallet' })).text).toContain('5.00 USDT is reserved')

  const restoreFinality = testEnv.rpc.on(/finalized/, () => htmlError())
  await testEnv.world.skip(300)
  await testEnv.drain()
  expect(player.current(card).text).toContain('not yet known')
  restoreFinality()
  expect((await player.seeOn(card, 'Not placed')).text).toContain('chain shows that it was never used')
  expect((await player.say('/wallet', { expected: 'Your wallet' })).text).not.toContain('reserved')
  expect(await player.usdt()).toBe('100')
})

it('does not take the refusal of a repeat for the refusal of the bet', async () => {
  testEnv.world.relayer.script('hold')
  testEnv.azuro.on(POST, loseReply, 1)
  testEnv.azuro.on(GET, () => DROP)
  const { player, card } = await confirmed()
  await until(() => player.orders()[0]?.posts === 2)
  await testEnv.drain()
  testEnv.world.relayer.release()
  // Azuro never answers again, so this receipt comes from the chain's logs alone.
  await player.seeOn(card, 'Bet placed')
  expect(player.everything.join()).not.toContain('Not placed')
})

it.each([
  ['late', { error: 'RiskExceeded' }, 'under its risk limits'],
  ['http', { error: 'TooHighStake' }, 'more than this market can take'],
  ['now', { error: 'Other', errorMessage: 'Condition is not active' }, 'suspended or closed'],
  ['late', { error: 'MoonPhase', errorMessage: '<b>waning</b>' }, 'and said: MoonPhase: <b>waning</b>'],
])('explains a rejection (%s, %o) and never retries it', async (when, reject, words) => {
  testEnv.world.relayer.script({ reject, when })
  const { player, card } = await confirmed()
  expect((await player.seeOn(card, 'Not placed')).text).toContain(words)
  expect(testEnv.azuro.seen(POST)).toHaveLength(1)
  expect((await player.tap('Back to the slip')).text).toContain('Match Result')
})

it('does not call a reverted txHash placed', async () => {
  testEnv.world.relayer.script('revert')
  const { player, card } = await confirmed()
  expect((await player.seeOn(card, "Azuro's transaction failed")).text).toContain('not yet known')
  testEnv.world.relayer.release()
  await player.seeOn(card, 'Not placed')
  expect(player.everything.join()).not.toContain('Bet placed')
})

it("does not believe Accepted with somebody else's transaction", async () => {
  const first = await confirmed()
  const { entities } = await first.player.seeOn(first.card, 'Bet placed')
  const txHash = entities.find(({ url }) => url).url.slice(-66)
  testEnv.world.relayer.script('hold')
  testEnv.azuro.edit(GET, (order) => ({ ...order, state: 'Accepted', betId: 1, txHash }))
  const { player, card } = await confirmed()
  await until(() => testEnv.azuro.seen(new RegExp(`^GET .*${player.address}`, 'i')).length > 2)
  expect(player.current(card).text).toContain('Placing your bet')
})

it('treats a state that it has never seen as unknown, and lets the chain decide', async () => {
  testEnv.world.relayer.script('hold')
  testEnv.azuro.edit(/bet\/orders/, (order) => ({ ...order, state: 'Marinating' }))
  const { player, card } = await confirmed()
  await player.seeOn(card, 'not yet known')
  testEnv.world.relayer.release()
  await player.seeOn(card, 'Bet placed')
})

it('corrects the card when an order that Azuro refused lands after all', async () => {
  testEnv.world.relayer.script('hold')
  testEnv.azuro.edit(POST, (order) => ({ ...order, state: 'Rejected', error: 'Other' }))
  const { player, card } = await confirmed()
  await player.seeOn(card, 'Not placed')
  testEnv.world.relayer.release()
  await player.seeOn(card, 'Bet placed')
  await player.see(/Correction.*Bet placed/s)
  expect((await player.say('/bets')).text).toContain('is open')
})

it('refunds a bet that is voided after it was accepted', async () => {
  const { player, card } = await confirmed()
  await player.seeOn(card, 'Bet placed')
  await testEnv.world.chain.voidBet((await player.betsOnChain())[0].betId)
  await player.claim(await player.see('is void'))
  expect(await player.usdt()).toBe('100')
})

it('drops a confirmed bet that could not be signed within two minutes', async () => {
  const player = await testEnv.player()
  await testEnv.world.chain.holdTransactions(true)
  const card = await player.confirm(testEnv.game().home)
  await player.seeOn(card, 'Approving USDT')
  await testEnv.world.skip(121)
  expect((await player.seeOn(card, 'Not placed')).text).toContain('could not sign and send it in time')
  await testEnv.world.chain.holdTransactions(false)
  await testEnv.drain()
  expect(player.orders()).toEqual([])
})
