import { sql } from 'drizzle-orm'
import type { Address } from 'viem'
import { type Db, only } from '../db/database.js'
import { cashouts, claims, orders } from '../db/schema/betting.js'
import { transactions } from '../db/schema/wallets.js'
import { POLYGON } from '../domain/networks.js'
import { setAlert } from '../jobs/alerts.js'
import type { PeriodicJob } from '../jobs/periodic-job.js'
import { notAbandoned, UNFINISHED } from '../wallet/transaction-rows.js'
import type { BettingDeps } from './deps.js'
import { ORDER_UNDECIDED } from './place/order-rows.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    /** `since` is in Unix milliseconds, and null once nothing is overdue. */
    backlog: { since: number | null }
  }
}

/** Longer than an order usually lives, so one that merely lapses raises no warning. */
const OVERDUE_MS = 10 * 60_000

/** Other networks can take half an hour to make a mined transaction final, and that is no backlog. */
const AWAITS_SLOW_FINALITY = sql`(${transactions.chainId} <> ${POLYGON.chainId} and ${transactions.hash} is not null)`

/** When the oldest work whose outcome is not known began. For a cash-out or a claim, that is when its card ran out. */
export async function readOldestWork(db: Db, sponsor: Address | undefined): Promise<Date | null> {
  const { at } = only(
    await db.execute<{ at: string | null }>(sql`select extract(epoch from least(
      (select min(${orders.confirmedAt}) from ${orders} where ${ORDER_UNDECIDED}),
      (select min(${cashouts.submitBy}) from ${cashouts} where not ${cashouts.final} and ${cashouts.state} in ('confirmed', 'signed')),
      (select min(${claims.expiresAt}) from ${claims} where ${claims.state} = 'sending'),
      (select min(${transactions.queuedAt}) from ${transactions}
        where ${UNFINISHED} and not ${AWAITS_SLOW_FINALITY} and ${notAbandoned(sponsor)}))) as at`),
  )
  return at === null ? null : new Date(Number(at) * 1000)
}

/** Tells the admins once when some work is overdue, and once when none is. */
export function backlogWatch({ db, log, now, adminIds, signer, timings }: BettingDeps): PeriodicJob {
  return {
    name: 'backlog',
    everyMs: timings.backlogWatch,
    async run() {
      const oldest = (await readOldestWork(db, signer.sponsorAddress))?.getTime() ?? now()
      const raised = now() - oldest > OVERDUE_MS
      const changed = await setAlert(db, { id: 'backlog', raised }, adminIds, {
        kind: 'backlog',
        since: raised ? oldest : null,
      })
      if (changed && raised)
        log.warn({ since: new Date(oldest) }, 'some work has been unfinished for a long time')
      return undefined
    },
  }
}
