import { type SQL, sql } from 'drizzle-orm'
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core'
import type { Logger } from 'pino'
import type { Db } from '../db/database.js'
import type { Timings } from '../domain/timings.js'

/** What all background work is given. */
export interface JobDeps {
  db: Db
  log: Logger
  /** The bot's one clock, in Unix milliseconds. */
  now(): number
  timings: Timings
}

/** Each queue runs its own steps, so that a slow service holds up only the work that needs it. */
export type QueueName = 'money' | 'periodic' | 'telegram' | 'live-odds'

/** `done` when the row has no work left, `again` to take the next step at once, or else how long to wait for it. */
export type StepResult = 'done' | 'again' | { waitMs: number }

export const wait = (waitMs: number): StepResult => ({ waitMs })

/**
 * Moves the unfinished rows of one table along. The row holds the truth and a job only calls `step`, so a lost job
 * costs one sweep. A lease normally keeps two instances off one row, but `step` must stay correct when it fails to.
 */
export interface Worker {
  /** It is stored in jobs, so never change one. */
  name: string
  queue: QueueName
  table: PgTable & { id: PgColumn; dueAt: PgColumn }
  /** The rows that still have work to do. */
  pending: SQL
  /** For a periodic job with an idle period: true if its row, which is due, is to wait a while longer. */
  isResting?: ((now: SQL) => SQL) | undefined
  step(id: string): Promise<StepResult>
}

/** Adds the job inside the caller's transaction, so that it exists exactly when the row does. */
export async function enqueue(db: Db, worker: string, id: string | number): Promise<void> {
  await db.execute(sql`select ${addJob(sql`${worker}::text`, sql`${String(id)}::text`, 0)}`)
}

/** A lower priority runs first. */
export function addJob(worker: SQL, id: SQL, priority: 0 | 1): SQL {
  return sql`(graphile_worker.add_job(${worker}, to_json(${id}), max_attempts => 1, priority => ${sql.raw(String(priority))},
    job_key => ${worker} || ':' || ${id}, job_key_mode => 'preserve_run_at')).id`
}
