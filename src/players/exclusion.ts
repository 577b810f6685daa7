import { and, eq, gt, lt, sql } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { exclusions } from '../db/schema/safeguards.js'
import { DAY_MS } from '../domain/durations.js'
import { BREAKS, type BreakLength } from '../domain/limit-kinds.js'
import { lockPlayAccount } from './play-lock.js'
import { lockWallet } from './wallet-lock.js'

export async function excludedUntil(db: Db, userId: number, now: number): Promise<Date | undefined> {
  const [row] = await db
    .select()
    .from(exclusions)
    .where(and(eq(exclusions.userId, userId), gt(exclusions.until, new Date(now))))
  return row?.until
}

/** A break can be made longer but never shorter. The locks make it wait for any bet that is being confirmed. */
export function exclude(db: Db, userId: number, length: BreakLength, now: number): Promise<void> {
  return db.transaction(async (tx) => {
    await lockWallet(tx, userId)
    await lockPlayAccount(tx, userId)
    await tx
      .insert(exclusions)
      .values({ userId, until: new Date(now + BREAKS[length] * DAY_MS) })
      .onConflictDoUpdate({
        target: exclusions.userId,
        set: { until: sql`greatest(${exclusions.until}, excluded.until)` },
      })
  })
}

export async function pruneEndedExclusions(db: Db, now: Date): Promise<void> {
  await db.delete(exclusions).where(lt(exclusions.until, now))
}
