import { and, eq, inArray, lt, ne, or, sql } from 'drizzle-orm'
import { DAY_MS } from '../domain/limits.js'
import type { Db } from './database.js'
import type { Routine } from './routine.js'
import { cashouts, claims, quotes } from './schema/betting.js'
import { dialogs } from './schema/players.js'
import { exclusions, secretMessages } from './schema/safeguards.js'
import { callCards, depositGaps, gasGrants } from './schema/wallets.js'
import { notices } from './schema/work.js'

/** Longer than Telegram keeps an update, and than the sponsor's day. */
const KEEP_MS = 2 * DAY_MS

/** For a chat that has blocked the bot all this time, and for blocks that no provider has had. */
const KEEP_UNSENT_MS = 90 * DAY_MS

/** Deletes what has served its purpose. Whatever was confirmed stays, as the record of what was signed and why. */
export function pruning(db: Db, now: () => number, everyMs: number): Routine {
  return {
    name: 'pruning',
    everyMs,
    async run() {
      const old = new Date(now() - KEEP_MS)
      await db.delete(quotes).where(and(ne(quotes.state, 'taken'), lt(quotes.expiresAt, old)))
      await db
        .delete(claims)
        .where(and(inArray(claims.state, ['open', 'dropped']), lt(claims.expiresAt, old)))
      await db
        .delete(cashouts)
        .where(and(inArray(cashouts.state, ['open', 'dropped']), lt(cashouts.submitBy, old)))
      await db.delete(callCards).where(and(ne(callCards.state, 'taken'), lt(callCards.expiresAt, old)))
      await db.delete(dialogs).where(lt(dialogs.updatedAt, old))
      await db
        .delete(notices)
        .where(or(lt(notices.sentAt, old), lt(notices.queuedAt, new Date(now() - KEEP_UNSENT_MS))))
      await db
        .delete(secretMessages)
        .where(and(eq(secretMessages.deleted, true), lt(secretMessages.dueAt, old)))
      await db.delete(gasGrants).where(lt(gasGrants.at, old))
      await db.delete(depositGaps).where(lt(depositGaps.reportedAt, new Date(now() - KEEP_UNSENT_MS)))
      await db.delete(exclusions).where(lt(exclusions.until, new Date(now())))
      // The jobs of killed workers, which graphile-worker lets go of after four hours.
      await db.execute(sql`select graphile_worker.complete_jobs(array(
        select id from graphile_worker.jobs where attempts >= max_attempts and updated_at < now() - interval '5 hours'))`)
      return undefined
    },
  }
}
