import { notify } from '../jobs/outbox.js'
import type { PeriodicJob } from '../jobs/periodic-job.js'
import { isAnybodyReminded, takeReminders } from '../players/followed-teams.js'
import type { PickDeps } from './deps.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    /** `startsAt` is in Unix seconds. */
    kickoff: { gameId: string; title: string; startsAt: number }
  }
}

export const REMIND_BEFORE_MINUTES = 30

const HOUR_SECONDS = 3_600

/** Tells those who have asked for it that a team which they follow is about to play. One list serves them all. */
export function kickoffReminderJob({ db, gameLists, now, timings, moneyMode }: PickDeps): PeriodicJob {
  return {
    name: moneyMode === 'real' ? 'kickoffs' : 'play-kickoffs',
    everyMs: timings.kickoffPoll,
    async run() {
      if (!(await isAnybodyReminded(db, moneyMode))) return undefined
      const until = now() / 1000 + REMIND_BEFORE_MINUTES * 60
      const { value, staleSince } = await gameLists.gamesUntil(
        Math.ceil(until / HOUR_SECONDS) * HOUR_SECONDS + 1,
        undefined,
      )
      for (const game of staleSince ? [] : value.filter(({ startsAt }) => startsAt <= until)) {
        const { id: gameId, title, startsAt } = game
        await db.transaction(async (tx) => {
          for (const playerId of await takeReminders(tx, moneyMode, game))
            await notify(tx, playerId, { kind: 'kickoff', gameId, title, startsAt })
        })
      }
      return undefined
    },
  }
}
