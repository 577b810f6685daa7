import { and, eq, isNull } from 'drizzle-orm'
import { type Address, type PrivateKeyAccount, toHex } from 'viem'
import { privateKeyToAccount, privateKeyToAddress } from 'viem/accounts'
import { type Db, only } from '../db/database.js'
import { spareWallets } from '../db/schema/keys.js'
import { type WalletRow, wallets } from '../db/schema/wallets.js'
import { TamperedError } from '../domain/tampered-error.js'
import type { KeyDeps } from './deps.js'
import { EnvelopeError, seal, unseal } from './envelope.js'
import { masterKey } from './master-keys.js'

/**
 * What an envelope holds. `codes` is an authenticator's secret, `next` the fresh wallet that a player is moving to,
 * and `own` the address of their own wallet.
 */
type Purpose = 'wallet' | 'codes' | 'next' | 'retired' | 'own'

interface Holder {
  playerId: number | null
  address: Address | null
}

export type SealedWallet = Pick<
  WalletRow,
  'playerId' | 'address' | 'keyVersion' | 'sealedKey' | 'ownAddress' | 'sealedOwnAddress'
>

export type SpareWallet = typeof spareWallets.$inferSelect

/** The label binds an envelope to its row, so it is also what proves that a wallet's address is the true one. */
function label(purpose: Purpose, { playerId, address }: Holder): string {
  return [purpose, ...(purpose === 'retired' ? [] : [playerId]), address?.toLowerCase() ?? ''].join(':')
}

export function sealFor(
  { masterKeys }: KeyDeps,
  purpose: Purpose,
  row: Holder & { keyVersion: number },
  secret: Buffer,
): string {
  return seal(masterKey(masterKeys, row.keyVersion), secret, label(purpose, row))
}

export function openFor(
  { masterKeys }: KeyDeps,
  purpose: Purpose,
  row: Holder & { keyVersion: number },
  envelope: string,
): Buffer {
  try {
    return unseal(masterKey(masterKeys, row.keyVersion), envelope, label(purpose, row))
  } catch (error) {
    if (!(error instanceof EnvelopeError)) throw error
    throw new TamperedError(`${purpose}:${row.playerId ?? row.address}`, row.playerId ?? undefined)
  }
}

export const addressOfKey = (key: Buffer): Address => privateKeyToAddress(toHex(key))

export const openWalletKey = (deps: KeyDeps, wallet: SealedWallet): Buffer =>
  openFor(deps, 'wallet', wallet, wallet.sealedKey ?? '')

export const sparePurpose = ({ retiredAt }: Pick<SpareWallet, 'retiredAt'>): Purpose =>
  retiredAt ? 'retired' : 'next'

export const openSpareKey = (deps: KeyDeps, spare: SpareWallet): Buffer =>
  openFor(deps, sparePurpose(spare), spare, spare.sealedKey)

export const openAccount = (deps: KeyDeps, wallet: SealedWallet): PrivateKeyAccount =>
  privateKeyToAccount(toHex(openWalletKey(deps, wallet)))

/** The envelope for `wallets.sealedOwnAddress`. */
export function sealOwnAddress(
  deps: KeyDeps,
  { playerId, keyVersion }: Pick<WalletRow, 'playerId' | 'keyVersion'>,
  address: Address,
): string {
  return sealFor(deps, 'own', { playerId, keyVersion, address }, Buffer.from(address))
}

/** The TOTP secret's envelope, for a row whose address or master key is changing. Null if there is no secret. */
export function resealTotpSecret(deps: KeyDeps, old: WalletRow, changed: WalletRow): string | null {
  return (
    old.sealedCodeSecret && sealFor(deps, 'codes', changed, openFor(deps, 'codes', old, old.sealedCodeSecret))
  )
}

export function checkOwnAddress(deps: KeyDeps, wallet: SealedWallet): void {
  if (wallet.ownAddress === null) return
  openFor(deps, 'own', { ...wallet, address: wallet.ownAddress }, wallet.sealedOwnAddress ?? '')
}

/** Throws TamperedError unless each address is one that was sealed for this player. */
export function checkWallet(deps: KeyDeps, wallet: SealedWallet): void {
  if (wallet.address !== null || wallet.sealedKey !== null) openWalletKey(deps, wallet).fill(0)
  checkOwnAddress(deps, wallet)
}

/** Locks the player's wallet until the transaction ends, and returns its row once that is known to be authentic. */
export async function loadWallet(deps: KeyDeps, tx: Db, playerId: number): Promise<WalletRow> {
  const wallet = only(await tx.select().from(wallets).where(eq(wallets.playerId, playerId)).for('update'))
  checkWallet(deps, wallet)
  return wallet
}

/** The fresh wallet that the player is moving to, if there is one and it is authentic. */
export async function loadNextWallet(
  deps: KeyDeps,
  tx: Db,
  playerId: number,
): Promise<SpareWallet | undefined> {
  const [next] = await tx
    .select()
    .from(spareWallets)
    .where(and(eq(spareWallets.playerId, playerId), isNull(spareWallets.retiredAt)))
  if (next) openSpareKey(deps, next).fill(0)
  return next
}

/** The held wallet's address, for work that has no session to take it from. */
export async function readAddress(deps: KeyDeps, playerId: number): Promise<Address> {
  const wallet = only(await deps.db.select().from(wallets).where(eq(wallets.playerId, playerId)))
  checkWallet(deps, wallet)
  if (wallet.address === null) throw new TamperedError(`wallet:${playerId}`, playerId)
  return wallet.address
}
