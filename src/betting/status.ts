import { isNull, sql } from 'drizzle-orm'
import type { Address } from 'viem'
import type { Db } from '../db/database.js'
import { bets, orders } from '../db/schema/betting.js'
import { playBets } from '../db/schema/play.js'
import { players } from '../db/schema/players.js'
import { transactions } from '../db/schema/wallets.js'
import { chatQueues, notices } from '../db/schema/work.js'
import { type Pause, readPauses } from '../players/pause.js'
import { type DepositScanStatus, readDepositScanStatus } from '../wallet/deposit-scan.js'
import { readOldestWork } from './backlog-watch.js'
import { ORDER_UNDECIDED } from './place/order-rows.js'
import { resultsKnownUntil } from './results/index-watcher.js'

export interface Status {
  pauses: Pause[]
  /** The moment up to which results are known. */
  resultsAt: Date | null
  deposits: DepositScanStatus
  /** When the oldest order, cash-out, claim or transaction whose outcome is not known began. See `readOldestWork`. */
  oldestWorkAt: Date | null
  counts: Record<
    'players' | 'openBets' | 'openPlayBets' | 'ordersInFlight' | 'transactionsInFlight' | 'unsentNotices',
    number
  >
}

/** The whole service at a glance, across instances. It names no player. */
export async function readStatus(db: Db, sponsor: Address | undefined): Promise<Status> {
  const deliverable = sql`${isNull(notices.sentAt)} and ${notices.chatId} not in (select id from ${chatQueues} where closed)`
  return {
    pauses: await readPauses(db),
    resultsAt: await resultsKnownUntil(db),
    deposits: await readDepositScanStatus(db),
    oldestWorkAt: await readOldestWork(db, sponsor),
    counts: {
      players: await db.$count(players),
      openBets: await db.$count(bets, sql`${bets.state} = 'open'`),
      openPlayBets: await db.$count(playBets, sql`${playBets.state} = 'open'`),
      ordersInFlight: await db.$count(orders, ORDER_UNDECIDED),
      transactionsInFlight: await db.$count(
        transactions,
        sql`${transactions.state} in ('queued', 'sent', 'mined')`,
      ),
      unsentNotices: await db.$count(notices, deliverable),
    },
  }
}
