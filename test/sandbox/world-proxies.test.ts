import {
  type Address,
  createPublicClient,
  getAddress,
  type Hex,
  http,
  type PublicClient,
  parseAbi,
  zeroAddress,
} from 'viem'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { CORE, LP, OWNER, RELAYER, USDT } from '../../src/sandbox/chain/addresses.js'
import { startWorld, type World } from '../../src/sandbox/world.js'
import { newBettor, usdt } from './world-bettor.js'

const IMPLEMENTATION = '0x360894a13ba1a3210667c828492db98dca3e2076cc3735a920a3ca505d382bbc'
const ADMIN = '0xb53127684a568b3173ae13b9f8a6016e243e63b6e8ee1178d6a717850b5d6103'
const MATIC_IMPLEMENTATION = '0xbaab7dbf64751104133af04abc7d9979f0fda3b059a322a8333f533d3f32bf7f'
const MATIC_OWNER = '0x44f6e2e8884cba1236b7f22f351fa5d88b17292b7e0225ca47e5ecdf6055cdd6'

const abi = parseAbi([
  'function owner() view returns (address)',
  'function implementation() view returns (address)',
  'function proxyOwner() view returns (address)',
])

let world: World
let node: PublicClient

beforeAll(async () => {
  const outcomes = ['Home', 'Away'].map((title) => ({ title, odds: '2' }))
  const markets = [{ title: 'Winner', outcomes }]
  world = await startWorld({ games: [{ teams: ['Home', 'Away'], markets }], relayDelayMs: 30 })
  node = createPublicClient({ transport: http(world.env.POLYGON_RPC_URL) })
})
afterAll(() => world.stop())

const read = (address: Address, functionName: (typeof abi)[number]['name']): Promise<Address> =>
  node.readContract({ address, abi, functionName })
const stored = async (address: Address, slot: Hex): Promise<Address> =>
  getAddress(`0x${(await node.getStorageAt({ address, slot }))?.slice(-40)}`)

test('USDT is a proxy of the Matic kind', async () => {
  expect(await read(USDT, 'implementation')).toBe(await stored(USDT, MATIC_IMPLEMENTATION))
  expect([await read(USDT, 'proxyOwner'), await stored(USDT, MATIC_OWNER)]).toEqual([OWNER, OWNER])
  expect(await stored(USDT, IMPLEMENTATION)).toBe(zeroAddress)
})

test.each([LP, CORE, RELAYER])('%s and its proxy admin belong to a plain account', async (proxy) => {
  expect([await read(proxy, 'owner'), await read(await stored(proxy, ADMIN), 'owner')]).toEqual([
    OWNER,
    OWNER,
  ])
  expect(await node.getCode({ address: OWNER })).toBeUndefined()
})

test('an upgrade moves the code and keeps balances, allowances and bets', async () => {
  const gameId = world.catalogue.games()[0]?.gameId ?? ''
  const pick = { conditionId: world.catalogue.conditions(gameId)[0]?.conditionId ?? '', outcomeId: '1' }
  const bettor = await newBettor(world)
  const before = await bettor.place([pick])
  for (const [name, proxy, slot] of [
    ['usdt', USDT, MATIC_IMPLEMENTATION],
    ['lp', LP, IMPLEMENTATION],
    ['core', CORE, IMPLEMENTATION],
    ['relayer', RELAYER, IMPLEMENTATION],
  ] as const) {
    const [old, next] = [await stored(proxy, slot), await world.chain.upgrade(name)]
    expect(next).not.toBe(old)
    expect(await stored(proxy, slot)).toBe(next)
    expect(await node.getCode({ address: next })).toBe(await node.getCode({ address: old }))
  }
  const after = await bettor.place([pick])
  await world.finishGame(gameId, 'win')
  await bettor.claim(before, after)
  expect(await bettor.balance()).toBe(usdt('110'))
})
