import type { Holdings } from '../chain/holdings.js'
import { unlessOutage } from '../chain/rpc.js'
import type { Language } from '../domain/preferences.js'
import { notify } from '../jobs/outbox.js'
import type { WalletHolder } from '../players/players.js'
import { ensurePlayer, findWalletHolder } from '../players/players.js'
import { lockWallet } from '../players/wallet-lock.js'
import type { WalletDeps } from './deps.js'
import { startUsingWallet } from './own/choose-wallet.js'
import { findLostWallets, readLatestRestore, reportOlderWallets } from './restores.js'
import { switchMode } from './switch-mode.js'

/**
 * Gives a held wallet to someone who has confirmed their age and their right to bet, unless they have one, and puts them in
 * real-money mode. After a restore they may be a player whom the backup lacks, and then they get their wallet back.
 */
export async function signUp(deps: WalletDeps, id: number, appLanguage: Language): Promise<WalletHolder> {
  const restore = await readLatestRestore(deps.db)
  // In an outage they get their first wallet, and the check that follows finds any other.
  const found = (restore && (await findLostWallets(deps, id).catch(unlessOutage))) ?? []
  return openWallet(deps, id, appLanguage, found)
}

function openWallet(
  { db, signer, now }: WalletDeps,
  id: number,
  appLanguage: Language,
  found: readonly Holdings[],
): Promise<WalletHolder> {
  return db.transaction(async (tx) => {
    const restore = await readLatestRestore(tx)
    await lockWallet(tx, id)
    await ensurePlayer(tx, id, appLanguage, now())
    if (!(await findWalletHolder(tx, id))?.heldAddress) {
      await signer.createWallet(
        tx,
        id,
        found.map(({ address }) => address),
      )
      await reportOlderWallets(tx, id, found)
      await startUsingWallet(tx, id, 'held')
      if (restore && found.length > 0)
        await notify(tx, id, { kind: 'restored', backupAt: restore.backupAt?.getTime() ?? null })
    }
    await switchMode(tx, id, 'real', now())
    const player = await findWalletHolder(tx, id)
    if (!player) throw new Error('The new account has no wallet')
    return player
  })
}

/** For someone with no wallet: gives back one that they made after the backup which this database was restored from. */
export async function recoverWallet(
  deps: WalletDeps,
  id: number,
  appLanguage: Language,
): Promise<WalletHolder | undefined> {
  const found = (await readLatestRestore(deps.db)) ? await findLostWallets(deps, id) : []
  return found.length > 0 ? openWallet(deps, id, appLanguage, found) : undefined
}
