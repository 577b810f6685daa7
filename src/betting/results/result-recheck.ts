import { and, gt, not } from 'drizzle-orm'
import { readPayouts } from '../../chain/payouts.js'
import { bets } from '../../db/schema/betting.js'
import { DAY_MS } from '../../domain/durations.js'
import type { PeriodicJob } from '../../jobs/periodic-job.js'
import { nobodySeen } from '../../players/presence.js'
import type { BettingDeps } from '../deps.js'
import { BETS_PER_PASS } from './chain-watcher.js'
import { findHeldBets } from './save-result.js'
import { settleFromChain } from './settle-from-chain.js'

const RECENT_MS = 7 * DAY_MS

/**
 * Azuro can void a bet after its result. With the index gone nothing would say so, so this asks the pool again about
 * unpaid bets that were settled lately. The cursor is the last row that was asked about.
 */
export function resultRecheck(deps: BettingDeps): PeriodicJob {
  return {
    name: 'result-recheck',
    everyMs: deps.timings.resultRecheck,
    idle: { when: nobodySeen, everyMs: deps.timings.idlePoll },
    async run({ cursor }) {
      const where = and(
        not(bets.paid),
        gt(bets.settledAt, new Date(deps.now() - RECENT_MS)),
        cursor === null ? undefined : gt(bets.id, cursor),
      )
      const held = await findHeldBets(deps.db, where, BETS_PER_PASS)
      const asked = held.map(({ row, owner }) => ({ betId: row.betId, owner }))
      const payouts = await readPayouts(deps.rpc, asked, 'finalized')
      const changed = held.filter(({ row }) => {
        const payout = payouts.get(row.betId)
        return payout?.kind === 'due' && payout.amount !== row.payout
      })
      await settleFromChain(deps, changed)
      return { cursor: held[BETS_PER_PASS - 1]?.row.id ?? null }
    },
  }
}
