import { encodeFunctionData, erc20Abi, maxUint256, parseGwei } from 'viem'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { expect, it, onTestFinished } from 'vitest'
import { AZURO_BET, azuroBetAbi, CASHOUT, RELAYER, USDC_E, USDT } from '../../src/chain/contracts.js'
import { SWAP_ROUTER } from '../../src/chain/uniswap.js'
import { someAddress } from '../harness/addresses.js'
import { startEthereum } from '../harness/ethereum.js'
import { ALICE } from '../harness/polkadot.js'
import { htmlError, rpcResult } from '../harness/proxy.js'
import { sendWithKey } from '../harness/send-with-key.js'
import { nonceAt } from '../harness/transactions.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })

async function balance(args, settings = {}) {
  const run = testEnv.spawn({ BOT_TOKEN: '', DATABASE_URL: '', ...settings }, ['balance', ...args])
  return { code: await run.exited, output: run.output }
}

const refusal = (words) => ({ code: 1, output: expect.stringContaining(words) })

async function newWallet(funds) {
  const key = generatePrivateKey()
  const address = privateKeyToAddress(key)
  await testEnv.world.fund({ address, ...funds })
  return { key, address }
}

it('shows tokens and allowances, as text and as JSON', async () => {
  const { key, address } = await newWallet({ usdt: '12.345678', usdc: '2', usdce: '3', pol: '1' })
  const approve = (...args) => encodeFunctionData({ abi: erc20Abi, functionName: 'approve', args })
  const forAll = { abi: azuroBetAbi, functionName: 'setApprovalForAll', args: [CASHOUT, true] }
  await sendWithKey(testEnv, key, { to: USDT, data: approve(RELAYER, 5_200_000n), nonce: 0 })
  await sendWithKey(testEnv, key, { to: USDC_E, data: approve(SWAP_ROUTER, maxUint256), nonce: 1 })
  await sendWithKey(testEnv, key, { to: AZURO_BET, data: encodeFunctionData(forAll), nonce: 2 })
  await until(async () => (await nonceAt(testEnv, address)) === 3)

  const { output } = await balance([address.toLowerCase()])
  expect(output).toMatch(/12.345678 USDT\n +2.00 USDC\n +3.00 USDC.e\n +0.9\d+ POL/)
  expect(output).toMatch(/relayer: 5.20 USDT\n.*cash-out: every bet.*\n.*router: unlimited USDC.e\n/)
  expect(output).toContain('None is waiting')
  const { pol } = await testEnv.world.chain.balances(address)
  expect(JSON.parse((await balance([address, '--json'])).output)).toEqual({
    network: 'polygon',
    chainId: 137,
    address,
    balances: { usdt: '12345678', usdc: '2000000', usdce: '3000000', pol: String(pol) },
    allowances: {
      relayer: '5200000',
      cashout: true,
      uniswap: { usdt: '0', usdc: '0', usdce: String(maxUint256) },
    },
    nonces: { mined: 3, pending: 3, stuck: [] },
  })
})

it("names the sponsor's stuck nonces", async () => {
  const { key, address } = await newWallet({ pol: '1' })
  const cheap = { maxFeePerGas: parseGwei('40'), maxPriorityFeePerGas: parseGwei('30') }
  await sendWithKey(testEnv, key, { to: address, nonce: 0, ...cheap })
  await sendWithKey(testEnv, key, { to: address, nonce: 1 })
  const { code, output } = await balance(['sponsor'], { GAS_SPONSOR_KEY: key })
  expect([code, output]).toEqual([0, expect.stringContaining(`${address} (sponsor)`)])
  expect(output).toContain('Stuck: nonces 0 to 1')
})

it('does not call a transaction stuck that is mined while it looks', async () => {
  const { key, address } = await newWallet({ pol: '1' })
  await sendWithKey(testEnv, key, { to: address })
  await until(async () => (await nonceAt(testEnv, address)) === 1)
  testEnv.rpc.on(/eth_getTransactionCount.*"latest"/, rpcResult('0x0'), 1)
  const { nonces } = JSON.parse((await balance([address, '--json'])).output)
  expect(nonces).toEqual({ mined: 1, pending: 1, stuck: [] })
})

it('resolves an ENS name, and tells an unknown one from an outage', async () => {
  const ethereum = await startEthereum()
  onTestFinished(ethereum.stop)
  const { address } = await newWallet({ usdt: '7' })
  ethereum.register('alice.eth', address)
  const settings = { ETHEREUM_RPC_URL: ethereum.url }
  expect((await balance(['Alice.eth'], settings)).output).toMatch(new RegExp(`${address}.*\n.*\n +7.00 USDT`))
  expect(await balance(['bob.eth'], settings)).toEqual(refusal('has no address'))
  expect(await balance(['alice.eth'], { ETHEREUM_RPC_URL: '' })).toEqual(refusal('Set ETHEREUM_RPC_URL'))
  await ethereum.stop()
  expect(await balance(['alice.eth'], settings)).toEqual(refusal('Ethereum gave no answer'))
})

it.each([
  ['sponsor', 'GAS_SPONSOR_KEY is not set'],
  [USDT.replace('D', 'd'), 'checksum is wrong'],
  [ALICE.polkadot, 'Use "sideline inspect"'],
  [`0x${'7a'.repeat(32)}`, 'Give a Polygon address'],
])('refuses %s, without repeating it to anybody', async (typed, words) => {
  const result = await balance([typed])
  expect([result, testEnv.rpc.seen(/./)]).toEqual([refusal(words), []])
  expect(result.output).not.toContain('7a7a')
})

it('reports an outage, and never a balance of zero', async () => {
  testEnv.rpc.on(/eth_call/, () => htmlError())
  const result = await balance([someAddress()])
  expect(result).toEqual(refusal('there is no answer'))
  expect(result.output).not.toContain(testEnv.providerKey)
})
