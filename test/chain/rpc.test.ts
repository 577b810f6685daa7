import { pino } from 'pino'
import { afterEach, beforeEach, describe, expect, it } from 'vitest'
import { readConfig } from '../../src/app/config.js'
import { readAccount } from '../../src/chain/account.js'
import { estimateGas } from '../../src/chain/fees.js'
import { scanLogs } from '../../src/chain/logs.js'
import { listProviders } from '../../src/chain/providers.js'
import { PrunedHistoryError, RpcOutageError } from '../../src/chain/rpc.js'
import { connectRpc } from '../../src/clients/connect-rpc.js'
import { createHttpClient } from '../../src/clients/http-client.js'
import { DROP, hang, htmlError, rpcError, rpcResult, startProxy } from '../harness/proxy.js'

const ADDRESS = `0x${'1'.repeat(40)}`
const CALL = { method: 'eth_gasPrice' }
let first
let second
let skipped

/** A provider that answers everything itself, so nothing is ever forwarded. */
async function provider(name) {
  const mock = await startProxy('http://127.0.0.1:9/rpc/137/SECRETKEY')
  mock.on(/./, rpcResult(name))
  mock.on(/eth_chainId/, rpcResult('0x89'))
  return mock
}

/** The providers that these settings give, pointed at the mocks. */
function pool(settings = { POLYGON_RPC_URL: `${first.url}, ${second.url}` }) {
  const providers = listProviders(readConfig(settings)).map((one, index) => ({
    ...one,
    url: [first, second][index].url,
  }))
  return connectRpc(createHttpClient({ NO_PROXY: [] }), providers, {
    log: pino({ level: 'silent' }),
    now: () => Date.now() + skipped,
  })
}

beforeEach(async () => {
  first = await provider('first')
  second = await provider('second')
  skipped = 0
})
afterEach(() => Promise.all([first.stop(), second.stop()]))

it('uses the public providers only when none is set', () => {
  const urls = (settings) => listProviders(readConfig(settings)).map(({ url }) => url)
  expect(urls({})).toEqual(['https://polygon-bor-rpc.publicnode.com', 'https://poly.api.pocket.network'])
  expect(urls({ POLYGON_RPC_URL: 'http://127.0.0.1:1' })).toEqual(['http://127.0.0.1:1'])
  expect(urls({ ROUTEMESH_API_KEY: 'a', BLOCKPI_API_KEY: 'b', BLOCKEDEN_API_KEY: 'c' })).toEqual([
    'https://lb.routeme.sh/rpc/137/a',
    'https://polygon.blockpi.network/v1/rpc/b',
    'https://api.blockeden.xyz/polygon/c',
  ])
})

it.each([
  ['-32003 under 429', rpcError(-32003, 'all nodes are on cooldown', 429)],
  ['-32003 under 200', rpcError(-32003, 'all nodes are on cooldown')],
  ['-32005', rpcError(-32005, 'capacity cooldown', 429)],
  ['code 429', rpcError(429, 'apikey rate limit exceed')],
  ['a bare 429', () => htmlError(429)],
])('fails over on %s, and leaves that provider alone for a while', async (_name, cooldown) => {
  const rpc = pool()
  first.on(/eth_gasPrice/, cooldown, 1)
  expect([await rpc(CALL), await rpc(CALL)]).toEqual(['second', 'second'])
  skipped = 1_100
  expect(await rpc(CALL)).toBe('first')
})

it('shares a Retry-After between all calls, capped at 30 s', async () => {
  const rpc = pool()
  first.on(/eth_gasPrice/, rpcError(-32005, 'slow down', 429, { 'retry-after': '86400' }), 1)
  await rpc(CALL)
  skipped = 28_000
  expect(await rpc({ method: 'eth_blockNumber' })).toBe('second')
  skipped = 30_100
  expect(await rpc(CALL)).toBe('first')
})

