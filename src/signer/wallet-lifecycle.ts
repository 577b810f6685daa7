import { eq, inArray } from 'drizzle-orm'
import type { Address } from 'viem'
import { type Db, only } from '../db/database.js'
import { spareWallets } from '../db/schema/keys.js'
import { wallets } from '../db/schema/wallets.js'
import type { Switch } from '../domain/challenge.js'
import { logSecurityEvent } from '../players/safeguards.js'
import { deleteOpenCards } from './cards.js'
import { passCodeCheck } from './challenges.js'
import type { KeyDeps } from './deps.js'
import { type Guarded, NO_SAFEGUARDS, vouchForSafeguards, withSafeguards } from './safeguards.js'
import { deriveWalletKey, loadSeeds } from './seeds.js'
import {
  addressOfKey,
  loadNextWallet,
  loadWallet,
  openSpareKey,
  openWalletKey,
  resealTotpSecret,
  sealFor,
  sparePurpose,
} from './wallet-keys.js'

/*
 *     derived -> current -> retired
 *        |         ^          ^
 *        +-----> next --------+
 *
 * No key is ever deleted. A player has one current wallet, and at most one next one.
 */

/** How many wallets of one player a backup may lack, under each seed, and still have them all found. */
const LOOK_AHEAD = 5

interface KeyPair {
  key: Buffer
  address: Address
}

/** The player's first keys under a seed that the database does not have. */
async function deriveUnknown(db: Db, seed: Buffer, playerId: number, count: number): Promise<KeyPair[]> {
  const unknown: KeyPair[] = []
  for (let first = 0; unknown.length < count; first += count) {
    const keys = Array.from({ length: count }, (_, offset) => deriveWalletKey(seed, playerId, first + offset))
    const pairs = keys.map((key) => ({ key, address: addressOfKey(key) }))
    const addresses = pairs.map((pair) => pair.address)
    const known = await db
      .select({ address: wallets.address })
      .from(wallets)
      .where(inArray(wallets.address, addresses))
      .union(
        db
          .select({ address: spareWallets.address })
          .from(spareWallets)
          .where(inArray(spareWallets.address, addresses)),
      )
    unknown.push(...pairs.filter((pair) => known.every(({ address }) => address !== pair.address)))
  }
  return unknown.slice(0, count)
}

async function deriveFresh(deps: KeyDeps, db: Db, playerId: number): Promise<KeyPair> {
  return only(await deriveUnknown(db, only((await loadSeeds(deps, db)).slice(-1)), playerId, 1))
}

/** The wallets that the player may have had since the backup that this database was restored from, oldest first. */
export async function deriveCandidates(deps: KeyDeps, db: Db, playerId: number): Promise<KeyPair[]> {
  const candidates: KeyPair[] = []
  for (const seed of await loadSeeds(deps, db))
    candidates.push(...(await deriveUnknown(db, seed, playerId, LOOK_AHEAD)))
  return candidates
}

export async function listCandidateAddresses(deps: KeyDeps, playerId: number): Promise<Address[]> {
  return (await deriveCandidates(deps, deps.db, playerId)).map((pair) => pair.address)
}

async function pickCandidates(
  deps: KeyDeps,
  tx: Db,
  playerId: number,
  addresses: readonly Address[],
): Promise<KeyPair[]> {
  const candidates = addresses.length > 0 ? await deriveCandidates(deps, tx, playerId) : []
  return addresses.flatMap((address) => candidates.filter((pair) => pair.address === address))
}

async function saveSpare(
  deps: KeyDeps,
  tx: Db,
  playerId: number,
  { key, address }: KeyPair,
  role: 'next' | 'retired',
): Promise<void> {
  const retiredAt = role === 'retired' ? new Date(deps.now()) : null
  const unsealed = { playerId, address, retiredAt, keyVersion: deps.masterKeys.current }
  const row = { ...unsealed, sealedKey: sealFor(deps, sparePurpose(unsealed), unsealed, key) }
  await tx.insert(spareWallets).values(row).onConflictDoUpdate({ target: spareWallets.address, set: row })
}

/** `found` are candidates that the chain shows in use. The last becomes the wallet, and the others are retired. */
export async function createWallet(
  deps: KeyDeps,
  tx: Db,
  playerId: number,
  found: readonly Address[],
): Promise<void> {
  const pairs = await pickCandidates(deps, tx, playerId, found)
  const { key, address } = pairs.pop() ?? (await deriveFresh(deps, tx, playerId))
  for (const pair of pairs) await saveSpare(deps, tx, playerId, pair, 'retired')
  if ((await tx.$count(wallets, eq(wallets.playerId, playerId))) > 0)
    return withSafeguards(deps, tx, playerId, async (guarded) => {
      if (guarded.wallet.address !== null) throw new Error('The player has a key already')
      await installKey(deps, guarded, { key, address })
    })
  const owner = { playerId, address, keyVersion: deps.masterKeys.current }
  const wallet = only(
    await tx
      .insert(wallets)
      .values({ ...owner, sealedKey: sealFor(deps, 'wallet', owner, key) })
      .returning(),
  )
  await vouchForSafeguards(deps, { tx, wallet, safeguards: NO_SAFEGUARDS })
}

