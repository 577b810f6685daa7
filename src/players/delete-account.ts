import { eq } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { players } from '../db/schema/players.js'
import { connectLinks } from '../db/schema/wallets.js'
import { deleteChatQueue } from '../jobs/outbox.js'
import { deleteDialog } from './dialogs.js'
import { stopAllSharing } from './sharing.js'

/** The last step of an erasure, once any wallet has been retired. A time-out or exclusion stays. */
export async function deleteAccount(tx: Db, playerId: number): Promise<void> {
  await tx.delete(players).where(eq(players.id, playerId))
  await stopAllSharing(tx, playerId)
  await deleteDialog(tx, playerId)
  await tx.delete(connectLinks).where(eq(connectLinks.userId, playerId))
  await deleteChatQueue(tx, playerId)
}
