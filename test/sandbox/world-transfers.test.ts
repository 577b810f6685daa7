import { Hono } from 'hono'
import {
  type Address,
  createPublicClient,
  erc20Abi,
  http,
  keccak256,
  type PublicClient,
  parseAbiItem,
  parseEther,
  stringToBytes,
} from 'viem'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { mainnet } from 'viem/chains'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { LOOKALIKE, NATIVE_TOKEN, USDT } from '../../src/sandbox/chain/addresses.js'
import { listen } from '../../src/sandbox/listen.js'
import { startMoralis } from '../../src/sandbox/moralis.js'
import { startWorld, type World } from '../../src/sandbox/world.js'
import { startEthereum } from '../harness/ethereum.js'
import { newBettor, usdt } from './world-bettor.js'

const event = parseAbiItem(
  'event LogTransfer(address indexed token, address indexed from, address indexed to, uint256 amount, uint256 input1, uint256 input2, uint256 output1, uint256 output2)',
)
const newAddress = (): Address => privateKeyToAddress(generatePrivateKey())

let world: World
let node: PublicClient

beforeAll(async () => {
  world = await startWorld({ games: [], blockSeconds: 0.2 })
  node = createPublicClient({ transport: http(world.env.POLYGON_RPC_URL) })
})
afterAll(() => world.stop())

test('POL that moves is logged, and the logs after it are renumbered', async () => {
  const [{ account, client }, to, other] = [await newBettor(world), newAddress(), newAddress()]
  await world.chain.holdTransactions(true)
  const paid = await client.sendTransaction({ to, value: parseEther('0.25') })
  const hash = await client.writeContract({
    address: USDT,
    abi: erc20Abi,
    functionName: 'transfer',
    args: [to, 1n],
  })
  await world.chain.holdTransactions(false)
  const { blockHash, blockNumber, logs } = await node.getTransactionReceipt({ hash })
  const native = (await node.getTransactionReceipt({ hash: paid })).logs
  expect([...native, ...logs].map((log) => log.logIndex)).toEqual([0, 1])
  expect(native[0]?.topics[0]).toBe('0xe6497e3ee548a3372136af2fcb0696db31fc6cf20260707645068bd3fe97f3c4')
  expect(await node.getLogs({ blockHash })).toEqual([...native, ...logs])
  expect(await node.getLogs({ address: USDT, fromBlock: blockNumber })).toEqual(logs)

  await world.chain.send({ to: other, pol: '2' })
  await world.chain.send({ to: other, pol: '0' })
  await world.chain.send({ to: newAddress(), pol: '3' })
  expect(
    await node.getLogs({ address: NATIVE_TOKEN, event, args: { to: [to, other] }, fromBlock: 0n }),
  ).toMatchObject([
    { blockNumber, args: { from: account.address, to, amount: parseEther('0.25') } },
    { args: { to: other, amount: parseEther('2'), input2: 0n, output2: parseEther('2') } },
  ])
})

test('a log query spans 10,000 blocks at most, and none that the node lacks', async () => {
  await expect(node.getLogs({ fromBlock: 0n, toBlock: 9_000n })).rejects.toThrow('invalid block range params')
  await expect(node.getLogs({ fromBlock: 0n, toBlock: 10_000n })).rejects.toThrow('at most 10000 blocks')
})

test('anyone can send USDT, a lookalike is not USDT, and the token refuses to be paid', async () => {
  const [from, to] = [newAddress(), newAddress()]
  await world.chain.send({ from, to, usdt: '1.5', pol: '1' })
  const hashes = [
    await world.chain.send({ to, usdt: '0' }),
    await world.chain.sendLookalike({ to, amount: '9' }),
  ]
  const receipts = await Promise.all(hashes.map((hash) => node.getTransactionReceipt({ hash })))
  expect(receipts).toMatchObject([
    { logs: [{ address: USDT.toLowerCase() }] },
    { logs: [{ address: LOOKALIKE }] },
  ])
  expect(await world.chain.balances(to)).toMatchObject({ usdt: usdt('1.5'), pol: parseEther('1') })

  const fromBlock = await node.getBlockNumber({ cacheTime: 0 })
  await expect(world.chain.send({ to: USDT, usdt: '1' })).rejects.toThrow('transfer to the contract address')
  await expect(world.chain.send({ to: USDT, pol: '1' })).rejects.toThrow('execution reverted')
  expect(
    await node.getLogs({ fromBlock: fromBlock + 1n, toBlock: await node.getBlockNumber({ cacheTime: 0 }) }),
  ).toEqual([])
})

