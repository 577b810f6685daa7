import { and, asc, gt, inArray, max, sql } from 'drizzle-orm'
import { type Db, only } from '../../db/database.js'
import { bets } from '../../db/schema/betting.js'
import { periodicJobs } from '../../db/schema/work.js'
import type { PeriodicJob } from '../../jobs/periodic-job.js'
import { nobodySeen } from '../../players/presence.js'
import { claimable } from '../bet-lists.js'
import type { BettingDeps } from '../deps.js'
import { CHAIN_EVENTS, CHAIN_SWEEP } from './chain-watcher.js'
import { settleFromIndex } from './settle-from-index.js'

const WATCHER = 'results'

/** The index can rewrite its newest blocks, so each pass reads them again. */
const OVERLAP_BLOCKS = 32

const RECONCILE_BATCH = 400

/** Results that are further behind than this are shown as delayed. */
const DELAYED_AFTER_MS = 5 * 60_000

/**
 * One watcher for all players. It asks what has changed since its cursor, so a pass costs the same however many
 * bets are open, and after any downtime it carries on where it stopped.
 */
export function indexWatcher(deps: BettingDeps): PeriodicJob {
  return {
    name: WATCHER,
    everyMs: deps.timings.indexPoll,
    idle: { when: nobodySeen, everyMs: deps.timings.idleIndexPoll },
    async run({ cursor }) {
      // With no cursor, an empty query gives the block to start from, and our own open bets are read by id.
      const pages =
        cursor === null
          ? deps.betsIndex.byIds(['0'])
          : deps.betsIndex.changedSince(Math.max(cursor - OVERLAP_BLOCKS, 0))
      let first: { block: number; time: number | undefined } | undefined
      for await (const page of pages) {
        await settleFromIndex(deps, page)
        // Pages can come from replicas at different heights. Only the lowest is known to be complete.
        if (!first || page.block < first.block) first = page
      }
      if (cursor === null) await reconcile(deps)
      if (!first) return undefined
      return { cursor: first.block, freshAt: new Date(first.time ? first.time * 1000 : deps.now()) }
    },
  }
}

/** The safety net under the watcher: it reads every unfinished bet by its id, such as one that was malformed once. */
export function indexReconciler(deps: BettingDeps): PeriodicJob {
  return { name: 'reconciliation', everyMs: deps.timings.indexReconciliation, run: () => reconcile(deps) }
}

async function reconcile(deps: BettingDeps): Promise<undefined> {
  const unfinished = sql`(${bets.state} = 'open' or ${claimable})`
  for (let after: number | undefined = 0; after !== undefined; ) {
    const batch: { id: number; betId: string }[] = await deps.db
      .select({ id: bets.id, betId: bets.betId })
      .from(bets)
      .where(and(unfinished, gt(bets.id, after)))
      .orderBy(asc(bets.id))
      .limit(RECONCILE_BATCH)
    if (batch.length === 0) break
    for await (const page of deps.betsIndex.byIds(batch.map((row) => row.betId)))
      await settleFromIndex(deps, page)
    after = batch.at(-1)?.id
  }
  return undefined
}

/** The moment up to which results are known, from the index or from the chain. */
export async function resultsKnownUntil(db: Db): Promise<Date | null> {
  const sources = inArray(periodicJobs.id, [WATCHER, CHAIN_SWEEP, CHAIN_EVENTS])
  return only(
    await db
      .select({ at: max(periodicJobs.freshAt) })
      .from(periodicJobs)
      .where(sources),
  ).at
}

/** The moment up to which results are known, if that is long enough ago to tell the player. */
export async function resultsDelayedSince(db: Db, now: number): Promise<Date | undefined> {
  const at = await resultsKnownUntil(db)
  return at && now - at.getTime() > DELAYED_AFTER_MS ? at : undefined
}
