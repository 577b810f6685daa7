import { type SQL, sql } from 'drizzle-orm'
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core'
import type { Db } from './database.js'

/**
 * Work that is kept in rows. The row holds the truth and a job only wakes `advance`, so a lost job costs one sweep.
 * A lease normally keeps two instances off one row, but `advance` must stay correct when it fails to.
 */
export interface Duty {
  name: string
  table: PgTable & { id: PgColumn; dueAt: PgColumn }
  /** The rows that still have work to do. */
  pending: SQL
  /** Takes one step, and says in how many milliseconds to take the next. */
  advance(id: string): Promise<number>
}

/** Adds the job inside the caller's transaction, so that it exists exactly when the row does. */
export async function wake(db: Db, duty: string, id: string | number): Promise<void> {
  await db.execute(sql`select ${addJob(sql`${duty}::text`, sql`${String(id)}::text`, 0)}`)
}

/** A lower priority runs first. */
export function addJob(duty: SQL, id: SQL, priority: 0 | 1): SQL {
  return sql`(graphile_worker.add_job(${duty}, to_json(${id}), max_attempts => 1, priority => ${sql.raw(String(priority))},
    job_key => ${duty} || ':' || ${id}, job_key_mode => 'preserve_run_at')).id`
}

export function fromNow(ms: number): SQL {
  return sql`clock_timestamp() + ${ms} * interval '1 millisecond'`
}
