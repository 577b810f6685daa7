import { only } from '../db/database.js'
import { slips } from '../db/schema/betting.js'
import { players } from '../db/schema/players.js'
import type { Language } from '../domain/preferences.js'
import type { Player } from '../players/players.js'
import { selectPlayer } from '../players/players.js'
import type { WalletDeps } from './deps.js'

/** Opens an account with a wallet, for someone who has confirmed their age. A second call changes nothing. */
export function signUp({ db, keyring, now }: WalletDeps, id: number, appLanguage: Language): Promise<Player> {
  return db.transaction(async (tx) => {
    const row = { id, appLanguage, joinedAt: new Date(now()) }
    if ((await tx.insert(players).values(row).onConflictDoNothing().returning()).length > 0) {
      await keyring.createWallet(tx, id)
      await tx.insert(slips).values({ playerId: id })
    }
    return only(await selectPlayer(tx, id))
  })
}
