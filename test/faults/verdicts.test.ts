import { expect, it } from 'vitest'
import { encodeCall } from '../../src/chain/encode-call.js'
import { someAddress } from '../harness/addresses.js'
import { otherWallet } from '../harness/elsewhere.js'
import { htmlError, rpcError, rpcResult } from '../harness/proxy.js'
import { confirmWithdrawal, holdSigning, nonceAt, usdtAt } from '../harness/transactions.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv()

const hideReceipts = () => testEnv.rpc.on(/eth_getTransactionReceipt/, rpcResult(null))
const pruneState = () =>
  testEnv.rpc.on(/eth_getTransactionCount.*,"0x[0-9a-f]+"\]/, rpcError(-32000, 'missing trie node'))

it('finds the transfer of a withdrawal whose receipt no provider shows', async () => {
  const player = await testEnv.player()
  hideReceipts()
  await player.withdraw(`5 ${someAddress()}`)
  expect(player.everything.join()).not.toContain('Not withdrawn')
})

it('says "not yet known" while there is neither receipt nor log, on both sides of an outage', async () => {
  const [player, to] = [await testEnv.player(), someAddress()]
  const show = [hideReceipts(), testEnv.rpc.on(/eth_getLogs/, rpcResult([]))]
  const card = await confirmWithdrawal(player, `60 ${to}`)
  await player.seeOn(card, 'not yet known')
  const mend = testEnv.rpc.on(/./, () => htmlError())
  await testEnv.world.skip(600)
  mend()
  await testEnv.passes(testEnv.rpc, /eth_getTransactionReceipt/, 3)
  await testEnv.drain()
  expect(player.current(card).text).toContain('not yet known')

  // It holds up nothing, and its money is not reserved a second time.
  await confirmWithdrawal(player, `40 ${to}`)
  await expect.poll(() => usdtAt(testEnv, to)).toBe(100_000_000n)
  for (const lift of show) lift()
  await player.seeOn(card, 'Withdrawal sent')
  expect(player.everything.join()).not.toContain('Not withdrawn')
})

it('waits for a provider whose final block is behind the one that showed the nonce as spent', async () => {
  const player = await testEnv.player()
  const stale = await testEnv.world.chain.rpc('eth_getBlockByNumber', ['finalized', false])
  const lags = [hideReceipts(), testEnv.rpc.on(/eth_getBlockByNumber.*"finalized"/, rpcResult(stale))]
  const card = await confirmWithdrawal(player, `60 ${someAddress()}`)
  await player.seeOn(card, 'not yet known')
  await testEnv.drain()
  for (const lift of lags) lift()
  await player.seeOn(card, 'Withdrawal sent')
  expect(player.everything.join()).not.toContain('Not withdrawn')
})

it('does not take an equal transfer that the player made before the tap for the withdrawal', async () => {
  const [player, to] = [await testEnv.player(), someAddress()]
  const card = await player.say(`/withdraw 5 ${to}`)
  await (await otherWallet(testEnv, player)).send(
    encodeCall({ kind: 'send', token: 'usdt', to, amount: 5_000_000n }),
  )
  await testEnv.world.skip(5)
  await player.tap('Confirm withdrawal', card)
  await player.seeOn(card, 'Not withdrawn')
})

it.each([
  ['its state', () => {}],
  ['only its blocks', pruneState],
])('says "Not withdrawn" once a provider with %s shows what took the nonce', async (_name, limitProvider) => {
  const [player, to] = [await testEnv.player(), someAddress()]
  limitProvider()
  await testEnv.world.chain.holdTransactions(true)
  const card = await confirmWithdrawal(player, `5 ${to}`)
  await until(() => testEnv.rpc.seen(/eth_sendRawTransaction/).length > 0)
  await (await otherWallet(testEnv, player)).send({ nonce: 0 })
  await testEnv.world.chain.holdTransactions(false)
  expect((await player.seeOn(card, 'Not withdrawn')).text).toContain('took its place')
  expect(await usdtAt(testEnv, to)).toBe(0n)
})

it('signs no withdrawal after a transaction that it cannot account for, and takes the next one', async () => {
  const [player, to] = [await testEnv.player(), someAddress()]
  const release = holdSigning(testEnv)
  const card = await confirmWithdrawal(player, `5 ${to}`)
  await (await otherWallet(testEnv, player)).send({ nonce: 0 })
  release()
  await player.seeOn(card, 'Not withdrawn')
  await player.withdraw(`5 ${to}`)
  expect([await usdtAt(testEnv, to), await nonceAt(testEnv, player.address)]).toEqual([5_000_000n, 2])
})

it('announces money that leaves a wallet without the bot, once, and never its own bets or withdrawals', async () => {
  const [player, to] = [await testEnv.player(), someAddress()]
  await testEnv.drain()
  testEnv.world.relayer.fee = 200_000n
  await player.bet(testEnv.game().home)
  await player.withdraw(`5 ${someAddress()}`)
  await player.withdraw(`0.1 pol ${someAddress()}`)
  const wallet = await otherWallet(testEnv, player)
  await wallet.send(encodeCall({ kind: 'send', token: 'usdt', to, amount: 7_000_000n }))
  await wallet.send({ to, value: 10n ** 17n })
  await testEnv.drain()
  await testEnv.sql`update routines set cursor = cursor - 10 where id = 'outflows'`
  await testEnv.drain()
  expect(player.all('left your wallet').map(({ text }) => text.split('\n').slice(0, 2).join(' '))).toEqual([
    expect.stringMatching(new RegExp(`7.00 USDT left.*${to}`)),
    expect.stringMatching(new RegExp(`0.10 POL left.*${to}`)),
  ])
})
