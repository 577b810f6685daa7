import { unlessOutage } from '../chain/rpc.js'
import { only } from '../db/database.js'
import { slips } from '../db/schema/betting.js'
import { players } from '../db/schema/players.js'
import { restoreChecks } from '../db/schema/restores.js'
import type { Language } from '../domain/preferences.js'
import { notify } from '../jobs/outbox.js'
import type { Player } from '../players/players.js'
import { selectPlayer } from '../players/players.js'
import type { WalletDeps } from './deps.js'
import { findLostWallets, readLatestRestore, reportOlderWallets } from './restores.js'

/**
 * Opens an account with a wallet, for someone who has confirmed their age. A second call changes nothing. After a
 * restore they may be a player whom the backup lacks, and then they get their wallet back.
 */
export async function signUp(deps: WalletDeps, id: number, appLanguage: Language): Promise<Player> {
  const { db, signer, now } = deps
  const restore = await readLatestRestore(db)
  // In an outage they get their first wallet, and the check that follows finds any other.
  const found = (restore && (await findLostWallets(deps, id).catch(unlessOutage))) ?? []
  return db.transaction(async (tx) => {
    const row = { id, appLanguage, joinedAt: new Date(now()) }
    if ((await tx.insert(players).values(row).onConflictDoNothing().returning()).length > 0) {
      await signer.createWallet(
        tx,
        id,
        found.map(({ address }) => address),
      )
      await reportOlderWallets(tx, id, found)
      await tx.insert(slips).values({ playerId: id })
      if (restore) await tx.insert(restoreChecks).values({ playerId: id })
      if (restore && found.length > 0)
        await notify(tx, id, { kind: 'restored', backupAt: restore.backupAt?.getTime() ?? null })
    }
    return only(await selectPlayer(tx, id))
  })
}
