import type { Db } from '../db/database.js'
import { pauses } from '../db/schema/work.js'

export type Pause = typeof pauses.$inferSelect

/** Stops every instance from signing bets. Claims, cash-outs, withdrawals and bets already signed go on. */
export async function pauseBets(db: Db, reason: Pause['reason'], now: number): Promise<void> {
  await db
    .insert(pauses)
    .values({ reason, since: new Date(now) })
    .onConflictDoNothing()
}

/** Returns the pauses that it lifted. */
export function resumeBets(db: Db): Promise<Pause[]> {
  return db.delete(pauses).returning()
}

export function readPauses(db: Db): Promise<Pause[]> {
  return db.select().from(pauses)
}

/** Whether a contract's code has changed and the operator has not yet accepted that. No approval is given meanwhile. */
export async function contractsInDoubt(db: Db): Promise<boolean> {
  return (await readPauses(db)).some(({ reason }) => reason === 'contract-changed')
}
