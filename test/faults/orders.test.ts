import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { DROP, htmlError, json, loseReply } from '../harness/proxy.js'
import { until } from '../harness/until.js'
import { useStage } from '../harness/use-stage.js'

const stage = useStage()
const POST = /^POST \S+\/bet\/orders/
const GET = /^GET \S+\/bet\/orders/

async function confirmed() {
  const player = await stage.player()
  return { player, card: await player.confirm(stage.game().home) }
}

it("recovers a lost reply by the order's id, without sending again", async () => {
  stage.azuro.on(POST, loseReply)
  stage.world.relayer.script('hold')
  const { player, card } = await confirmed()
  await player.seeOn(card, 'Sent to Azuro')
  await sleep(2_500)
  stage.world.relayer.release()
  await player.seeOn(card, 'Bet placed')
  expect(stage.azuro.seen(POST)).toHaveLength(1)
})

it('sends the same bytes again after a 503', async () => {
  stage.azuro.on(POST, () => json({ message: 'Service Unavailable' }, 503), 2)
  const { player, card } = await confirmed()
  await player.seeOn(card, 'Bet placed')
  const bodies = stage.azuro.seen(POST).map(({ body }) => body)
  expect(bodies).toEqual([bodies[0], bodies[0], bodies[0]])
})

it('stops sending after a minute, and says "not placed" only with proof from the chain', async () => {
  stage.azuro.on(POST, () => htmlError(503))
  const { player, card } = await confirmed()
  expect((await player.seeOn(card, 'not yet known')).text).toContain('stays reserved')
  await stage.world.skip(61)
  await sleep(500)
  const sent = stage.azuro.seen(POST).length
  await sleep(2_500)
  expect(stage.azuro.seen(POST)).toHaveLength(sent)
  expect((await player.say('/wallet', { expected: 'Your wallet' })).text).toContain('5.00 USDT is reserved')

  const restoreFinality = stage.rpc.on(/finalized/, () => htmlError())
  await stage.world.skip(300)
  await sleep(3_000)
  expect(player.current(card).text).toContain('not yet known')
  restoreFinality()
  expect((await player.seeOn(card, 'Not placed')).text).toContain('chain shows that it was never used')
  expect((await player.say('/wallet', { expected: 'Your wallet' })).text).not.toContain('reserved')
  expect(await player.usdt()).toBe('100')
})

it('does not take the refusal of a repeat for the refusal of the bet', async () => {
  stage.world.relayer.script('hold')
  stage.azuro.on(POST, loseReply, 1)
  stage.azuro.on(GET, () => DROP)
  const { player, card } = await confirmed()
  await until(() => player.orders()[0]?.posts === 2)
  await sleep(1_200)
  stage.world.relayer.release()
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
  stage.world.relayer.script({ reject, when })
  const { player, card } = await confirmed()
  expect((await player.seeOn(card, 'Not placed')).text).toContain(words)
  expect(stage.azuro.seen(POST)).toHaveLength(1)
  expect((await player.tap('Back to the slip')).text).toContain('Match Result')
})

it('does not call a reverted txHash placed', async () => {
  stage.world.relayer.script('revert')
  const { player, card } = await confirmed()
  expect((await player.seeOn(card, "Azuro's transaction failed")).text).toContain('not yet known')
  stage.world.relayer.release()
  await player.seeOn(card, 'Not placed')
  expect(player.everything.join()).not.toContain('Bet placed')
})

it("does not believe Accepted with somebody else's transaction", async () => {
  const first = await confirmed()
  const { entities } = await first.player.seeOn(first.card, 'Bet placed')
  const txHash = entities.find(({ url }) => url).url.slice(-66)
  stage.world.relayer.script('hold')
  stage.azuro.edit(GET, (order) => ({ ...order, state: 'Accepted', betId: 1, txHash }))
  const { player, card } = await confirmed()
  await until(() => stage.azuro.seen(new RegExp(`^GET .*${player.address}`, 'i')).length > 2)
  expect(player.current(card).text).toContain('Placing your bet')
})

it('treats a state that it has never seen as unknown, and lets the chain decide', async () => {
  stage.world.relayer.script('hold')
  stage.azuro.edit(/bet\/orders/, (order) => ({ ...order, state: 'Marinating' }))
  const { player, card } = await confirmed()
  await player.seeOn(card, 'not yet known')
  stage.world.relayer.release()
  await player.seeOn(card, 'Bet placed')
})

it('corrects the card when an order that Azuro refused lands after all', async () => {
  stage.world.relayer.script('hold')
  stage.azuro.edit(POST, (order) => ({ ...order, state: 'Rejected', error: 'Other' }))
  const { player, card } = await confirmed()
  await player.seeOn(card, 'Not placed')
  stage.world.relayer.release()
  await player.seeOn(card, 'Bet placed')
  await player.see(/Correction.*Bet placed/s)
  expect((await player.say('/bets')).text).toContain('is open')
})

it('refunds a bet that is voided after it was accepted', async () => {
  const { player, card } = await confirmed()
  await player.seeOn(card, 'Bet placed')
  await stage.world.chain.voidBet((await player.betsOnChain())[0].betId)
  await player.claim(await player.see('is void'))
  expect(await player.usdt()).toBe('100')
})

it('drops a confirmed bet that could not be signed within two minutes', async () => {
  const player = await stage.player()
  await stage.world.chain.holdTransactions(true)
  const card = await player.confirm(stage.game().home)
  await player.seeOn(card, 'Approving USDT')
  await stage.world.skip(121)
  expect((await player.seeOn(card, 'Not placed')).text).toContain('could not sign and send it in time')
  await stage.world.chain.holdTransactions(false)
  await sleep(1_000)
  expect(player.orders()).toEqual([])
})
