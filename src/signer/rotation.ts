import { and, eq, ne, notInArray, sql } from 'drizzle-orm'
import type { Address } from 'viem'
import type { Db } from '../db/database.js'
import { spareWallets } from '../db/schema/keys.js'
import { wallets } from '../db/schema/wallets.js'
import { SetupError } from '../domain/setup-error.js'
import { asUnauthentic } from '../domain/tampered-error.js'
import type { KeyDeps } from './deps.js'
import { moveMacs } from './row-macs.js'
import { resealSeeds } from './seeds.js'
import {
  checkWallet,
  openSpareKey,
  openWalletKey,
  resealTotpSecret,
  sealFor,
  sealOwnAddress,
  sparePurpose,
} from './wallet-keys.js'

const WALLETS_PER_STEP = 100

/** The rows of one table that are under an old key, each with the function that seals it again. */
type LoadBatch = (
  deps: KeyDeps,
  tx: Db,
  skipped: Address[],
) => Promise<{ address: Address; reseal(): Promise<void> }[]>

/**
 * Seals everything under the current master key, and yields how many wallets each step did. Each step commits, and a
 * wallet opens under either key meanwhile, so this can be interrupted and run again.
 */
export async function* rotate(deps: KeyDeps): AsyncGenerator<number> {
  await deps.db.transaction((tx) => resealSeeds(deps, tx))
  const skipped: Address[] = []
  for (const load of [loadWallets, loadSpareWallets]) {
    for (;;) {
      const skippedBefore = skipped.length
      const count = await deps.db.transaction(async (tx) => {
        const batch = await load(deps, tx, skipped)
        for (const { address, reseal } of batch)
          if (await reseal().catch(asUnauthentic)) skipped.push(address)
        return batch.length
      })
      if (count === 0) break
      yield count - (skipped.length - skippedBefore)
    }
  }
  if (skipped.length > 0) {
    throw new SetupError(
      `These wallets' rows have been changed and do not open, so they stay under MASTER_KEY_OLD: ${skipped.join(', ')}. Run "sideline keys repair" for their players, or delete from spare_wallets any that is forged, and rotate again.`,
    )
  }
}

/** What a row is called in a report. */
const walletName = sql<Address>`coalesce(${wallets.address}, ${wallets.ownAddress}, ${wallets.playerId}::text)`

const loadWallets: LoadBatch = async (deps, tx, skipped) => {
  const keyVersion = deps.masterKeys.current
  const batch = await tx
    .select({ old: wallets, address: walletName })
    .from(wallets)
    .where(and(ne(wallets.keyVersion, keyVersion), notInArray(walletName, skipped)))
    .orderBy(wallets.playerId)
    .limit(WALLETS_PER_STEP)
    .for('no key update')
  return batch.map(({ old, address }) => ({
    address,
    async reseal() {
      checkWallet(deps, old)
      const owner = { ...old, keyVersion }
      const sealedKey = old.sealedKey && sealFor(deps, 'wallet', owner, openWalletKey(deps, old))
      const sealedOwnAddress = old.ownAddress && sealOwnAddress(deps, owner, old.ownAddress)
      const sealedCodeSecret = resealTotpSecret(deps, old, owner)
      await tx
        .update(wallets)
        .set({ keyVersion, sealedKey, sealedCodeSecret, sealedOwnAddress })
        .where(eq(wallets.playerId, old.playerId))
      await moveMacs(deps, tx, old, keyVersion)
    },
  }))
}

const loadSpareWallets: LoadBatch = async (deps, tx, skipped) => {
  const keyVersion = deps.masterKeys.current
  const batch = await tx
    .select()
    .from(spareWallets)
    .where(and(ne(spareWallets.keyVersion, keyVersion), notInArray(spareWallets.address, skipped)))
    .limit(WALLETS_PER_STEP)
    .for('update')
  return batch.map((old) => ({
    address: old.address,
    async reseal() {
      const sealedKey = sealFor(deps, sparePurpose(old), { ...old, keyVersion }, openSpareKey(deps, old))
      await tx
        .update(spareWallets)
        .set({ keyVersion, sealedKey })
        .where(eq(spareWallets.address, old.address))
    },
  }))
}
