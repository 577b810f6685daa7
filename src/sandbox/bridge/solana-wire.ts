// Solana's transaction format and derived addresses. It is written out because the sandbox must run without Swig's SDK.
import { createHash } from 'node:crypto'
import * as Base58 from 'ox/Base58'
import * as Ed25519 from 'ox/Ed25519'

export const PROGRAMS = {
  system: '11111111111111111111111111111111',
  computeBudget: 'ComputeBudget111111111111111111111111111111',
  token: 'TokenkegQfeZyiNwAJbNbGKPFXCWuBvf9Ss623VQ5DA',
  associatedToken: 'ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL',
  swig: 'swigypWHEksbC64pWKwah1WTeh9JXwx8H1rJHLdbQMB',
}

export interface Instruction {
  program: string
  accounts: string[]
  data: Buffer
}

export interface Transaction {
  signature: string
  /** The one signer. */
  payer: string
  blockhash: string
  writable: Set<string>
  instructions: Instruction[]
}

export const toBytes = (address: string): Buffer => Buffer.from(Base58.toBytes(address))

function isOnCurve(point: Buffer): boolean {
  try {
    Ed25519.noble.ExtendedPoint.fromHex(point)
    return true
  } catch {
    return false
  }
}

export function deriveAddress(program: string, seeds: readonly Buffer[]): { address: string; bump: number } {
  for (let bump = 255; ; bump--) {
    const parts = [...seeds, Buffer.of(bump), toBytes(program), Buffer.from('ProgramDerivedAddress')]
    const hash = createHash('sha256').update(Buffer.concat(parts)).digest()
    if (!isOnCurve(hash)) return { address: Base58.fromBytes(hash), bump }
  }
}

export const deriveTokenAccount = (owner: string, mint: string): string =>
  deriveAddress(PROGRAMS.associatedToken, [owner, PROGRAMS.token, mint].map(toBytes)).address

/** Reads bytes in order, and throws past the end. */
export class Reader {
  #at = 0

  constructor(private readonly bytes: Buffer) {}

  take(length: number): Buffer {
    if (this.#at + length > this.bytes.length) throw new RangeError('The bytes end too soon')
    this.#at += length
    return this.bytes.subarray(this.#at - length, this.#at)
  }

  byte(): number {
    return this.take(1).readUInt8()
  }

  /** A length, in seven bits a byte. */
  count(): number {
    const low = this.byte()
    return low < 0x80 ? low : (low & 0x7f) + (this.count() << 7)
  }
}

/** Undefined unless it is a legacy transaction with one signature, which holds. */
export function parseTransaction(bytes: Buffer): Transaction | undefined {
  const reader = new Reader(bytes)
  if (reader.count() !== 1) return undefined
  const signature = reader.take(64)
  const [signers, , readOnly = 0] = reader.take(3)
  const keys = Array.from({ length: reader.count() }, () => Base58.fromBytes(reader.take(32)))
  const [payer = ''] = keys
  if (signers !== 1 || !Ed25519.verify({ payload: bytes.subarray(65), publicKey: toBytes(payer), signature }))
    return undefined
  const blockhash = Base58.fromBytes(reader.take(32))
  const instructions = Array.from({ length: reader.count() }, () => ({
    program: keys[reader.byte()] ?? '',
    accounts: [...reader.take(reader.count())].map((index) => keys[index] ?? ''),
    data: reader.take(reader.count()),
  }))
  const writable = new Set(keys.slice(0, keys.length - readOnly))
  return { signature: Base58.fromBytes(signature), payer, blockhash, writable, instructions }
}
