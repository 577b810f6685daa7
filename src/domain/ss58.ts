import { createHash } from 'node:crypto'
import * as Base58 from 'ox/Base58'

/*
 * SS58 is the address format of Polkadot and its relatives. In base58, it holds a prefix that names the network, a
 * public key of 32 bytes, and two bytes of checksum. A prefix under 64 takes one byte, and a larger one takes two.
 */

const KEY_BYTES = 32
const CHECKSUM_BYTES = 2
const FIRST_LONG_PREFIX = 64

/** A little wider than the usual address, so that one with a character lost or mistyped is still recognised. */
const USUAL_SHAPE = /^(?!0x|[0-9a-f]+$)[0-9a-z]{45,50}$/i

/** A key that begins with zeros has a shorter address. */
const DECODABLE = /^[1-9A-HJ-NP-Za-km-z]{35,50}$/

export type Ss58 = { kind: 'address'; prefix: number; publicKey: Uint8Array } | { kind: 'bad-checksum' }

function checksum(body: Uint8Array): Buffer {
  return createHash('blake2b512').update('SS58PRE').update(body).digest().subarray(0, CHECKSUM_BYTES)
}

/** Undefined for text that does not look like an SS58 address at all. */
export function parseSs58(text: string): Ss58 | undefined {
  const invalid = USUAL_SHAPE.test(text) ? ({ kind: 'bad-checksum' } as const) : undefined
  if (!DECODABLE.test(text)) return invalid
  const bytes = Base58.toBytes(text)
  const [first = 0, second = 0] = bytes
  const prefixBytes = first < FIRST_LONG_PREFIX ? 1 : 2
  const body = bytes.subarray(0, -CHECKSUM_BYTES)
  if (body.length !== prefixBytes + KEY_BYTES || !checksum(body).equals(bytes.subarray(-CHECKSUM_BYTES)))
    return invalid
  const prefix = prefixBytes === 1 ? first : ((first & 0x3f) << 2) | (second >> 6) | ((second & 0x3f) << 8)
  return { kind: 'address', prefix, publicKey: body.subarray(prefixBytes) }
}

/** The address of a key on a network whose prefix is under 64. */
export function formatSs58(prefix: number, publicKey: Uint8Array): string {
  const body = Uint8Array.of(prefix, ...publicKey)
  return Base58.fromBytes(Uint8Array.of(...body, ...checksum(body)))
}