it('waits out a short cooldown of its only provider', async () => {
  first.on(/eth_gasPrice/, rpcError(-32003, 'cooldown', 429), 1)
  expect(await pool({ POLYGON_RPC_URL: first.url })(CALL)).toBe('first')
})

it('rests a provider that keeps failing, and tries it again later', async () => {
  const rpc = pool()
  const mend = first.on(/eth_gasPrice/, () => DROP)
  for (let call = 0; call < 20; call++) expect(await rpc(CALL)).toBe('second')
  expect(first.seen(/eth_gasPrice/)).toHaveLength(5)
  mend()
  await expect.poll(() => rpc(CALL)).toBe('first')
})

it('drops a provider that is on another chain', async () => {
  first.on(/eth_chainId/, rpcResult('0x1'))
  const rpc = pool()
  expect(await Promise.all([rpc(CALL), rpc(CALL)])).toEqual(['second', 'second'])
  expect(first.seen(/./)).toHaveLength(1)
})

it("checks BlockPI's RU and BlockEden's CU before sending", async () => {
  const rpc = pool({ BLOCKPI_API_KEY: 'b', BLOCKEDEN_API_KEY: 'c', BLOCKEDEN_CU_PER_SECOND: '800' })
  const send = () => rpc({ method: 'eth_sendRawTransaction', params: ['0x'] })
  // After two checks, BlockPI's 400 RU hold one broadcast of 200 and BlockEden's 800 CU hold two requests.
  expect([await send(), await send(), await rpc(CALL), await send()]).toEqual([
    'first',
    'second',
    'first',
    'second',
  ])
  await send()
  const [, two] = first.seen(/eth_sendRawTransaction/)
  expect(two.at - first.seen(/eth_chainId/)[0].at).toBeGreaterThanOrEqual(950)
})

describe('an outage', () => {
  it.each([
    ['an internal error', rpcError(-32603, 'internal error')],
    ['an empty result', rpcResult('0x')],
    ['a web page', () => htmlError(200)],
  ])('is not a zero balance: %s', async (_name, fault) => {
    for (const mock of [first, second]) mock.on(/eth_call/, fault)
    const error = await readAccount(pool(), ADDRESS).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(RpcOutageError)
    expect(error.message).not.toContain('SECRETKEY')
  })

  it('is not a revert, and a revert is not asked of a second provider', async () => {
    const call = { kind: 'claim', betIds: ['1'] }
    first.on(/eth_estimateGas/, rpcError(3, 'execution reverted', 400), 1)
    expect(await estimateGas(pool(), ADDRESS, call)).toBeUndefined()
    expect(second.seen(/./)).toEqual([])
    for (const mock of [first, second]) mock.on(/eth_estimateGas/, rpcError(-32000, 'header not found', 500))
    await expect(estimateGas(pool(), ADDRESS, call)).rejects.toThrow(RpcOutageError)
  })
})

it.each([
  ['its published limit', 10_000, 'block range too large', 10_000],
  ['a limit that it names', 700, 'block range too large; try a block range of at most 700 blocks', 700],
  ['a limit found by halving', 3_000, 'query exceeds max results', 2_500],
])('splits a log scan to %s, with no gap or overlap', async (_name, limit, message, widest) => {
  const served = []
  first.on(/eth_getLogs/, (request) => {
    const [{ fromBlock, toBlock }] = JSON.parse(request.body).params
    if (toBlock - fromBlock + 1 > limit) return rpcError(-32005, message)(request)
    served.push([Number(fromBlock), Number(toBlock)])
    return rpcResult([])(request)
  })
  const filter = { address: ADDRESS, topics: [], fromBlock: 5n, toBlock: 25_000n }
  for await (const logs of scanLogs(pool({ ROUTEMESH_API_KEY: 'a' }), filter)) expect(logs).toEqual([])
  expect(served.map(([from]) => from)).toEqual([5, ...served.slice(0, -1).map(([, to]) => to + 1)])
  expect(served.at(-1)[1]).toBe(25_000)
  expect(Math.max(...served.map(([from, to]) => to - from + 1))).toBe(widest)
})

