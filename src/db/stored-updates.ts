import { inArray, lte, sql } from 'drizzle-orm'
import type { Db } from './database.js'
import { fromNow } from './duty.js'
import { storedUpdates } from './schema/work.js'

/** An instance that has not renewed an update's lease for this long is taken to have died. */
const LEASE_MS = 7_000

export type StoredUpdate = typeof storedUpdates.$inferSelect

export async function storeUpdates(
  db: Db,
  updates: readonly Pick<StoredUpdate, 'id' | 'sealed' | 'keyVersion'>[],
): Promise<void> {
  const rows = updates.map((update) => ({ ...update, dueAt: fromNow(LEASE_MS) }))
  await db.insert(storedUpdates).values(rows).onConflictDoNothing()
}

export async function renewUpdateLeases(db: Db, ids: number[]): Promise<void> {
  if (ids.length > 0)
    await db
      .update(storedUpdates)
      .set({ dueAt: fromNow(LEASE_MS) })
      .where(inArray(storedUpdates.id, ids))
}

export async function deleteUpdates(db: Db, ids: number[]): Promise<void> {
  if (ids.length > 0) await db.delete(storedUpdates).where(inArray(storedUpdates.id, ids))
}

/** Leases the updates whose lease has run out, or every one, and returns them in the order in which they came. */
export async function takeOverUpdates(db: Db, which: 'abandoned' | 'all'): Promise<StoredUpdate[]> {
  const rows = await db
    .update(storedUpdates)
    .set({ dueAt: fromNow(LEASE_MS), recoveries: sql`${storedUpdates.recoveries} + 1` })
    .where(which === 'all' ? undefined : lte(storedUpdates.dueAt, sql`now()`))
    .returning()
  return rows.sort((a, b) => a.id - b.id)
}
