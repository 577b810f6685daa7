import { randomBytes } from 'node:crypto'
import { asc, eq } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { seeds } from '../db/schema/keys.js'
import { players } from '../db/schema/players.js'
import { wallets } from '../db/schema/wallets.js'
import type { KeyDeps } from './deps.js'
import { seal, unseal } from './envelope.js'
import { deriveKey, masterKey } from './master-keys.js'

/*
 * A wallet's key is derived, so that a wallet which no backup has can be made again:
 *
 *     root (sealed in the database) + master key -> seed -> one key for each player and number
 *
 * So each master key has its own seed, and neither the database nor the master key gives it away alone. A backup from
 * before a rotation still leads to the new seed, with the new master key.
 */

const ROOT = 0

function sealSeed(
  { masterKeys }: KeyDeps,
  version: number,
  seed: Buffer,
  keyVersion = masterKeys.current,
): typeof seeds.$inferSelect {
  return { version, keyVersion, sealedSeed: seal(masterKey(masterKeys, keyVersion), seed, `seed:${version}`) }
}

export async function ensureRootSeed(deps: KeyDeps, tx: Db): Promise<'found' | 'made'> {
  if ((await tx.$count(seeds, eq(seeds.version, ROOT))) > 0) return 'found'
  const [first] = await tx
    .select({ sealedKey: wallets.sealedKey, keyVersion: wallets.keyVersion })
    .from(wallets)
    .innerJoin(players, eq(players.id, wallets.playerId))
    .orderBy(asc(players.joinedAt), asc(players.id))
    .limit(1)
  // On an upgrade the root comes from the oldest envelope, so that a backup from before the upgrade gives the same one.
  const root = first?.sealedKey
    ? deriveKey(masterKey(deps.masterKeys, first.keyVersion), 'sideline root seed', first.sealedKey)
    : randomBytes(32)
  await tx.insert(seeds).values(sealSeed(deps, ROOT, root, first?.keyVersion))
  return 'made'
}

/** The root and every seed that is stored or whose master key is held, by version. */
async function loadAll({ masterKeys }: KeyDeps, db: Db): Promise<Map<number, Buffer>> {
  const all = new Map<number, Buffer>()
  for (const { version, keyVersion, sealedSeed } of await db.select().from(seeds).orderBy(asc(seeds.version)))
    all.set(version, unseal(masterKey(masterKeys, keyVersion), sealedSeed, `seed:${version}`))
  const root = all.get(ROOT)
  if (!root) throw new Error('The root seed is missing')
  for (const [version, key] of masterKeys.byVersion)
    all.set(version, deriveKey(key, 'sideline wallet seed', root))
  return all
}

/** Every seed that a wallet may have come from. The one for new wallets is last. */
export async function loadSeeds(deps: KeyDeps, db: Db): Promise<Buffer[]> {
  const { current } = deps.masterKeys
  const all = [...(await loadAll(deps, db))].filter(([version]) => version !== ROOT)
  return all
    .toSorted(([a], [b]) => Number(a === current) - Number(b === current) || a - b)
    .map(([, seed]) => seed)
}

/** Seals the root under the current master key, and with it the seeds of the keys that are being given up. */
export async function resealSeeds(deps: KeyDeps, tx: Db): Promise<void> {
  for (const [version, seed] of await loadAll(deps, tx)) {
    const row = sealSeed(deps, version, seed)
    await tx.insert(seeds).values(row).onConflictDoUpdate({ target: seeds.version, set: row })
  }
}

/** A player's first wallet under a seed has the number 0. */
export function deriveWalletKey(seed: Buffer, playerId: number, number: number): Buffer {
  return deriveKey(seed, `sideline wallet ${playerId} ${number}`)
}

/**
 * The Ed25519 key that a player gives a role in their Swig. It comes from the root and not from a master key's seed, so
 * it is the same after a rotation, a restore or an erasure, and the role goes on working.
 */
export async function deriveSwigKey(deps: KeyDeps, db: Db, playerId: number): Promise<Buffer> {
  const root = (await loadAll(deps, db)).get(ROOT)
  if (!root) throw new Error('The root seed is missing')
  return deriveKey(root, `sideline swig ${playerId}`)
}