it('puts a provider that has stopped syncing last, until it catches up', async () => {
  const rpc = pool()
  const catchUp = first.on(
    /eth_getBlockByNumber/,
    rpcResult({ timestamp: `0x${Math.floor(Date.now() / 1000 - 600).toString(16)}` }),
  )
  expect(await rpc(CALL)).toBe('second')
  second.on(/eth_gasPrice/, () => DROP, 1)
  expect(await rpc(CALL)).toBe('first')
  catchUp()
  skipped = 21_000
  expect(await rpc(CALL)).toBe('first')
})

describe('a log scan of 400 blocks', () => {
  const LOGS = /eth_getLogs/
  const spanOf = ({ body }) => {
    const [{ fromBlock, toBlock }] = JSON.parse(body).params
    return toBlock - fromBlock + 1
  }
  async function scan(rpc) {
    const before = first.seen(LOGS).length
    for await (const _ of scanLogs(rpc, { address: ADDRESS, topics: [], fromBlock: 1n, toBlock: 400n }));
    return first.seen(LOGS).slice(before).map(spanOf)
  }
  const alone = () => {
    first.on(LOGS, rpcResult([]))
    return pool({ POLYGON_RPC_URL: first.url })
  }

  it.each(['invalid block range params', 'block range extends beyond current head block'])(
    'takes "%s" for lag, and asks again for the same range',
    async (message) => {
      const rpc = alone()
      first.on(LOGS, rpcError(-32000, message), 1)
      expect([await scan(rpc), await scan(rpc)]).toEqual([[400, 400], [400]])
    },
  )

  it('grows a learnt range back', async () => {
    const rpc = alone()
    first.on(LOGS, rpcError(-32602, 'block range too large'), 8)
    expect((await scan(rpc)).length).toBeLessThan(45)
    for (let round = 0; round < 4; round++) await scan(rpc)
    expect(await scan(rpc)).toEqual([400])
  })

  it('tests a limit that stays ever less often', async () => {
    const rpc = alone()
    first.on(LOGS, (request) =>
      (spanOf(request) > 10 ? rpcError(-32602, 'block range too large') : rpcResult([]))(request),
    )
    for (let round = 0; round < 3; round++) await scan(rpc)
    expect((await scan(rpc)).filter((span) => span > 10).length).toBeLessThanOrEqual(1)
  })

  it.each([
    ['no reply', hang],
    ['a 504', () => htmlError(504)],
    ["the node's own timeout", rpcError(-32002, 'request timed out')],
  ])('halves the range after %s', async (_name, timeout) => {
    const rpc = alone()
    first.on(LOGS, timeout, 1)
    expect(await scan(rpc)).toEqual([400, 200, 200])
  })

  it.each([
    rpcError(4444, 'pruned history unavailable'),
    rpcError(-32602, 'Archive requests require a personal token', 403),
  ])('asks the next provider for pruned blocks, and tells them from an outage', async (pruned) => {
    first.on(LOGS, pruned)
    second.on(LOGS, rpcResult([]))
    expect(await scan(pool())).toEqual([400])
    second.on(LOGS, pruned)
    await expect(scan(pool())).rejects.toThrow(PrunedHistoryError)
  })
})

it.each(['invalid opcode: INVALID', 'invalid jump destination', 'out of gas', 'stack underflow (0 <=> 1)'])(
  'takes "%s" for a refusal',
  async (message) => {
    first.on(/eth_estimateGas/, rpcError(-32000, message))
    expect(await estimateGas(pool(), ADDRESS, { kind: 'claim', betIds: ['1'] })).toBeUndefined()
    expect(second.seen(/./)).toEqual([])
  },
)
