import { inArray, lte, sql } from 'drizzle-orm'
import type { Db } from './database.js'
import { storedUpdates } from './schema/work.js'

export type StoredUpdate = typeof storedUpdates.$inferSelect

export async function storeUpdates(db: Db, rows: readonly Omit<StoredUpdate, 'recoveries'>[]): Promise<void> {
  await db
    .insert(storedUpdates)
    .values([...rows])
    .onConflictDoNothing()
}

export async function renewUpdateLeases(db: Db, ids: number[], leaseEnd: Date): Promise<void> {
  if (ids.length > 0)
    await db.update(storedUpdates).set({ dueAt: leaseEnd }).where(inArray(storedUpdates.id, ids))
}

export async function deleteUpdates(db: Db, ids: number[]): Promise<void> {
  if (ids.length > 0) await db.delete(storedUpdates).where(inArray(storedUpdates.id, ids))
}

/** Leases the updates whose lease ended by `endedBy`, or without that every one, and returns them in their order. */
export async function takeOverUpdates(db: Db, leaseEnd: Date, endedBy?: Date): Promise<StoredUpdate[]> {
  const rows = await db
    .update(storedUpdates)
    .set({ dueAt: leaseEnd, recoveries: sql`${storedUpdates.recoveries} + 1` })
    .where(endedBy && lte(storedUpdates.dueAt, endedBy))
    .returning()
  return rows.sort((a, b) => a.id - b.id)
}
