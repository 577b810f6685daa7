import { eq, type SQL, sql } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { periodicJobs } from '../db/schema/work.js'
import type { JobDeps, Worker } from './worker.js'
import { wait } from './worker.js'

export type Progress = Pick<typeof periodicJobs.$inferSelect, 'cursor' | 'freshAt'>

/** Recurring work that one instance at a time does for everybody. */
export interface PeriodicJob {
  /** It is stored, so never change one. */
  name: string
  everyMs: number
  /** A longer period, for when there is nothing to do or nobody is waiting. It ends as soon as its condition does. */
  idle?: { when(now: SQL): SQL; everyMs: number }
  /** One pass. What it returns is saved for the next. */
  run(progress: Progress): Promise<Partial<Progress> | undefined>
}

/** Gives the job a row of its own, due at once, and returns the worker for that row. */
export async function schedulePeriodicJob({ db, log, timings }: JobDeps, job: PeriodicJob): Promise<Worker> {
  const { name, everyMs, idle } = job
  await db.insert(periodicJobs).values({ id: name }).onConflictDoNothing()
  let retryMs = 0
  return {
    name,
    queue: 'periodic',
    table: periodicJobs,
    pending: eq(periodicJobs.id, name),
    isResting:
      idle && idle.everyMs > everyMs
        ? (now) =>
            sql`${periodicJobs.dueAt} > ${now} - ${idle.everyMs - everyMs} * interval '1 millisecond' and (${idle.when(now)})`
        : undefined,
    async step() {
      try {
        const progress = await job.run(await readProgress(db, name))
        if (progress) await saveProgress(db, name, progress)
        retryMs = 0
        return wait(everyMs)
      } catch (error) {
        log.warn({ error, worker: name }, 'a step failed and will be tried again')
        // Twice as long after each failure in a row, and at most ten of the job's periods.
        retryMs = Math.max(Math.min(retryMs * 2, everyMs * 10, timings.longestRetry), timings.retry)
        return wait(retryMs)
      }
    },
  }
}

export async function readProgress(db: Db, name: string): Promise<Progress> {
  const [row] = await db.select().from(periodicJobs).where(eq(periodicJobs.id, name))
  return row ?? { cursor: null, freshAt: null }
}

export async function readBlockCursor(db: Db, name: string): Promise<bigint | null> {
  const { cursor } = await readProgress(db, name)
  return cursor === null ? null : BigInt(cursor)
}

export async function saveProgress(db: Db, name: string, progress: Partial<Progress>): Promise<void> {
  await db
    .insert(periodicJobs)
    .values({ ...progress, id: name })
    .onConflictDoUpdate({ target: periodicJobs.id, set: progress })
}
