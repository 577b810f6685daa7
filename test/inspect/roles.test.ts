import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { keccak256, pad, toHex, zeroAddress, zeroHash } from 'viem'
import { beforeAll, expect, it } from 'vitest'
import { RpcOutageError } from '../../src/chain/rpc.js'
import { createEtherscan } from '../../src/clients/etherscan.js'
import { createHttpClient } from '../../src/clients/http-client.js'
import { readRoles } from '../../src/inspect/roles.js'
import { htmlError, json, rpcResult } from '../harness/proxy.js'
import { calldata, someone } from './contracts.js'
import { serve, useNode } from './use-node.js'

const node = useNode()
const [PROPOSER, UNNAMED] = [keccak256(toHex('PROPOSER_ROLE')), keccak256('0x01')]
const [kept, dropped] = [someone(), someone()]
const HEAD = 50_000
let timelock

beforeAll(async () => {
  timelock = await node.deploy('TimelockController', 60n, [kept, dropped], [zeroAddress], node.from)
  await node.send(timelock, calldata('TimelockController', 'revokeRole', PROPOSER, dropped))
  await node.send(timelock, calldata('TimelockController', 'grantRole', UNNAMED, kept))
})

const read = (scan, address = timelock) => readRoles(node.pool(), address, scan)
const membersOf = ({ list }) => Object.fromEntries(list.map(({ id, name, members }) => [name ?? id, members]))

/** Makes the chain look long. Blocks past the real head have no logs. */
function lengthen() {
  node.proxy.on(/eth_blockNumber/, rpcResult(toHex(HEAD)))
  node.proxy.on(/eth_getLogs/, async (request) => {
    const [filter] = JSON.parse(request.body).params
    const real = Number(filter.fromBlock) === 0
    return rpcResult(real ? await node.anvil('eth_getLogs', [{ ...filter, toBlock: 'latest' }]) : [])(request)
  })
}

it('replays grants and revocations, and names the roles that it knows', async () => {
  const roles = await read(node.scan())
  expect(membersOf(roles)).toEqual({
    DEFAULT_ADMIN_ROLE: [timelock, node.from],
    PROPOSER_ROLE: [kept],
    EXECUTOR_ROLE: [zeroAddress],
    CANCELLER_ROLE: [kept, dropped],
    [UNNAMED]: [kept],
  })
  expect(roles.list[1].admin).toEqual({ id: zeroHash, name: 'DEFAULT_ADMIN_ROLE' })
  expect(roles.coverage.complete).toBe(true)
})

it('believes hasRole over a range that misses the revocation', async () => {
  const roles = await read(node.scan({ toBlock: 1 }))
  expect(membersOf(roles).PROPOSER_ROLE).toEqual([kept])
  expect(roles.coverage).toMatchObject({ complete: false, ranges: [{ from: 0, to: 1 }] })
})

it('finds the members of an enumerable contract with no logs, and a changed admin with them', async () => {
  const listed = await node.deploy('Listed', kept)
  expect(membersOf(await read(node.scan({ maxBlocks: 0 }), listed))).toEqual({ DEFAULT_ADMIN_ROLE: [kept] })
  expect((await read(node.scan(), listed)).list[1]).toMatchObject({
    name: 'MINTER_ROLE',
    admin: { name: 'MANAGER_ROLE' },
  })
})

it('scans a bounded number of blocks with progress, and goes on from its cache', async () => {
  lengthen()
  const progress = []
  const scan = node.scan({ maxBlocks: 30_000, onProgress: ({ done }) => progress.push(done) })
  expect((await read(scan)).coverage).toMatchObject({ complete: false, ranges: [{ from: 20_001, to: HEAD }] })
  expect(progress).toEqual([0, 10_000, 20_000])
  expect((await read(scan)).coverage.complete).toBe(true)
  const before = node.proxy.seen(/eth_getLogs/).length
  expect(membersOf(await read(scan)).PROPOSER_ROLE).toEqual([kept])
  expect(node.proxy.seen(/eth_getLogs/)).toHaveLength(before + 1)
})

it('does without a cache that is damaged or cannot be written', async () => {
  const scan = node.scan()
  const file = join(scan.cacheFolder, `${timelock}.json`)
  writeFileSync(file, '{"ranges":')
  for (const cacheFolder of [scan.cacheFolder, file])
    expect(membersOf(await read({ ...scan, cacheFolder })).PROPOSER_ROLE).toEqual([kept])
})

it('is partial when logs fail, and has no answer when hasRole does', async () => {
  const lift = node.proxy.on(/eth_getLogs/, () => htmlError())
  expect((await read(node.scan())).coverage).toMatchObject({ complete: false, ranges: [], failed: ['rpc'] })
  lift()
  node.proxy.on(/91d14854/, () => htmlError())
  await expect(read(node.scan())).rejects.toThrow(RpcOutageError)
})

it('pages through Etherscan within its rate, and waits when it says to', async () => {
  const real = await node.anvil('eth_getLogs', [{ address: timelock, fromBlock: '0x0' }])
  const granted = real[0].topics[0]
  const filler = Array.from({ length: 2_100 }, (_, index) => ({
    blockNumber: toHex(index < 1_100 ? 0 : 1),
    logIndex: toHex(100 + index),
    topics: [granted, UNNAMED, pad(dropped).toLowerCase(), zeroHash],
  }))
  const times = []
  const url = await serve(({ searchParams }) => {
    const { chainid, apikey, topic0, fromBlock, page, offset } = Object.fromEntries(searchParams)
    if (chainid !== '137' || apikey !== 'KEY') return json({ status: '0', result: 'Invalid API Key' })
    if (times.push(performance.now()) === 2) return json({ status: '0', result: 'Max rate limit reached' })
    const result = [...filler, ...real]
      .filter((log) => log.topics[0] === topic0 && Number(log.blockNumber) >= Number(fromBlock))
      .slice((page - 1) * offset, page * offset)
      .map((log) => ({ ...log, logIndex: log.logIndex.replace(/^0x0$/, '0x') }))
    return json({ status: result.length > 0 ? '1' : '0', result })
  })
  const roles = await read(
    node.scan({ etherscan: createEtherscan(createHttpClient({ NO_PROXY: [] }), url, 'KEY', 137) }),
  )
  expect(membersOf(roles)).toMatchObject({ PROPOSER_ROLE: [kept], [UNNAMED]: [kept] })
  expect(roles.coverage).toMatchObject({ complete: true, failed: [] })
  expect(node.proxy.seen(/eth_getLogs/)).toEqual([])
  expect(Math.min(...times.slice(3).map((at, index) => at - times[index]))).toBeGreaterThan(900)

  const refused = await read(
    node.scan({ etherscan: createEtherscan(createHttpClient({ NO_PROXY: [] }), url, 'WRONG', 137) }),
  )
  expect(refused.coverage).toMatchObject({ complete: true, failed: ['etherscan'] })
})
