import { createHash } from 'node:crypto'
import { eq } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { addressBook, type SafeguardsRow, safeguards } from '../db/schema/safeguards.js'
import { type WalletRow, wallets } from '../db/schema/wallets.js'
import type { BookEntry } from '../domain/address-book.js'
import type { KeyDeps } from './deps.js'
import { requireMac, saveMac, type Vouched } from './row-macs.js'
import { loadWallet, openFor } from './wallet-keys.js'

export type Safeguards = Omit<SafeguardsRow, 'playerId' | 'promptId' | 'totpEndReminded'> & {
  entries: BookEntry[]
}

export const NO_SAFEGUARDS: Safeguards = {
  bookLockedUntil: null,
  codesOn: false,
  lastCodeStep: 0,
  wrongCodes: 0,
  codesLockedUntil: null,
  challenge: null,
  challengedAt: null,
  codeAcceptedAt: null,
  totpEndsAt: null,
  entries: [],
}

/** A player's wallet and safeguards, locked and known to be authentic, for as long as `tx` lasts. */
export interface Guarded {
  tx: Db
  wallet: WalletRow
  safeguards: Safeguards
}

/** One MAC covers the settings, the whole address book and the TOTP secret, so that a deleted row shows too. */
function vouched(deps: KeyDeps, wallet: WalletRow, { entries, ...settings }: Safeguards): Vouched {
  const secret = wallet.sealedCodeSecret && openFor(deps, 'codes', wallet, wallet.sealedCodeSecret)
  return {
    subject: `safeguards:${wallet.playerId}`,
    terms: {
      settings,
      entries: entries.toSorted((a, b) => (a.address < b.address ? -1 : 1)),
      secret: secret && createHash('sha256').update(secret).digest('hex'),
    },
  }
}

/** What the rows say, which may not be what the signer wrote. */
export async function readUnchecked(tx: Db, id: number): Promise<Safeguards> {
  const { address, label, usableAt } = addressBook
  const entries = await tx
    .select({ address, label, usableAt })
    .from(addressBook)
    .where(eq(addressBook.playerId, id))
  const [row] = await tx.select().from(safeguards).where(eq(safeguards.playerId, id))
  if (!row) return { ...NO_SAFEGUARDS, entries }
  const { playerId: _id, promptId: _prompt, totpEndReminded: _reminded, ...settings } = row
  return { ...settings, entries }
}

export async function vouchForSafeguards(deps: KeyDeps, { tx, wallet, safeguards }: Guarded): Promise<void> {
  await saveMac(deps, tx, wallet, vouched(deps, wallet, safeguards))
}

/** For a wallet that `loadWallet` has returned in this transaction. */
export async function loadSafeguards(deps: KeyDeps, tx: Db, wallet: WalletRow): Promise<Guarded> {
  const found = await readUnchecked(tx, wallet.playerId)
  await requireMac(deps, tx, wallet, vouched(deps, wallet, found))
  return { tx, wallet, safeguards: found }
}

export function withSafeguards<T>(
  deps: KeyDeps,
  db: Db,
  playerId: number,
  work: (guarded: Guarded) => Promise<T>,
): Promise<T> {
  return db.transaction(async (tx) =>
    work(await loadSafeguards(deps, tx, await loadWallet(deps, tx, playerId))),
  )
}

/** The new MAC is made from what is in memory. Reading the rows again would vouch for a change made meanwhile. */
export async function saveSafeguards(
  deps: KeyDeps,
  guarded: Guarded,
  change: Partial<Safeguards>,
): Promise<void> {
  const { tx, wallet } = guarded
  const { playerId } = wallet
  guarded.safeguards = { ...guarded.safeguards, ...change }
  const { entries, ...set } = guarded.safeguards
  await tx
    .insert(safeguards)
    .values({ ...set, playerId })
    .onConflictDoUpdate({ target: safeguards.playerId, set })
  if (change.entries) {
    await tx.delete(addressBook).where(eq(addressBook.playerId, playerId))
    if (entries.length > 0)
      await tx.insert(addressBook).values(entries.map((entry) => ({ ...entry, playerId })))
  }
  await vouchForSafeguards(deps, guarded)
}

/** Call it just before `saveSafeguards`, whose MAC covers the secret. */
export async function saveTotpSecret(guarded: Guarded, sealedCodeSecret: string | null): Promise<void> {
  guarded.wallet = { ...guarded.wallet, sealedCodeSecret }
  await guarded.tx
    .update(wallets)
    .set({ sealedCodeSecret })
    .where(eq(wallets.playerId, guarded.wallet.playerId))
}

export const forgetTotpSecret = (guarded: Guarded): Promise<void> => saveTotpSecret(guarded, null)
