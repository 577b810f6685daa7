import { createHash, createHmac, timingSafeEqual } from 'node:crypto'
import { eq, lt } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { rowMacs } from '../db/schema/keys.js'
import type { WalletRow } from '../db/schema/wallets.js'
import { TamperedError } from '../domain/tampered-error.js'
import type { KeyDeps } from './deps.js'
import { deriveKey, masterKey } from './master-keys.js'

/*
 * The database is not trusted. Whenever the signer vouches for a row, it stores a MAC of the row's terms, under a key
 * derived from the master key that the player's wallet is sealed under. Read and write one only with that wallet
 * locked, so that the row, its MAC and the key's version are of one moment.
 */

type Wallet = Pick<WalletRow, 'playerId' | 'address' | 'keyVersion'>
type MacRow = typeof rowMacs.$inferSelect

export interface Vouched {
  /** Names the row. */
  subject: string
  /** The row's values that must not change. */
  terms: unknown
  /** The row is about the player's own wallet. Any other is tied to the held wallet, and ends when that changes. */
  ofOwnWallet?: boolean
}

/** JSON that is the same for equal values, whether or not they have been through Postgres. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value, (_key, inner) => {
    if (typeof inner === 'bigint') return { $bigint: String(inner) }
    if (typeof inner !== 'object' || inner === null || Array.isArray(inner)) return inner
    return Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
  })
}

const digestOf = ({ address }: Wallet, { terms, ofOwnWallet }: Vouched): string =>
  createHash('sha256')
    .update(canonicalJson([ofOwnWallet ? 'own' : (address?.toLowerCase() ?? null), terms]))
    .digest('base64url')

function macOf({ masterKeys }: KeyDeps, keyVersion: number, row: Omit<MacRow, 'mac'>): string {
  const key = deriveKey(masterKey(masterKeys, keyVersion), 'sideline row macs')
  return createHmac('sha256', key)
    .update(canonicalJson([row.subject, row.playerId, row.digest, row.facts]))
    .digest('base64url')
}

/** Compares in constant time. */
export function isSameMac(a: string, b: string): boolean {
  const [first, second] = [Buffer.from(a), Buffer.from(b)]
  return first.length === second.length && timingSafeEqual(first, second)
}

function isAuthentic(deps: KeyDeps, keyVersion: number, row: MacRow): boolean {
  return isSameMac(row.mac, macOf(deps, keyVersion, row))
}

export async function saveMac(
  deps: KeyDeps,
  tx: Db,
  wallet: Wallet,
  vouched: Vouched,
  { facts = {}, keepUntil = null }: Partial<Pick<MacRow, 'facts' | 'keepUntil'>> = {},
): Promise<void> {
  const { subject } = vouched
  const unsigned = { subject, playerId: wallet.playerId, digest: digestOf(wallet, vouched), facts, keepUntil }
  const row = { ...unsigned, mac: macOf(deps, wallet.keyVersion, unsigned) }
  await tx.insert(rowMacs).values(row).onConflictDoUpdate({ target: rowMacs.subject, set: row })
}

/** The facts that were saved with the row, or undefined if it has no MAC. Throws TamperedError if it has a wrong one. */
export async function readMac<Facts extends object = object>(
  deps: KeyDeps,
  tx: Db,
  wallet: Wallet,
  vouched: Vouched,
): Promise<Facts | undefined> {
  const { subject } = vouched
  const [row] = await tx.select().from(rowMacs).where(eq(rowMacs.subject, subject))
  if (!row) return undefined
  const matches = row.playerId === wallet.playerId && row.digest === digestOf(wallet, vouched)
  if (!matches || !isAuthentic(deps, wallet.keyVersion, row))
    throw new TamperedError(subject, wallet.playerId)
  return row.facts as Facts
}

/** For a row that must have a MAC. */
export async function requireMac<Facts extends object = object>(
  deps: KeyDeps,
  tx: Db,
  wallet: Wallet,
  vouched: Vouched,
): Promise<Facts> {
  const facts = await readMac<Facts>(deps, tx, wallet, vouched)
  if (!facts) throw new TamperedError(vouched.subject, wallet.playerId)
  return facts
}

/** Moves the player's MACs from their wallet's master key to another. One that is wrong stays wrong. */
export async function moveMacs(deps: KeyDeps, tx: Db, wallet: Wallet, keyVersion: number): Promise<void> {
  for (const row of await tx.select().from(rowMacs).where(eq(rowMacs.playerId, wallet.playerId))) {
    if (isAuthentic(deps, wallet.keyVersion, row))
      await tx
        .update(rowMacs)
        .set({ mac: macOf(deps, keyVersion, row) })
        .where(eq(rowMacs.subject, row.subject))
  }
}

export async function pruneMacs({ db, now }: KeyDeps): Promise<void> {
  await db.delete(rowMacs).where(lt(rowMacs.keepUntil, new Date(now())))
}
