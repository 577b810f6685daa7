import { eq } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { type PlayAccount, playAccounts } from '../db/schema/play.js'

/**
 * Makes the rest of this transaction the only one that is changing the player's points or mode. Where the wallet is
 * locked too, lock that first. Undefined for someone who has never played.
 */
export async function lockPlayAccount(tx: Db, playerId: number): Promise<PlayAccount | undefined> {
  const [account] = await tx
    .select()
    .from(playAccounts)
    .where(eq(playAccounts.playerId, playerId))
    .for('no key update')
  return account
}
