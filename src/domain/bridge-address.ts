import { createHash } from 'node:crypto'
import * as Base58 from 'ox/Base58'
import { getAddress } from 'viem'
import { BRIDGE_ASSETS, type BridgeNetwork } from './bridge-assets.js'

type Format = 'tron' | 'ton' | 'solana' | 'evm'

const FORMATS: Record<BridgeNetwork, Format> = {
  tron: 'tron',
  ton: 'ton',
  solana: 'solana',
  ethereum: 'evm',
  bsc: 'evm',
  arbitrum: 'evm',
  base: 'evm',
}

const SHAPES: Record<Format, RegExp> = {
  tron: /^T[1-9A-HJ-NP-Za-km-z]{33}$/,
  ton: /^(?:[\w+/-]{48}|(?:0|-1):[0-9a-fA-F]{64})$/,
  solana: /^[1-9A-HJ-NP-Za-km-z]{32,44}$/,
  evm: /^0x[0-9a-fA-F]{40}$/,
}

const TRON_PREFIX = 0x41

/** The first byte of a TON address: bounceable or not, and with the top bit set for the test network. */
const TON_TAGS = [0x11, 0x51]
const TON_TESTNET_BIT = 0x80

export type RefundAddressProblem =
  'wrong-network' | 'bad-checksum' | 'no-checksum' | 'testnet' | 'unspendable'

/** `account` is the same for every spelling of one address. */
type Decoded = { address: string; account: string } | { problem: RefundAddressProblem }

const sha256 = (bytes: Uint8Array): Buffer => createHash('sha256').update(bytes).digest()

/** CRC-16/XMODEM. */
function crc16(bytes: Uint8Array): number {
  let crc = 0
  for (const byte of bytes) {
    crc ^= byte << 8
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff
  }
  return crc
}

/** Each is given text that has its format's shape. */
const DECODERS: Record<Format, (text: string) => Decoded> = {
  tron(address) {
    const bytes = Buffer.from(Base58.toBytes(address))
    const checksum = sha256(sha256(bytes.subarray(0, 21))).subarray(0, 4)
    if (bytes[0] !== TRON_PREFIX || !checksum.equals(bytes.subarray(21))) return { problem: 'bad-checksum' }
    return { address, account: bytes.toString('hex', 1, 21) }
  },
  ton(text) {
    if (text.includes(':')) return { problem: 'no-checksum' }
    const bytes = Buffer.from(text, 'base64')
    if (crc16(bytes.subarray(0, 34)) !== bytes.readUInt16BE(34)) return { problem: 'bad-checksum' }
    const tag = bytes.readUInt8(0)
    if (!TON_TAGS.includes(tag & ~TON_TESTNET_BIT)) return { problem: 'wrong-network' }
    if (tag & TON_TESTNET_BIT) return { problem: 'testnet' }
    return { address: bytes.toString('base64url'), account: bytes.toString('hex', 1, 34) }
  },
  // Solana's addresses have no checksum, so only the length can be checked.
  solana(address) {
    const bytes = Buffer.from(Base58.toBytes(address))
    return bytes.length === 32 ? { address, account: bytes.toString('hex') } : { problem: 'wrong-network' }
  },
  evm(text) {
    const address = getAddress(text.toLowerCase())
    const hasChecksum = /[a-f]/.test(text) && /[A-F]/.test(text)
    if (hasChecksum && address !== text) return { problem: 'bad-checksum' }
    return { address, account: address.slice(2).toLowerCase() }
  },
}

export const hasAddressShape = (network: BridgeNetwork, text: string): boolean =>
  SHAPES[FORMATS[network]].test(text)

function decode(network: BridgeNetwork, text: string): Decoded {
  return hasAddressShape(network, text) ? DECODERS[FORMATS[network]](text) : { problem: 'wrong-network' }
}

export const isSolanaAddress = (text: string): boolean => 'address' in decode('solana', text)

/** Whether both are valid and name one account, however each is spelt. */
export function isSameAddress(network: BridgeNetwork, first: string, second: string): boolean {
  const [a, b] = [decode(network, first), decode(network, second)]
  return 'account' in a && 'account' in b && a.account === b.account
}

/** Checks an address that a refund would be sent to, and gives its usual spelling. */
export function parseRefundAddress(
  network: BridgeNetwork,
  text: string,
): { address: string } | { problem: RefundAddressProblem } {
  const decoded = decode(network, text)
  if ('problem' in decoded) return decoded
  const isBurnAddress = /^0+(dead)?$/.test(decoded.account)
  const isToken = BRIDGE_ASSETS.some(({ contract }) => isSameAddress(network, contract, text))
  return isBurnAddress || isToken ? { problem: 'unspendable' } : { address: decoded.address }
}
