import { setAlert } from '../jobs/alerts.js'
import type { PeriodicJob } from '../jobs/periodic-job.js'
import { nobodySeen } from '../players/presence.js'
import type { BettingDeps } from './deps.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    'azuro-status': { takingBets: boolean }
  }
}

/** Tells the admins once when Azuro stops taking bets, and once when it starts again. */
export function azuroWatch({ db, azuro, log, adminIds, timings }: BettingDeps): PeriodicJob {
  return {
    name: 'azuro-status',
    everyMs: timings.azuroHealthPoll,
    idle: { when: nobodySeen, everyMs: timings.idleAzuroWatch },
    async run() {
      const takingBets = azuro.verdict()
      if (takingBets === undefined) return undefined
      const alert = { id: 'azuro-closed', raised: !takingBets }
      if (await setAlert(db, alert, adminIds, { kind: 'azuro-status', takingBets }))
        log.warn(takingBets ? 'Azuro lists games again' : 'Azuro is not taking bets. Run "sideline doctor"')
      return undefined
    },
  }
}
