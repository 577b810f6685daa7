import { setTimeout as sleep } from 'node:timers/promises'
import { and, eq, type SQL, sql } from 'drizzle-orm'
import { run, type Task, Logger as WorkerLogger } from 'graphile-worker'
import type { Pool } from 'pg'
import type { Logger } from 'pino'
import type { Db } from './database.js'
import { createWorkerPool, endWorkerPool } from './drivers.js'
import { addJob, type Duty, fromNow } from './duty.js'

/**
 * A live worker keeps renewing its lease. graphile-worker leaves a killed worker's job locked for four hours, but
 * the row falls due again after this long and the sweep adds a new job for it.
 */
const LEASE_MS = 7_000
const RENEW_MS = 2_000
const SWEEP_MS = 100
const SWEEP_ROWS = 100
const RETRY_MS = 2_000
const CONNECTIONS_PER_LANE = 4

export interface Jobs {
  /** Waits for the steps that are running. */
  stop(): Promise<void>
}

/** Each lane has workers of its own, so that a slow service holds up only its own duties. */
export interface Lane {
  duties: Duty[]
  workers: number
}

export interface JobOptions {
  url: string
  db: Db
  log: Logger
  lanes: Lane[]
}

export function startJobs({ url, db, log, lanes }: JobOptions): Jobs {
  const stopping = new AbortController()
  const { signal } = stopping
  const stopped = new Promise((resolve) => signal.addEventListener('abort', resolve))

  async function repeat(what: string, pauseMs: number, work: () => Promise<unknown>): Promise<void> {
    while (!signal.aborted) {
      let pause = pauseMs
      await work().catch((error) => {
        log.warn({ error }, `${what} failed`)
        pause = 1_000
      })
      await sleep(pause, undefined, { signal }).catch(() => {})
    }
  }

  async function runLane({ duties, workers }: Lane, pgPool: Pool): Promise<void> {
    const task =
      (duty: Duty): Task =>
      (id) =>
        perform(db, duty, String(id), log, signal)
    const runner = await run({
      pgPool,
      concurrency: workers,
      noHandleSignals: true,
      parsedCronItems: [],
      logger: workerLogger(log),
      taskList: Object.fromEntries(duties.map((duty) => [duty.name, task(duty)])),
    })
    // A runner ends by itself when it loses Postgres at a bad moment, and is then started again.
    await Promise.race([runner.promise, stopped])
    if (signal.aborted) await runner.stop()
  }

  const sweep = sweepOf(lanes.flatMap((lane) => lane.duties))
  const loops = [
    ...lanes.map(async (lane) => {
      const pool = createWorkerPool(url, CONNECTIONS_PER_LANE, log)
      await repeat('the job runner', 500, () => runLane(lane, pool))
      await endWorkerPool(pool)
    }),
    repeat('the sweep', SWEEP_MS, () => db.execute(sweep)),
  ]
  return {
    async stop() {
      stopping.abort()
      await Promise.all(loops)
    },
  }
}

function sweepOf(duties: readonly Duty[]): SQL {
  const due = duties.map(
    ({ name, table, pending }) => sql`(select ${name}::text as duty, ${table.id}::text as id from ${table}
      where ${pending} and ${table.dueAt} <= now() order by ${table.dueAt} limit ${sql.raw(String(SWEEP_ROWS))})`,
  )
  // Instances that swept at once would lock the same jobs in different orders.
  return sql`select ${addJob(sql`duty`, sql`id`, 1)} from (${sql.join(due, sql` union all `)}) as due
    where (select pg_try_advisory_xact_lock(hashtext('sideline sweep')))
    and not exists (select from graphile_worker.jobs where key = due.duty || ':' || due.id and attempts = 0)`
}

async function perform(db: Db, duty: Duty, id: string, log: Logger, signal: AbortSignal): Promise<void> {
  const { table } = duty
  const dueIn = (ms: number, where?: SQL) =>
    db
      .update(table)
      .set({ dueAt: fromNow(ms) })
      .where(and(eq(table.id, id), where))
      .returning({ id: table.id })
  const failed = (error: unknown): number => {
    log.warn({ error, duty: duty.name, id }, 'a step failed and will be tried again')
    return RETRY_MS
  }

  try {
    // Waiting for a locked row would tie up one more connection at every sweep.
    const free = sql`select ${table.id} from ${table} where ${eq(table.id, id)} and ${duty.pending} and ${table.dueAt} <= now()
      for no key update skip locked`
    const leased = await dueIn(LEASE_MS, sql`${table.id} in (${free})`)
    if (leased.length === 0) return
    let renewal: Promise<unknown> = Promise.resolve()
    const timer = setInterval(() => {
      renewal = renewal.then(() => dueIn(LEASE_MS)).catch(failed)
    }, RENEW_MS)
    let next = 0
    do next = await duty.advance(id).catch(failed)
    while (next === 0 && !signal.aborted)
    clearInterval(timer)
    await renewal
    await dueIn(next)
  } catch (error) {
    failed(error)
  }
}

export function workerLogger(log: Logger): WorkerLogger {
  return new WorkerLogger(() => (level, message) => {
    if (String(level) === 'error')
      log.warn({ detail: message.split('\n')[0] }, 'the job runner reported a fault')
  })
}
