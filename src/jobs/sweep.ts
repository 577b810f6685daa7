import { inArray, type SQL, sql } from 'drizzle-orm'
import { PgDialect } from 'drizzle-orm/pg-core'
import type { Db } from '../db/database.js'
import { periodicJobs } from '../db/schema/work.js'
import { addJob, type Worker } from './worker.js'

const ROWS_PER_WORKER = 100

/** Finds the rows that are due, of all workers in one query. Times are Unix milliseconds. */
export interface Sweep {
  /** Adds a job for each row that is due and has none waiting. */
  enqueueDue(now: number): Promise<void>
  anyDue(by: number): Promise<boolean>
}

export function createSweep(db: Db, workers: readonly Worker[]): Sweep {
  const periodic = workers.filter(({ table }) => table === periodicJobs)
  const selects = workers
    .filter((worker) => !periodic.includes(worker))
    .map(
      ({ name, table, pending }) => sql`(select ${name}::text as worker, ${table.id}::text as id from ${table}
      where ${pending} and ${table.dueAt} <= (select at from clock) order by ${table.dueAt} limit ${ROWS_PER_WORKER})`,
    )
  // A periodic job's row has its worker's name, so one select serves them all.
  const { id, dueAt } = periodicJobs
  selects.push(
    sql`(select ${id} as worker, ${id} from ${periodicJobs} where ${inArray(
      id,
      periodic.map(({ name }) => name),
    )} and ${dueAt} <= (select at from clock))`,
  )
  // The query is rendered once, with its constants written out, since it runs many times a second.
  const due = sql.raw(
    new PgDialect({ casing: 'snake_case' }).sqlToQuery(sql.join(selects, sql` union all `).inlineParams())
      .sql,
  )
  const clock = (at: number): SQL =>
    sql`with clock as (select ${new Date(at).toISOString()}::timestamptz as at)`
  return {
    async enqueueDue(now) {
      // Instances that swept at once would lock the same jobs in different orders, so only one does.
      await db.execute(sql`${clock(now)} select ${addJob(sql`worker`, sql`id`, 1)} from (${due}) as due
        where (select pg_try_advisory_xact_lock(hashtext('sideline sweep')))
        and not exists (select from graphile_worker.jobs where key = due.worker || ':' || due.id and attempts = 0)`)
    },
    anyDue: async (by) =>
      (await db.execute(sql`${clock(by)} select from (${due}) as due limit 1`)).length > 0,
  }
}
