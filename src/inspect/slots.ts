import { type Address, concat, type Hex, numberToHex, pad, size, slice, zeroAddress } from 'viem'
import { type Rpc, RpcOutageError, unlessOutage } from '../chain/rpc.js'
import { addressIn, probe } from './probe.js'

export const SLOTS = {
  implementation: '0x360894a13ba1a3210667c828492db98dca3e2076cc3735a920a3ca505d382bbc',
  admin: '0xb53127684a568b3173ae13b9f8a6016e243e63b6e8ee1178d6a717850b5d6103',
  beacon: '0xa3f0ad74e5423aebfd80d3ef4346578335a9a72aeaee59ff6cb3582b35133d50',
  maticImplementation: '0xbaab7dbf64751104133af04abc7d9979f0fda3b059a322a8333f533d3f32bf7f',
  maticOwner: '0x44f6e2e8884cba1236b7f22f351fa5d88b17292b7e0225ca47e5ecdf6055cdd6',
  zeppelinImplementation: '0x7050c9e0f4ca769c69bd3a8ef740bc37934f8e2c036e5a723fd8ee048ed3f8c3',
  zeppelinAdmin: '0x10d6a54a4754c8869d6886b5f5d7fbfa5b4522237ea5c60d11bc4e7a1ff9390b',
} as const

/** The slots that hold an address other than zero. */
export type Slots = Partial<Record<keyof typeof SLOTS, Address>>

const KEYS: readonly Hex[] = Object.values(SLOTS)
const REPLY_BYTES = KEYS.length * 32

const push2 = (value: number): Hex => concat(['0x61', numberToHex(value, { size: 2 })])

/** For each slot PUSH32, SLOAD and MSTORE, and then RETURN. */
const READER: Hex = concat([
  ...KEYS.map((key, index) => concat(['0x7f', key, '0x54', push2(index * 32), '0x52'])),
  push2(REPLY_BYTES),
  push2(0),
  '0xf3',
])

/** Every proxy slot of every address: in one request where the provider allows, and otherwise one a slot. */
export async function readSlots(rpc: Rpc, addresses: readonly Address[]): Promise<Map<Address, Slots>> {
  const words = (await readAtOnce(rpc, addresses).catch(unlessOutage)) ?? (await readEach(rpc, addresses))
  return new Map(addresses.map((address, index) => [address, decodeSlots(words[index] ?? [])]))
}

/** Only a contract can read its own storage, so for this one call its code is overridden with the reader. */
async function readAtOnce(rpc: Rpc, addresses: readonly Address[]): Promise<Hex[][]> {
  const overrides = Object.fromEntries(addresses.map((address) => [address, { code: READER }]))
  const findings = await probe(rpc, addresses, [{ data: '0x', maxBytes: BigInt(REPLY_BYTES) }], overrides)
  return findings.map(({ codeHead, codeSize, answers: [words = '0x'] }) => {
    if (codeSize !== BigInt(size(READER)) || !READER.startsWith(codeHead) || size(words) !== REPLY_BYTES)
      throw new RpcOutageError('The provider ignores state overrides')
    return KEYS.map((_, index) => slice(words, index * 32, (index + 1) * 32))
  })
}

async function readEach(rpc: Rpc, addresses: readonly Address[]): Promise<Hex[][]> {
  const read = async (address: Address, key: Hex): Promise<Hex> => {
    const word = await rpc({ method: 'eth_getStorageAt', params: [address, key, 'latest'] })
    if (!/^0x[0-9a-f]{1,64}$/i.test(word)) throw new RpcOutageError('A storage read gave no value')
    return pad(word)
  }
  const words: Hex[][] = []
  for (const address of addresses) words.push(await Promise.all(KEYS.map((key) => read(address, key))))
  return words
}

function decodeSlots(words: readonly Hex[]): Slots {
  const entries = Object.keys(SLOTS).map((name, index) => [name, addressIn(words[index])])
  return Object.fromEntries(entries.filter(([, address]) => address && address !== zeroAddress))
}