/** Makes this the held wallet, and ties the player's safeguards to it. The caller has retired any earlier key. */
async function installKey(deps: KeyDeps, guarded: Guarded, { key, address }: KeyPair): Promise<void> {
  const old = guarded.wallet
  const owner = { ...old, address }
  const sealedKey = sealFor(deps, 'wallet', owner, key)
  const sealedCodeSecret = resealTotpSecret(deps, old, owner)
  const wallet = { ...owner, sealedKey, sealedCodeSecret, streamId: null }
  await guarded.tx.update(wallets).set(wallet).where(eq(wallets.playerId, old.playerId))
  await vouchForSafeguards(deps, { ...guarded, wallet })
}

async function retireHeldWallet(deps: KeyDeps, { tx, wallet }: Guarded): Promise<void> {
  const { playerId, address } = wallet
  if (address) await saveSpare(deps, tx, playerId, { key: openWalletKey(deps, wallet), address }, 'retired')
}

/** For a player who has a wallet. The last of `found` becomes their next one, and the others are retired. */
export async function adoptWallets(
  deps: KeyDeps,
  tx: Db,
  playerId: number,
  found: readonly Address[],
): Promise<void> {
  const { address } = await loadWallet(deps, tx, playerId)
  // The backup is from when they had only their own wallet.
  if (address === null) return createWallet(deps, tx, playerId, found)
  const pairs = await pickCandidates(deps, tx, playerId, found)
  const next = pairs.pop()
  if (!next) return
  await retireNextWallet(deps, tx, playerId)
  for (const pair of pairs) await saveSpare(deps, tx, playerId, pair, 'retired')
  await saveSpare(deps, tx, playerId, next, 'next')
}

async function retireNextWallet(deps: KeyDeps, tx: Db, playerId: number): Promise<void> {
  const next = await loadNextWallet(deps, tx, playerId)
  if (next)
    await saveSpare(deps, tx, playerId, { key: openSpareKey(deps, next), address: next.address }, 'retired')
}

/** Makes the fresh wallet that the player is to move to. Its key is stored before anybody learns its address. */
export function prepareNextWallet(deps: KeyDeps, playerId: number): Promise<'done' | 'needs-code'> {
  return withSafeguards(deps, deps.db, playerId, async (guarded) => {
    const { tx } = guarded
    if (await loadNextWallet(deps, tx, playerId)) return 'done'
    if (!(await passCodeCheck(deps, guarded, { kind: 'start-move' }))) return 'needs-code'
    await saveSpare(deps, tx, playerId, await deriveFresh(deps, tx, playerId), 'next')
    return 'done'
  })
}

export async function readNextWallet(deps: KeyDeps, db: Db, playerId: number): Promise<Address | undefined> {
  return (await loadNextWallet(deps, db, playerId))?.address
}

/** Makes the next wallet the current one, and retires the old one. `outdated` if `address` is not the next wallet's. */
export function switchWallet(
  deps: KeyDeps,
  db: Db,
  playerId: number,
  action: Switch,
): Promise<'done' | 'needs-code' | 'outdated'> {
  const { address } = action
  return withSafeguards(deps, db, playerId, async (guarded) => {
    const { tx } = guarded
    const next = await loadNextWallet(deps, tx, playerId)
    if (next?.address !== address) return 'outdated'
    if (!(await passCodeCheck(deps, guarded, action))) return 'needs-code'

    await tx.delete(spareWallets).where(eq(spareWallets.address, address))
    await retireHeldWallet(deps, guarded)
    await installKey(deps, guarded, { key: openSpareKey(deps, next), address })
    await deleteOpenCards(tx, playerId)
    await logSecurityEvent(tx, playerId, { kind: 'switch-wallet', address }, deps.now())
    return 'done'
  })
}

/** Keeps the keys of an account that is about to be erased, in the transaction that erases it. */
export function retireWallets(deps: KeyDeps, db: Db, playerId: number): Promise<'done' | 'needs-code'> {
  return withSafeguards(deps, db, playerId, async (guarded) => {
    const { tx } = guarded
    if (!(await passCodeCheck(deps, guarded, { kind: 'erase' }))) return 'needs-code'
    await retireNextWallet(deps, tx, playerId)
    await retireHeldWallet(deps, guarded)
    return 'done'
  })
}
