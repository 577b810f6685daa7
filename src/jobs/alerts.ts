import { eq } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { alerts } from '../db/schema/work.js'
import type { Notice } from '../domain/notice.js'
import { notify } from './outbox.js'

/** Queues the notice for every admin. Call it in the transaction that makes the notice true. */
export async function notifyAdmins(tx: Db, adminIds: readonly number[], notice: Notice): Promise<void> {
  for (const id of adminIds) await notify(tx, id, notice)
}

/**
 * Records whether a trouble is going on. Only a change sends the notice, however many instances report it and
 * however often they restart. Returns whether it was a change.
 */
export function setAlert(
  db: Db,
  { id, raised }: { id: string; raised: boolean },
  adminIds: readonly number[],
  notice: Notice,
): Promise<boolean> {
  return db.transaction(async (tx) => {
    const changed = raised
      ? await tx.insert(alerts).values({ id }).onConflictDoNothing().returning()
      : await tx.delete(alerts).where(eq(alerts.id, id)).returning()
    if (changed.length > 0) await notifyAdmins(tx, adminIds, notice)
    return changed.length > 0
  })
}
