import { concat, getAddress, pad, zeroAddress } from 'viem'
import { expect, it } from 'vitest'
import { BALANCE_DIGESTS_CODE } from '../../src/chain/balance-digests-code.js'
import { CASHOUT, CORE, LP, RELAYER, USDT } from '../../src/chain/contracts.js'
import { RpcOutageError } from '../../src/chain/rpc.js'
import { buildOutline, inspectAddress } from '../../src/inspect/inspection.js'
import { PROBE_CODE } from '../../src/inspect/probe-code.js'
import { readImplementations } from '../../src/inspect/proxies.js'
import { SLOTS } from '../../src/inspect/slots.js'
import { detectKind } from '../../src/inspect/traits.js'
import { cast } from '../harness/cast.js'
import { htmlError, json, rpcError, rpcResult } from '../harness/proxy.js'
import { calldata, someone } from './contracts.js'
import { compile } from './solidity.js'
import { useNode } from './use-node.js'

const node = useNode()
const inspect = (address, scan) => inspectAddress(node.pool(), address, scan)
const subject = async (address) => (await inspect(address)).accounts[0]
const castAddress = async (...args) => getAddress(await cast(...args, '--rpc-url', node.url))
const path = (inspection) =>
  buildOutline(inspection).map(
    ({ depth, via, account }) => `${depth} ${via?.relation} ${account.kind ?? account}`,
  )

it('ships the probe as its source compiles', () => {
  expect(PROBE_CODE).toBe(compile('src/inspect/Probe.sol').Probe.bytecode)
  expect(BALANCE_DIGESTS_CODE).toBe(compile('src/chain/BalanceDigests.sol').BalanceDigests.bytecode)
})

it('reads the slots that cast derives', async () => {
  const erc1967 = async (name) =>
    `0x${(BigInt(await cast('keccak', `eip1967.proxy.${name}`)) - 1n).toString(16)}`
  expect(SLOTS).toEqual({
    implementation: await erc1967('implementation'),
    admin: await erc1967('admin'),
    beacon: await erc1967('beacon'),
    maticImplementation: await cast('keccak', 'matic.network.proxy.implementation'),
    maticOwner: await cast('keccak', 'matic.network.proxy.owner'),
    zeppelinImplementation: await cast('keccak', 'org.zeppelinos.proxy.implementation'),
    zeppelinAdmin: await cast('keccak', 'org.zeppelinos.proxy.admin'),
  })
})

it('tells the kinds of address apart in one call each', async () => {
  const owners = [someone(), someone(), someone()]
  const [safe, delegated] = [await node.safe(owners, 2n), someone()]
  await node.anvil('anvil_setCode', [delegated, concat(['0xef0100', safe])])
  const cases = [
    [someone(), { kind: 'account' }],
    [delegated, { kind: 'delegated', delegate: safe }],
    [safe, { kind: 'safe', threshold: 2, owners, modules: [], version: '1.4.1' }],
    [await node.deploy('MultiSig', owners), { kind: 'multisig', threshold: 2, owners }],
    [
      await node.deploy('Coin', 'A\u202e\n\u001bB', 'AB'),
      { kind: 'token', name: 'A B', symbol: 'AB', decimals: 18 },
    ],
    [(await node.transparent(safe)).proxy, { kind: 'token', decimals: 18 }],
    [await node.deploy('Owned'), { kind: 'contract' }],
    [await node.deploy('AnswersAnything'), { kind: 'contract' }],
    [await node.deploy('BurnsGas'), { kind: 'contract' }],
  ]
  for (const [address, kind] of cases) expect(await detectKind(node.pool(), address)).toMatchObject(kind)
  expect(node.proxy.seen(/eth_(?!chainId)/)).toHaveLength(cases.length)
})

it('follows each kind of proxy to the owners of its Safe in six HTTP requests, and agrees with cast', async () => {
  const safe = await node.safe([someone(), someone()], 2n)
  const { proxy, logic } = await node.transparent(safe)
  const upgradable = await node.deploy('Upgradable')
  const uups = await node.deploy('ERC1967Proxy', upgradable, calldata('Upgradable', 'setUp', safe))
  const beacon = await node.deploy('UpgradeableBeacon', logic, safe)
  const follower = await node.deploy('BeaconProxy', beacon, '0x')
  const admin = await castAddress('admin', proxy)
  const cases = [
    [
      proxy,
      { type: 'transparent', implementation: await castAddress('implementation', proxy), admin },
      [admin],
    ],
    [uups, { type: 'uups', implementation: await castAddress('implementation', uups) }, []],
    [
      follower,
      {
        type: 'beacon',
        implementation: logic,
        beacon: await castAddress('implementation', '--beacon', follower),
      },
      [beacon],
    ],
  ]
  for (const [address, facts, between] of cases) {
    node.proxy.reset()
    const { accounts } = await inspect(address, node.scan())
    expect(accounts[0].proxy).toEqual(facts)
    expect(accounts.slice(1, -2).map((each) => each.address)).toEqual([...between, safe])
    expect(accounts.slice(-3).map(({ kind }) => kind)).toEqual(['safe', 'account', 'account'])
    expect(node.proxy.seen(/./).length).toBeLessThanOrEqual(6)
  }
})

