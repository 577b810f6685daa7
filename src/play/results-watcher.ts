import { asc, eq, sql } from 'drizzle-orm'
import { isDatabaseOutage } from '../db/database.js'
import { playOpenPicks } from '../db/schema/play.js'
import { chunk } from '../domain/chunk.js'
import { FEED_NAMES, type FeedName } from '../domain/money-mode.js'
import { unlessDown } from '../domain/service-error.js'
import type { PeriodicJob } from '../jobs/periodic-job.js'
import type { PlayDeps } from './deps.js'
import { settlePicks } from './settle-picks.js'

const PICKS_PER_REQUEST = 100

/**
 * An overdue pick is refunded once its feed says that it has no result. A feed that is down says nothing, so it gets this
 * long: after a long stop of the bot, a passing fault must not void bets that have won.
 */
const OUTAGE_BEFORE_REFUND_MS = 5 * 60_000

/** One watcher for all players. It asks once about each outcome that any open bet is waiting for. */
export function playResultsWatcher(deps: PlayDeps): PeriodicJob {
  const { db, loadFeed, log, now, timings } = deps
  const failingSince = new Map<FeedName, number>()

  /** The picks that failed stay open for the next pass, and must not hold up those on other outcomes. */
  function carryOn(error: unknown): void {
    if (isDatabaseOutage(error)) throw error
    log.warn({ error }, 'some play bets could not be settled')
  }

  async function readResults(name: FeedName): Promise<void> {
    const { feed, conditionId, outcomeId } = playOpenPicks
    const picks = await db
      .selectDistinct({ conditionId, outcomeId })
      .from(playOpenPicks)
      .where(eq(feed, name))
      .orderBy(asc(conditionId), asc(outcomeId))
    const isGone = now() - (failingSince.get(name) ?? now()) >= OUTAGE_BEFORE_REFUND_MS
    let failed = false
    for (const asked of chunk(picks, PICKS_PER_REQUEST)) {
      const results = await (await loadFeed(name)).results(asked).catch(unlessDown)
      failed ||= !results
      if (results || isGone) await settlePicks(deps, name, asked, results ?? []).catch(carryOn)
    }
    if (!failed) failingSince.delete(name)
    else if (!failingSince.has(name)) {
      failingSince.set(name, now())
      log.warn({ feed: name }, 'the results of play bets cannot be read')
    }
  }

  return {
    name: 'play-results',
    everyMs: timings.playResultsPoll,
    idle: { when: () => sql`not exists (select from ${playOpenPicks})`, everyMs: timings.idlePoll },
    async run() {
      for (const name of FEED_NAMES) await readResults(name)
      return undefined
    },
  }
}
