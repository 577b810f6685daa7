import { eq } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { type Safeguards, safeguards } from '../db/schema/safeguards.js'

/** Undefined for a player who has never set one. */
export async function readSafeguards(db: Db, playerId: number): Promise<Safeguards | undefined> {
  return (await db.select().from(safeguards).where(eq(safeguards.playerId, playerId)))[0]
}

export async function saveSafeguards(db: Db, playerId: number, change: Partial<Safeguards>): Promise<void> {
  await db
    .insert(safeguards)
    .values({ ...change, playerId })
    .onConflictDoUpdate({ target: safeguards.playerId, set: change })
}
