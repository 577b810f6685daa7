import { eq, ne } from 'drizzle-orm'
import { spareWallets } from '../db/schema/keys.js'
import { wallets } from '../db/schema/wallets.js'
import type { KeyDeps } from './deps.js'
import { moveMacs } from './row-macs.js'
import { resealSeeds } from './seeds.js'
import { openFor, openSpareKey, openWalletKey, sealFor, sparePurpose } from './wallet-keys.js'

const WALLETS_PER_STEP = 100

/**
 * Seals everything under the current master key, and yields how many wallets each step did. Each step commits, and a
 * wallet opens under either key meanwhile, so this can be interrupted and run again.
 */
export async function* rotate(deps: KeyDeps): AsyncGenerator<number> {
  await deps.db.transaction((tx) => resealSeeds(deps, tx))
  for (const step of [resealWallets, resealSpareWallets])
    for (let count = await step(deps); count > 0; count = await step(deps)) yield count
}

function resealWallets(deps: KeyDeps): Promise<number> {
  const keyVersion = deps.masterKeys.current
  return deps.db.transaction(async (tx) => {
    const batch = await tx
      .select()
      .from(wallets)
      .where(ne(wallets.keyVersion, keyVersion))
      .orderBy(wallets.playerId)
      .limit(WALLETS_PER_STEP)
      .for('no key update')
    for (const old of batch) {
      const owner = { ...old, keyVersion }
      const sealedKey = sealFor(deps, 'wallet', owner, openWalletKey(deps, old))
      const sealedCodeSecret =
        old.sealedCodeSecret &&
        sealFor(deps, 'codes', owner, openFor(deps, 'codes', old, old.sealedCodeSecret))
      await tx
        .update(wallets)
        .set({ keyVersion, sealedKey, sealedCodeSecret })
        .where(eq(wallets.playerId, old.playerId))
      await moveMacs(deps, tx, old, keyVersion)
    }
    return batch.length
  })
}

function resealSpareWallets(deps: KeyDeps): Promise<number> {
  const keyVersion = deps.masterKeys.current
  return deps.db.transaction(async (tx) => {
    const batch = await tx
      .select()
      .from(spareWallets)
      .where(ne(spareWallets.keyVersion, keyVersion))
      .limit(WALLETS_PER_STEP)
      .for('update')
    for (const old of batch) {
      const sealedKey = sealFor(deps, sparePurpose(old), { ...old, keyVersion }, openSpareKey(deps, old))
      await tx
        .update(spareWallets)
        .set({ keyVersion, sealedKey })
        .where(eq(spareWallets.address, old.address))
    }
    return batch.length
  })
}
