import { setAlert } from '../db/alerts.js'
import type { Routine } from '../db/routine.js'
import type { BettingDeps } from './betting.js'

/** Tells the admins once when Azuro stops taking bets, and once when it starts again. */
export function azuroWatch(
  { db, azuro, log }: BettingDeps,
  adminIds: readonly number[],
  everyMs: number,
): Routine {
  return {
    name: 'azuro-status',
    everyMs,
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
