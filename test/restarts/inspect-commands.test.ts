import { formatEther, maxUint256, zeroHash } from 'viem'
import { expect, it } from 'vitest'
import { decodeCall } from '../../src/inspect/calldata.js'
import { explainTransaction } from '../../src/inspect/explain-transaction.js'
import { cast } from '../harness/cast.js'
import { runCli } from '../harness/instance.js'
import { rpcError, rpcResult } from '../harness/proxy.js'
import { calldata, someone } from '../inspect/contracts.js'
import { useNode } from '../inspect/use-node.js'

const node = useNode()
const KEY = 'a-provider-key-0123456789'
const keyedUrl = () => `${node.proxy.url}/rpc/137/${KEY}`

async function sideline(...args) {
  const run = runCli([...args, '--rpc-url', keyedUrl()], { DATA_DIR: node.folder }, { cwd: node.folder })
  const code = await run.exited
  expect(run.output).not.toContain(KEY)
  return { code, output: run.output }
}

it('prints the chain of control as text and as JSON, with no token or database', async () => {
  const safe = await node.safe([someone(), someone()], 2n)
  const timelock = await node.deploy('TimelockController', 172_800n, [safe], [], safe)
  const { proxy, logic } = await node.transparent(timelock)
  const { output } = await sideline('inspect', proxy.toLowerCase(), '--from-block', '1')
  expect(output).toContain(`Transparent proxy, implementation ${logic}`)
  expect(output).toContain(`owner ${timelock}: timelock, delay 2 days`)
  expect(output).toContain(`PROPOSER_ROLE ${safe}: answers like a Safe, 2 of 2`)
  expect(output).toMatch(/Blocks covered: 1 to \d+/)
  const { accounts } = JSON.parse((await sideline('inspect', proxy, '--json')).output)
  expect(accounts[2]).toMatchObject({ timelockSeconds: '172800', roles: { coverage: { complete: true } } })
})

it('checks that the provider serves the network asked for', async () => {
  const args = ['inspect', someone(), '--network', 'arbitrum']
  expect(await sideline(...args)).toEqual({ code: 1, output: expect.stringContaining('on chain 137') })
  node.proxy.on(/eth_chainId/, rpcResult('0xa4b1'))
  expect(await sideline(...args)).toEqual({ code: 0, output: expect.stringContaining('plain account') })
})

it('keeps the key out of an error that quotes it', async () => {
  node.proxy.on(/eth_call/, rpcError(-32000, `bad key ${KEY} at ${keyedUrl()}`))
  expect(await sideline('inspect', someone())).toEqual({
    code: 1,
    output: expect.stringContaining('no answer'),
  })
})

it.each([
  [['inspect', '0x123'], 'Give an address'],
  [['inspect', someone(), '--network', 'base'], '--network must be'],
  [['inspect', someone(), '--from-block', '9', '--to-block', '1'], 'must not be after'],
  [['tx', 'hello'], 'Give a transaction hash'],
  [['tx', zeroHash], 'no such transaction'],
])('refuses %j', async (args, words) => {
  expect(await sideline(...args)).toEqual({ code: 1, output: expect.stringContaining(words) })
})

it('decodes calldata as cast does, with the call inside it', async () => {
  const inner = calldata('ProxyAdmin', 'upgradeAndCall', someone(), someone(), '0x')
  const data = calldata('TimelockController', 'schedule', someone(), 7n, inner, zeroHash, zeroHash, 60n)
  const { call } = JSON.parse((await sideline('tx', data, '--json')).output)
  for (const [{ signature, args }, bytes] of [
    [call, data],
    [call.inner, inner],
  ])
    expect(args.map(({ value }) => value)).toEqual(
      (await cast('decode-calldata', signature, bytes)).split('\n'),
    )
  expect(node.proxy.seen(/./)).toEqual([])
  expect(decodeCall(data.slice(0, 40))).toEqual({ selector: data.slice(0, 10), args: [] })
})

it('explains transfers and approvals, with the fee that cast reports', async () => {
  const [coin, to] = [await node.deploy('Coin', 'Coin', 'COIN'), someone()]
  const { transactionHash: hash } = await node.send(coin, calldata('Coin', 'transfer', to, 15n * 10n ** 17n))
  const { gasUsed, effectiveGasPrice } = JSON.parse(
    await cast('receipt', hash, '--json', '--rpc-url', node.url),
  )
  const { output } = await sideline('tx', hash)
  expect(output).toContain(`Fee: ${formatEther(BigInt(gasUsed) * BigInt(effectiveGasPrice))} POL`)
  expect(output).toContain(`Transfer: 1.5 "COIN" of token ${coin} from ${node.from} to ${to}`)
  const approval = await node.send(coin, calldata('Coin', 'approve', to, maxUint256))
  expect((await sideline('tx', approval.transactionHash)).output).toContain(`${to} may spend unlimited`)
})

it('names a revert, and admits when it cannot', async () => {
  const coin = await node.deploy('Coin', 'Coin', 'COIN')
  const explainRevert = async (...call) =>
    (await explainTransaction(node.pool(), (await node.send(coin, ...call)).transactionHash)).revert
  const tooMuch = calldata('Coin', 'transfer', someone(), maxUint256)
  expect((await explainRevert(tooMuch)).error.name).toBe('ERC20InsufficientBalance')
  expect((await explainRevert(calldata('Coin', 'refuse', 'no\u001b\nway'))).error.args[0].value).toBe(
    'no way',
  )
  expect(await explainRevert('0x12345678')).toEqual({ kind: 'no-reason' })
  expect(await explainRevert(calldata('Coin', 'transfer', someone(), 1n), 25_000)).toEqual({
    kind: 'out-of-gas',
  })
  node.proxy.on(/eth_call/, rpcError(-32000, 'missing trie node'))
  expect(await explainRevert(tooMuch)).toEqual({ kind: 'unknown' })
})
