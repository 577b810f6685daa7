import { encodeFunctionData, erc20Abi } from 'viem'
import { expect, it } from 'vitest'
import { USDT } from '../../src/chain/contracts.js'
import { encodeCall } from '../../src/chain/encode-call.js'
import { otherWallet } from '../harness/elsewhere.js'
import { hang } from '../harness/proxy.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv()

const orderRows = (player) => testEnv.sql`select * from orders where player_id = ${player.id}`

it('makes one bet of twenty taps at once', async () => {
  const player = await testEnv.player()
  const card = await player.card(testEnv.game().home)
  const presses = Array.from({ length: 20 }, () => player.user.tap(card, card.buttons[0][0]))
  testEnv.telegram.redeliver(presses[0].update, { freshId: true })
  await player.seeOn(card, 'Bet placed')
  await until(() => presses.every((press) => press.answer()))
  expect(presses.filter((press) => press.answer().text === 'Confirmed')).toHaveLength(1)
  expect(player.orders()).toMatchObject([{ posts: 1 }])
  expect(await player.usdt()).toBe('95')
})

it('signs nothing for a card whose slip or stake has changed since', async () => {
  const player = await testEnv.player()
  const forFive = await player.card(testEnv.game().home)
  const forSeven = await player.say('7')
  await player.tap('Confirm bet', forFive)
  expect(player.toast).toContain('out of date')
  await player.pick(testEnv.game().home)
  await player.tap('Confirm bet', forSeven)
  expect(player.toast).toContain('out of date')
  expect(await orderRows(player)).toHaveLength(0)
})

it("lets nobody confirm, cancel or claim with another player's button", async () => {
  const [owner, other] = [await testEnv.player(), await testEnv.player()]
  const { notice } = await owner.win(testEnv.game())
  const claimCard = await owner.tap('Claim', notice)
  const card = await owner.card(testEnv.game().home)
  for (const message of [card, claimCard, notice]) {
    for (const { callback_data } of message.buttons.flat())
      await other.press(callback_data, await other.say('/help'))
  }
  expect(await orderRows(owner)).toHaveLength(1)
  expect(await testEnv.sql`select 1 from transactions where call->>'kind' = 'claim'`).toHaveLength(0)
  expect(other.everything.join()).not.toContain('9.25')
  await owner.seeOn(await owner.tap('Confirm bet', card), 'Bet placed')
})

it('answers made-up callback data and signs nothing', async () => {
  const player = await testEnv.player()
  const card = await player.card(testEnv.game().home)
  const real = card.buttons[0][0].callback_data
  for (const data of [
    'ok',
    `ok:${'0'.repeat(20)}`,
    `${real}:1`,
    real.toUpperCase(),
    "ok:' or 1=1--",
    'q:-5',
    'q:0',
    'q:1e9',
    '💥',
    'constructor',
    'l:all:any:time:-1',
  ]) {
    await player.press(data, card)
    expect(player.toast, data).toContain('Nothing was signed')
  }
  expect(await orderRows(player)).toHaveLength(0)
})

it.each([false, true])('ignores an amount that arrives a day late (in the dialog: %s)', async (inDialog) => {
  const player = await testEnv.player()
  await player.pick(testEnv.game().home)
  if (inDialog) await player.tap('Other')
  const reply = await player.say('50', { date: Math.floor(testEnv.world.now() / 1000) - 86_000 })
  expect(reply.text).toContain('too late to act on')
  expect(await testEnv.sql`select 1 from quotes where player_id = ${player.id}`).toHaveLength(0)
})

it('places the bet even when the tap is too old to answer', async () => {
  const player = await testEnv.player()
  const card = await player.card(testEnv.game().home)
  const press = player.user.tap(card, card.buttons[0][0])
  testEnv.telegram.expireQueries()
  await player.seeOn(card, 'Bet placed')
  expect(press.answer()).toBeUndefined()
})

it('gives two bets in flight their allowance, bounded by both', async () => {
  const player = await testEnv.player({ usdt: '12' })
  testEnv.world.relayer.script('hold', 'hold')
  await testEnv.world.chain.holdTransactions(true)
  const first = await player.confirm(testEnv.game().home, '5')
  const second = await player.confirm(testEnv.game().home, '7')
  expect(second.text).toContain('First approves 12.20 USDT')
  await testEnv.world.chain.holdTransactions(false)
  await until(() => player.orders().length === 2)
  expect((await testEnv.world.chain.balances(player.address)).allowance).toBe(12_200_000n)
  testEnv.world.relayer.release()
  await player.seeOn(first, 'Bet placed')
  await player.seeOn(second, 'Bet placed')
  expect(await testEnv.world.chain.balances(player.address)).toMatchObject({ usdt: 0n, allowance: 200_000n })
})

it('keeps a stake in flight out of reach of the next bet', async () => {
  const player = await testEnv.player({ usdt: '8' })
  testEnv.world.relayer.script('hold')
  await player.confirm(testEnv.game().home, '5')
  await player.pick(testEnv.game().home)
  expect((await player.say('5', { expected: 'Not enough' })).text).toMatch(
    /you have 3\.00 available.*5\.00 USDT is reserved/s,
  )
  await until(() => player.orders().length === 1)
})

it('drops a confirmed bet, unsigned, when the money has left since the card', async () => {
  const player = await testEnv.player({ usdt: '8' })
  const card = await player.card(testEnv.game().home)
  const data = encodeFunctionData({
    abi: erc20Abi,
    functionName: 'transfer',
    args: [`0x${'1'.repeat(40)}`, 4_000_000n],
  })
  await (await otherWallet(testEnv, player)).send({ to: USDT, data })
  await expect.poll(() => player.usdt()).toBe('4')
  await player.tap('Confirm bet')
  expect((await player.seeOn(card, 'Not placed')).text).toContain('no longer has enough USDT')
  expect(player.orders()).toEqual([])
})

it("serves one player while another's tap waits on a slow service", async () => {
  const [slow, quick] = [await testEnv.player(), await testEnv.player()]
  await slow.pick(testEnv.game().home)
  testEnv.pinwin.on(/agent\/bet/, hang)
  slow.user.say('5')
  await until(() => testEnv.pinwin.seen(/agent\/bet/).length > 0)
  await quick.say('/help')
  expect(slow.all('Confirm your')).toEqual([])
  expect((await slow.see('Confirm your')).text).toContain('Pinwin is not answering')
})

it('keeps the receipt when an earlier tap on its message is delivered again', async () => {
  const player = await testEnv.player()
  const slip = await player.pick(testEnv.game().home)
  const card = await player.tap(/^5 USDT/)
  await player.seeOn(await player.tap('Confirm bet'), 'Bet placed')
  expect((await player.tap(/^5 USDT/, slip)).text).toContain('Your slip is empty')
  expect(player.current(card).text).toContain('Bet placed')
})

it('signs no approval that the card did not show', async () => {
  const player = await testEnv.player()
  const wallet = await otherWallet(testEnv, player)
  const allow = async (amount) => {
    await wallet.send(encodeCall({ kind: 'approve', amount }))
    await expect.poll(() => testEnv.world.chain.balances(player.address)).toMatchObject({ allowance: amount })
  }
  await allow(50_000_000n)
  const card = await player.card(testEnv.game().home)
  expect(card.text).not.toContain('approve')
  await allow(0n)
  await player.tap('Confirm bet')
  expect((await player.seeOn(card, 'Not placed')).text).toContain('showed no approval')
  expect(testEnv.rpc.seen(/eth_sendRawTransaction/)).toEqual([])
})
