import { eq } from 'drizzle-orm'
import { playAccounts, playSlips } from '../db/schema/play.js'
import { players } from '../db/schema/players.js'
import { STARTING_POINTS } from '../domain/points.js'
import type { Language } from '../domain/preferences.js'
import type { JobDeps } from '../jobs/worker.js'
import { deleteAccount } from '../players/delete-account.js'
import { lockPlayAccount } from '../players/play-lock.js'
import { ensurePlayer, findPlayer, findWalletHolder, type Player } from '../players/players.js'
import { lockWallet } from '../players/wallet-lock.js'
import { switchMode } from '../wallet/switch-mode.js'
import { addEntries } from './ledger.js'

/** Puts someone who has confirmed their age in play mode. Only the first time gives them points, and none makes a wallet. */
export function startPlaying({ db, now }: JobDeps, id: number, appLanguage: Language): Promise<Player> {
  return db.transaction(async (tx) => {
    await lockWallet(tx, id)
    await ensurePlayer(tx, id, appLanguage, now())
    const account = { playerId: id, active: false, givenAt: new Date(now()) }
    if ((await tx.insert(playAccounts).values(account).onConflictDoNothing().returning()).length > 0) {
      await addEntries(tx, [{ playerId: id, kind: 'start', amount: STARTING_POINTS }], now())
      await tx.insert(playSlips).values({ playerId: id })
    }
    await switchMode(tx, id, 'play', now())
    const player = await findPlayer(tx, id)
    if (!player) throw new Error('The new account has no points')
    return player
  })
}

/** For a player with no wallet. False if they have one by now, whose erasure has checks of its own. */
export function erasePlayAccount({ db }: JobDeps, id: number): Promise<boolean> {
  return db.transaction(async (tx) => {
    await tx.select({ id: players.id }).from(players).where(eq(players.id, id)).for('no key update')
    if (await findWalletHolder(tx, id)) return false
    await lockPlayAccount(tx, id)
    await deleteAccount(tx, id)
    return true
  })
}
