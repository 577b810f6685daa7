import { inArray, type SQL, sql } from 'drizzle-orm'
import { PgDialect } from 'drizzle-orm/pg-core'
import type { Db } from '../db/database.js'
import { periodicJobs } from '../db/schema/work.js'
import { addJob, type Worker } from './worker.js'

const ROWS_PER_WORKER = 100

/** Finds the rows that are due, of all workers in one query. Times are Unix milliseconds. */
export interface Sweep {
  /**
   * Adds a job for each row that is due and has none waiting, and returns the workers that have a due row. A periodic
   * worker gets no job: each has one row, so all of them may run at once.
   */
  enqueueDue(now: number): Promise<Worker[]>
  anyDue(by: number): Promise<boolean>
}

/** The query is rendered once, with its constants written out, since it runs often. */
const render = (query: SQL): SQL =>
  sql.raw(new PgDialect({ casing: 'snake_case' }).sqlToQuery(query.inlineParams()).sql)

export function createSweep(db: Db, workers: readonly Worker[]): Sweep {
  const now = sql`(select at from clock)`
  const periodic = workers.filter(({ table }) => table === periodicJobs)
  const selects = workers
    .filter((worker) => !periodic.includes(worker))
    .map(
      ({ name, table, pending }) => sql`(select ${name}::text as worker, ${table.id}::text as id from ${table}
      where ${pending} and ${table.dueAt} <= ${now} order by ${table.dueAt} limit ${ROWS_PER_WORKER})`,
    )
  const dueRows = render(sql.join(selects, sql` union all `))

  // A periodic job's row has its worker's name, so one select serves them all.
  const { id, dueAt } = periodicJobs
  const awake = periodic.flatMap(({ name, isResting }) =>
    isResting ? sql` and case when ${id} = ${name} then not (${isResting(now)}) else true end` : [],
  )
  const names = periodic.map(({ name }) => name)
  const dueJobs = render(
    sql`select ${id} as name from ${periodicJobs} where ${inArray(id, names)} and ${dueAt} <= ${now}${sql.join(awake)}`,
  )

  const clock = (at: number): SQL =>
    sql`with clock as (select ${new Date(at).toISOString()}::timestamptz as at)`
  // The `having` only makes Postgres add the jobs. Instances that swept at once would lock the same jobs in different orders, so only one adds any.
  const needsJob = sql`(select pg_try_advisory_xact_lock(hashtext('sideline sweep')))
    and not exists (select from graphile_worker.jobs where key = due.worker || ':' || due.id and attempts = 0)`
  const sweep = render(sql`${dueJobs} union all select worker from (${dueRows}) as due group by worker
    having count(case when ${needsJob} then ${addJob(sql`worker`, sql`id`, 1)} end) >= 0`)
  return {
    async enqueueDue(at) {
      const due = await db.execute<{ name: string }>(sql`${clock(at)} ${sweep}`)
      return workers.filter((worker) => due.some(({ name }) => name === worker.name))
    },
    anyDue: async (by) =>
      (
        await db.execute(
          sql`${clock(by)} ${dueJobs} union all select worker from (${dueRows}) as due limit 1`,
        )
      ).length > 0,
  }
}
