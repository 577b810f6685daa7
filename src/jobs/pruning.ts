import { lt, or, sql } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { dialogs } from '../db/schema/players.js'
import { notices } from '../db/schema/work.js'
import { DAY_MS } from '../domain/durations.js'
import type { PeriodicJob } from './periodic-job.js'
import type { JobDeps } from './worker.js'

/** Longer than Telegram keeps an update, and than the sponsor's day. */
const KEEP_MS = 2 * DAY_MS

/** How long to keep the unsent notices of a chat that has blocked the bot, and the blocks that no provider has. */
const KEEP_LONG_MS = 90 * DAY_MS

/** The present, and the moments before which a row is old or very old. */
export interface Cutoffs {
  now: Date
  old: Date
  veryOld: Date
}

/** Deletes rows that have served their purpose. */
export type Prune = (db: Db, cutoffs: Cutoffs) => Promise<unknown>

/** Prunes the dialogs, the outbox and the job queue, after whatever the features prune. */
export function pruning({ db, now, timings }: JobDeps, prunes: readonly Prune[]): PeriodicJob {
  return {
    name: 'pruning',
    everyMs: timings.pruning,
    async run() {
      const cutoffs = {
        now: new Date(now()),
        old: new Date(now() - KEEP_MS),
        veryOld: new Date(now() - KEEP_LONG_MS),
      }
      for (const prune of prunes) await prune(db, cutoffs)
      await db.delete(dialogs).where(lt(dialogs.updatedAt, cutoffs.old))
      await db
        .delete(notices)
        .where(or(lt(notices.sentAt, cutoffs.old), lt(notices.queuedAt, cutoffs.veryOld)))
      // The jobs of killed instances, which graphile-worker lets go of after four hours by the database's clock.
      await db.execute(sql`select graphile_worker.complete_jobs(array(
        select id from graphile_worker.jobs where attempts >= max_attempts and updated_at < now() - interval '5 hours'))`)
      return undefined
    },
  }
}