it('follows control through a ProxyAdmin, a timelock and a Safe', async () => {
  const safe = await node.safe([someone()], 1n)
  const timelock = await node.deploy('TimelockController', 172_800n, [safe], [zeroAddress], zeroAddress)
  const inspection = await inspect((await node.transparent(timelock)).proxy, node.scan())
  expect(path(inspection).slice(1)).toEqual([
    '1 proxy-admin contract',
    '2 owner contract',
    '3 role loop',
    '3 role safe',
    '4 signer account',
  ])
  expect(inspection.accounts[2]).toMatchObject({ address: timelock, timelockSeconds: 172_800n })
})

it('never calls a plain contract a proxy, whatever it holds or answers', async () => {
  const [logic, marked] = [await node.deploy('Upgradable'), await node.deploy('Owned')]
  for (const slot of Object.values(SLOTS)) await node.anvil('anvil_setStorageAt', [marked, slot, pad(logic)])
  const beacon = await node.deploy('UpgradeableBeacon', logic, someone())
  for (const address of [logic, marked, beacon])
    expect(await subject(address)).toMatchObject({ kind: 'contract', proxy: undefined })
})

it('knows a clone, and an owner who has renounced', async () => {
  const [owned, clone] = [await node.deploy('Owned'), someone()]
  await node.anvil('anvil_setCode', [
    clone,
    concat(['0x363d3d373d3d3d363d73', owned, '0x5af43d82803e903d91602b57fd5bf3']),
  ])
  await node.send(owned, calldata('Owned', 'renounceOwnership'))
  expect((await subject(clone)).proxy).toEqual({ type: 'clone', implementation: owned })
  expect(await subject(owned)).toMatchObject({ renounced: true, controllers: [] })
})

it('ends a loop of owners', async () => {
  const [a, b] = [await node.deploy('Owned'), await node.deploy('Owned')]
  await node.send(a, calldata('Owned', 'transferOwnership', b))
  await node.send(b, calldata('Owned', 'transferOwnership', a))
  expect(path(await inspect(a)).slice(1)).toEqual(['1 owner contract', '2 owner loop'])
})

it('reads more contracts than one probe holds, and says where it stopped', async () => {
  const code = await node.anvil('eth_getCode', [await node.deploy('BurnsGas'), 'latest'])
  const owners = Array.from({ length: 45 }, someone)
  for (const owner of owners) await node.anvil('anvil_setCode', [owner, code])
  const { accounts, truncated } = await inspect(await node.safe(owners, 30n))
  expect(accounts.slice(1).map(({ address, kind }) => [address, kind])).toEqual(
    owners.slice(0, 39).map((owner) => [owner, 'contract']),
  )
  expect(truncated).toBe(true)
})

it.each([
  ['refuses', rpcError(-32602, 'too many arguments')],
  [
    'ignores',
    async ({ body }) => {
      const { id, params } = JSON.parse(body)
      return json({ jsonrpc: '2.0', id, result: await node.anvil('eth_call', params.slice(0, 2)) })
    },
  ],
])('reads slots one by one from a provider that %s state overrides', async (_, handle) => {
  const { proxy, logic } = await node.transparent(someone())
  node.proxy.on(/"code":/, handle)
  expect((await subject(proxy)).proxy).toMatchObject({ type: 'transparent', implementation: logic })
  expect(node.proxy.seen(/eth_getStorageAt/)).toHaveLength(7)
})

it.each([
  ['a bad gateway', () => htmlError()],
  ['an internal error', rpcError(-32603, 'internal error')],
  ['a revert', rpcError(3, 'execution reverted')],
  ['an empty result', rpcResult('0x')],
  ['a null result', rpcResult(null)],
])('takes %s for an outage and not for an answer', async (_, handle) => {
  node.proxy.on(/eth_call/, handle)
  await expect(detectKind(node.pool(), someone())).rejects.toThrow(RpcOutageError)
  await expect(readImplementations(node.pool())).rejects.toThrow(RpcOutageError)
})

it('reads the implementations of the pinned contracts, whatever each is', async () => {
  await expect(readImplementations(node.pool())).rejects.toThrow('no code for usdt')
  const { proxy, logic } = await node.transparent(someone())
  const other = await node.deploy('Owned')
  const beacon = await node.deploy('UpgradeableBeacon', other, node.from)
  const place = async (at, like, slot, value) => {
    await node.anvil('anvil_setCode', [at, await node.anvil('eth_getCode', [like, 'latest'])])
    await node.anvil('anvil_setStorageAt', [at, slot, pad(value)])
  }
  await place(USDT, proxy, SLOTS.zeppelinImplementation, logic)
  await place(LP, await node.deploy('BeaconProxy', beacon, '0x'), SLOTS.beacon, beacon)
  await place(CORE, proxy, SLOTS.implementation, logic)
  await place(RELAYER, other, SLOTS.implementation, logic)
  await place(CASHOUT, proxy, SLOTS.implementation, other)
  expect(await readImplementations(node.pool())).toEqual({
    usdt: logic,
    lp: other,
    core: logic,
    relayer: null,
    cashout: other,
  })
  await node.send(beacon, calldata('UpgradeableBeacon', 'upgradeTo', logic))
  expect((await readImplementations(node.pool())).lp).toBe(logic)

  node.proxy.on(/"code":|eth_getStorageAt/, () => htmlError())
  await expect(readImplementations(node.pool())).rejects.toThrow(RpcOutageError)
})
