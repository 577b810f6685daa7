import { and, desc, eq, inArray, lt, lte, sql } from 'drizzle-orm'
import { asJson } from '../db/columns.js'
import { type Db, only } from '../db/database.js'
import { type PlayAccount, type PlayEntry, playAccounts, playEntries } from '../db/schema/play.js'
import { TOP_UP_EVERY_MS, TOP_UP_TO } from '../domain/points.js'
import type { PeriodicJob } from '../jobs/periodic-job.js'
import type { JobDeps } from '../jobs/worker.js'

const TOP_UPS_PER_TRANSACTION = 1_000

export type NewEntry = Pick<PlayEntry, 'playerId' | 'kind' | 'amount'> & { betId?: number }

/**
 * The only way in which a balance changes: one statement adds the entries and moves each balance by their sum. The
 * accounts must be locked. Postgres refuses a balance below zero, and a second stake or payout for one bet.
 */
export async function addEntries(tx: Db, entries: readonly NewEntry[], now: number): Promise<void> {
  if (entries.length === 0) return
  const rows = asJson(entries.map((entry) => ({ ...entry, amount: String(entry.amount) })))
  await tx.execute(sql`with added as (
      insert into ${playEntries} (player_id, kind, amount, bet_id, at)
      select "playerId", kind, amount, "betId", ${new Date(now).toISOString()}::timestamptz
      from jsonb_to_recordset(${rows}) as entry ("playerId" bigint, kind text, amount numeric, "betId" bigint)
      returning player_id, amount)
    update ${playAccounts} set balance = balance + change
    from (select player_id as id, sum(amount) as change from added group by 1) as changes where player_id = changes.id`)
}

export async function readPlayAccount(db: Db, playerId: number): Promise<PlayAccount> {
  return only(await db.select().from(playAccounts).where(eq(playAccounts.playerId, playerId)))
}

/** Newest first. */
export function listEntries(db: Db, playerId: number, limit: number): Promise<PlayEntry[]> {
  return db
    .select()
    .from(playEntries)
    .where(eq(playEntries.playerId, playerId))
    .orderBy(desc(playEntries.id))
    .limit(limit)
}

export const nextTopUpAt = ({ givenAt }: PlayAccount): Date => new Date(givenAt.getTime() + TOP_UP_EVERY_MS)

/** It sends no notice, since that would be a nudge to bet. */
export function topUpJob({ db, now, timings }: JobDeps): PeriodicJob {
  const topUpSome = (): Promise<number> =>
    db.transaction(async (tx) => {
      const due = await tx
        .select()
        .from(playAccounts)
        .where(
          and(
            lt(playAccounts.balance, TOP_UP_TO),
            lte(playAccounts.givenAt, new Date(now() - TOP_UP_EVERY_MS)),
          ),
        )
        .limit(TOP_UPS_PER_TRANSACTION)
        .for('no key update', { skipLocked: true })
      if (due.length === 0) return 0
      await addEntries(
        tx,
        due.map(({ playerId, balance }) => ({ playerId, kind: 'top-up', amount: TOP_UP_TO - balance })),
        now(),
      )
      await tx
        .update(playAccounts)
        .set({ givenAt: new Date(now()) })
        .where(
          inArray(
            playAccounts.playerId,
            due.map(({ playerId }) => playerId),
          ),
        )
      return due.length
    })
  return {
    name: 'play-top-ups',
    everyMs: timings.playTopUp,
    async run() {
      while ((await topUpSome()) === TOP_UPS_PER_TRANSACTION);
      return undefined
    },
  }
}