test('Moralis tests a webhook, signs deliveries and limits additions', async () => {
  const moralis = await startMoralis(world)
  const received = vi.fn()
  const hook = await listen(
    new Hono().post('/hook', async (c) => {
      const text = await c.req.text()
      received(JSON.parse(text))
      const signed = c.req.header('x-signature') === keccak256(stringToBytes(text + moralis.secret))
      return c.body(null, signed ? 204 : 401)
    }),
  )
  onTestFinished(async () => void (await Promise.all([moralis.stop(), hook.close()])))
  const call = (method: string, path: string, body?: object, key = moralis.apiKey) =>
    fetch(`${moralis.url}/streams/evm${path}`, {
      method,
      headers: { 'X-API-Key': key },
      body: body ? JSON.stringify(body) : null,
    })

  const fields = {
    description: 'Deposits',
    chainIds: ['0x89'],
    includeContractLogs: true,
    includeNativeTxs: true,
  }
  await call('GET', '?limit=1', undefined, 'wrong')
  await call('GET', '')
  await call('PUT', '', { ...fields, webhookUrl: `${hook.url}/missing` })
  await call('PUT', '', { ...fields, webhookUrl: `${hook.url}/hook` })
  expect(moralis.requests.map(({ status }) => status)).toEqual([401, 400, 400, 200])
  const id = moralis.streams()[0]?.id ?? ''
  await call('POST', `/${id}`, { tag: 'ours' })
  expect(await (await call('GET', '?limit=1')).json()).toMatchObject({
    total: 1,
    result: [{ id, tag: 'ours' }],
  })

  const to = newAddress()
  const add = async (): Promise<number> => (await call('POST', `/${id}/address`, { address: [to] })).status
  expect((await Promise.all(Array.from({ length: 6 }, add))).sort()).toEqual([200, 200, 200, 200, 200, 429])
  await world.skip(300)
  expect(await add()).toBe(200)

  const deposit = await world.chain.send({ to, usdt: '2.5' })
  expect(await moralis.deliver(deposit, { confirmed: false })).toBeUndefined()
  await call('POST', `/${id}`, { topic0: ['Transfer(address,address,uint256)'], abi: erc20Abi })
  expect(await moralis.deliver(deposit, { confirmed: false })).toBe(204)
  const erc20Transfers = [{ contract: USDT.toLowerCase(), to: to.toLowerCase(), value: '2500000' }]
  expect(received.mock.lastCall).toMatchObject([{ confirmed: false, streamId: id, erc20Transfers }])
  await moralis.deliver(await world.chain.send({ to, pol: '1' }), { confirmed: true })
  const txs = [{ toAddress: to.toLowerCase(), value: String(parseEther('1')), receiptStatus: '1' }]
  expect(received.mock.lastCall).toMatchObject([{ confirmed: true, txs, erc20Transfers: [] }])
  const unwatched = await world.chain.send({ to: newAddress(), usdt: '1' })
  expect(await moralis.deliver(unwatched, { confirmed: true })).toBeUndefined()

  moralis.fail(id)
  expect(await (await call('GET', `/${id}`)).json()).toMatchObject({ status: 'error' })
  expect(await moralis.deliver(deposit, { confirmed: true })).toBeUndefined()
  await call('POST', `/${id}/status`, { status: 'active' })
  expect(await moralis.deliver(deposit, { confirmed: true })).toBe(204)
})

test('Ethereum resolves registered names and tells contracts from accounts', async () => {
  const [ethereum, address] = [await startEthereum(), newAddress()]
  onTestFinished(ethereum.stop)
  const client = createPublicClient({ chain: mainnet, transport: http(ethereum.url) })
  ethereum.register('harbour.eth', address)
  expect(await client.getChainId()).toBe(1)
  expect(await client.getEnsAddress({ name: 'harbour.eth' })).toBe(address)
  expect(await client.getEnsAddress({ name: 'harbour.eth', coinType: 0x80000089n })).toBeNull()
  expect(await client.getEnsAddress({ name: 'northgate.eth' })).toBeNull()
  expect(await client.getCode({ address })).toBeUndefined()
  ethereum.setCode(address)
  expect(await client.getCode({ address })).toBeDefined()
})
