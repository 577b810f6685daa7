// Addresses in the formats of the networks that 1Click serves.
import { createHash, randomBytes } from 'node:crypto'
import * as Base58 from 'ox/Base58'
import { getAddress, isAddress } from 'viem'

const sha256 = (bytes: Buffer): Buffer => createHash('sha256').update(bytes).digest()

function encodeTron(account: Buffer): string {
  const body = Buffer.concat([Buffer.of(0x41), account])
  return Base58.fromBytes(Buffer.concat([body, sha256(sha256(body)).subarray(0, 4)]))
}

/** The checksum is the remainder of a division by x^16 + x^12 + x^5 + 1. */
function encodeTon(body: Buffer): string {
  let rest = BigInt(`0x${body.toString('hex')}`) << 16n
  for (let bit = BigInt(body.length * 8 - 1); bit >= 0n; bit--)
    if (rest >> (bit + 16n)) rest ^= 0x11021n << bit
  return Buffer.concat([body, Buffer.from(rest.toString(16).padStart(4, '0'), 'hex')]).toString('base64url')
}

/** `blockchain` is 1Click's name for a network, such as `tron` or `sol`. `account` has 32 bytes, of which some use 20. */
export function encodeAddress(blockchain: string, account: Buffer): string {
  if (blockchain === 'tron') return encodeTron(account.subarray(0, 20))
  if (blockchain === 'ton') return encodeTon(Buffer.concat([Buffer.of(0x51, 0), account]))
  if (blockchain === 'sol') return Base58.fromBytes(account)
  return getAddress(`0x${account.toString('hex', 0, 20)}`)
}

export const randomAddress = (blockchain: string): string => encodeAddress(blockchain, randomBytes(32))

export function isAddressOn(blockchain: string, text: string): boolean {
  if (blockchain === 'ton')
    return text.length === 48 && encodeTon(Buffer.from(text, 'base64url').subarray(0, 34)) === text
  if (blockchain !== 'tron' && blockchain !== 'sol') return isAddress(text)
  if (!/^[1-9A-HJ-NP-Za-km-z]+$/.test(text)) return false
  const bytes = Buffer.from(Base58.toBytes(text))
  return blockchain === 'sol' ? bytes.length === 32 : encodeTron(bytes.subarray(1, 21)) === text
}
