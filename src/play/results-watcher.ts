import { asc } from 'drizzle-orm'
import { playOpenPicks } from '../db/schema/play.js'
import { FEED_NAMES } from '../domain/money-mode.js'
import { unlessDown } from '../domain/service-error.js'
import type { PeriodicJob } from '../jobs/periodic-job.js'
import type { PlayDeps } from './deps.js'
import { settlePicks } from './settle-picks.js'

const PICKS_PER_REQUEST = 100

/**
 * An overdue pick is refunded once the feed says that it has no result. A feed that is down says nothing, so it gets this
 * many passes: after a long stop of the bot, one failed request must not void bets that have won.
 */
const FAILED_PASSES_BEFORE_REFUND = 8

/** One watcher for all players. It asks once about each outcome that any open bet is waiting for. */
export function playResultsWatcher(deps: PlayDeps): PeriodicJob {
  const { db, feeds, log, timings } = deps
  let failedPasses = 0
  return {
    name: 'play-results',
    everyMs: timings.playResultsPoll,
    async run() {
      const { feed, conditionId, outcomeId } = playOpenPicks
      const waiting = await db
        .selectDistinct({ feed, conditionId, outcomeId })
        .from(playOpenPicks)
        .orderBy(asc(conditionId), asc(outcomeId))
      let failed = false
      for (const name of FEED_NAMES) {
        const picks = waiting.filter((pick) => pick.feed === name)
        for (let first = 0; first < picks.length; first += PICKS_PER_REQUEST) {
          const asked = picks.slice(first, first + PICKS_PER_REQUEST)
          const results = await feeds[name].results(asked).catch(unlessDown)
          failed ||= !results
          if (results || failedPasses >= FAILED_PASSES_BEFORE_REFUND)
            await settlePicks(deps, name, asked, results ?? [])
        }
      }
      failedPasses = failed ? failedPasses + 1 : 0
      if (failedPasses === 1) log.warn('the results of play bets cannot be read')
      return undefined
    },
  }
}
