import { parseGwei, parseTransaction, toHex } from 'viem'
import { expect, it } from 'vitest'
import { otherWallet } from '../harness/elsewhere.js'
import { json, loseReply, rpcError, rpcResult } from '../harness/proxy.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv()
const SEND = /eth_sendRawTransaction/

const broadcasts = () =>
  [...new Set(testEnv.rpc.seen(SEND).map(({ body }) => JSON.parse(body).params[0]))].map((raw) =>
    parseTransaction(raw),
  )
const nonceOf = async (player) =>
  Number(await testEnv.world.chain.rpc('eth_getTransactionCount', [player.address, 'latest']))

async function stuckApproval(funds) {
  const player = await testEnv.player(funds)
  await testEnv.world.chain.holdTransactions(true)
  const card = await player.confirm(testEnv.game().home)
  await until(() => broadcasts().length === 1)
  return { player, card }
}

it("keeps to Polygon's tip floor when the node suggests less", async () => {
  testEnv.rpc.on(/eth_gasPrice/, rpcResult('0x1'))
  await (await testEnv.player()).bet(testEnv.game().home)
  expect(broadcasts()).toMatchObject([{ maxPriorityFeePerGas: parseGwei('30'), chainId: 137 }])
})

it('replaces a stuck transaction at the same nonce with the same call', async () => {
  const { player, card } = await stuckApproval()
  await testEnv.world.skip(16)
  await until(() => broadcasts().length === 2)
  const [first, second] = broadcasts()
  expect(second).toMatchObject({ nonce: first.nonce, to: first.to, data: first.data })
  expect(second.maxPriorityFeePerGas * 10n).toBeGreaterThanOrEqual(first.maxPriorityFeePerGas * 11n)
  await testEnv.world.chain.holdTransactions(false)
  await player.seeOn(card, 'Bet placed')
  expect(await nonceOf(player)).toBe(1)
})

it('counts the first version when that is the one that is mined', async () => {
  const { player, card } = await stuckApproval()
  testEnv.rpc.on(SEND, rpcResult(`0x${'0'.repeat(64)}`))
  await testEnv.world.skip(16)
  await until(() => broadcasts().length === 2)
  await testEnv.world.chain.holdTransactions(false)
  await player.seeOn(card, 'Bet placed')
  const [row] = await testEnv.sql`select hash, attempts from transactions where player_id = ${player.id}`
  expect(row.hash).toBe(row.attempts[0].hash)
})

it('never bids over the fee cap', async () => {
  testEnv.rpc.on(/eth_gasPrice/, rpcResult(toHex(parseGwei('1830'))))
  const { player, card } = await stuckApproval()
  for (let round = 0; round < 3; round++) {
    await testEnv.world.skip(16)
    await testEnv.drain()
  }
  expect(
    broadcasts()
      .map(({ maxFeePerGas }) => maxFeePerGas)
      .slice(1),
  ).toEqual([parseGwei('2500')])
  await testEnv.world.chain.holdTransactions(false)
  await player.seeOn(card, 'Bet placed')
})

it('does not raise the fee of a transaction that no node has seen', async () => {
  const mend = testEnv.rpc.on(SEND, rpcError(-32603, 'internal error'))
  const { player, card } = await stuckApproval()
  await testEnv.world.skip(40)
  await testEnv.drain()
  mend()
  await testEnv.world.chain.holdTransactions(false)
  await player.seeOn(card, 'Bet placed')
  expect(broadcasts()).toHaveLength(1)
})

const after = (answer) => async (request) => {
  await request.forward()
  return answer(request)
}

it.each([
  ['a lost reply', loseReply],
  ['"already known"', after(rpcError(-32000, 'already known'))],
  ['"nonce too low" under HTTP 500', after(rpcError(-32000, 'nonce too low: next nonce 1, tx nonce 0', 500))],
])('finds its own transaction after %s, and signs no other', async (_name, fault) => {
  testEnv.rpc.on(SEND, fault)
  const player = await testEnv.player()
  await player.bet(testEnv.game().home)
  expect(broadcasts()).toHaveLength(1)
  expect(await nonceOf(player)).toBe(1)
})

it('carries on after the player has sent transactions elsewhere', async () => {
  const player = await testEnv.player()
  await player.bet(testEnv.game().home)
  await (await otherWallet(testEnv, player)).send({})
  await player.bet(testEnv.game().home)
  expect(broadcasts().map(({ nonce }) => nonce)).toEqual([0, 2])
})

it('approves again when a transaction from elsewhere takes its nonce', async () => {
  const { player, card } = await stuckApproval()
  await (await otherWallet(testEnv, player)).send({ nonce: 0 })
  await testEnv.world.chain.holdTransactions(false)
  await until(
    async () => (await testEnv.sql`select 1 from transactions where missing_since is not null`).length > 0,
  )
  await testEnv.world.skip(11)
  await player.seeOn(card, 'Bet placed')
  expect(await nonceOf(player)).toBe(2)
})

/** Keeps `finalized` at the block that is the latest now. */
async function stallFinality() {
  const block = await testEnv.world.chain.rpc('eth_blockNumber', [])
  return testEnv.rpc.on(/"finalized"/, async ({ body }) => {
    const { id, method, params } = JSON.parse(body.replace('finalized', block))
    return json({ jsonrpc: '2.0', id, result: await testEnv.world.chain.rpc(method, params) })
  })
}

it('calls a bet placed at its receipt, but a payout paid only once it is final', async () => {
  const player = await testEnv.player()
  const resume = await stallFinality()
  const { notice } = await player.win(testEnv.game())
  await player.tap('Claim', notice)
  const card = await player.tap('Confirm claim')
  await expect.poll(() => player.usdt()).toBe('104.25')
  await testEnv.drain()
  expect(player.current(card).text).toContain('Claiming')
  resume()
  await player.seeOn(card, 'Claimed: 9.25')
})

// Last in the file: the sandbox's own books do not follow the chain backwards.
it('takes back a receipt whose block is reorganised away, and sends the approval again', async () => {
  const player = await testEnv.player()
  await testEnv.world.skip(1)
  const snapshot = await testEnv.world.chain.rpc('evm_snapshot', [])
  const resume = await stallFinality()
  const card = await player.bet(testEnv.game().home)
  await testEnv.world.chain.pauseMining()
  await testEnv.world.chain.rpc('evm_revert', [snapshot])
  await testEnv.world.chain.resumeMining()
  resume()
  await player.seeOn(card, 'not yet known')
  await player.see('Correction')
  expect((await player.say('/bets')).text).toContain('no open bets')
  await expect
    .poll(() => testEnv.world.chain.balances(player.address))
    .toMatchObject({ usdt: 100_000_000n, allowance: 5_200_000n })
  expect(broadcasts()).toHaveLength(1)
})
