import type { OrderReport } from '../azuro/orders.js'
import type { OrderRow } from '../db/schema/betting.js'
import type { BettingDeps } from './betting.js'
import { changeOrder } from './order-rows.js'

/** A signed request is sent, and sent again, for this long at most. */
export const SEND_WITHIN_MS = 60_000
const RESEND_GAP_MS = 2_000

export interface Exchange {
  row: OrderRow
  report: OrderReport
}

export function maySend(row: OrderRow, now: number): boolean {
  const expiry = Number(row.bet.order.clientData.expiresAt) * 1000
  return !row.answered && now < Math.min((row.signedAt?.getTime() ?? 0) + SEND_WITHIN_MS, expiry)
}

/** Gets a signed order to Azuro and learns what Azuro makes of it. Undefined if another worker got there first. */
export async function exchange(deps: BettingDeps, row: OrderRow): Promise<Exchange | undefined> {
  if (row.reason?.kind === 'rejected') return { row, report: { ...row.reason, kind: 'refused' } }
  // The order's id is known in advance, so a reply that was lost is recovered by asking for it.
  const report: OrderReport =
    row.posts === 0 ? { kind: 'absent' } : await deps.orderApi.get(row.bettor, row.nonce)
  if (report.kind === 'held' || report.kind === 'refused') {
    return row.answered ? { row, report } : record(deps, row, { answered: true }, report)
  }
  const rested = deps.now() - (row.postedAt?.getTime() ?? 0) >= RESEND_GAP_MS
  return rested && maySend(row, deps.now()) ? post(deps, row) : { row, report }
}

async function post(deps: BettingDeps, unsent: OrderRow): Promise<Exchange | undefined> {
  const row = await changeOrder(deps.db, unsent, { posts: unsent.posts + 1, postedAt: new Date(deps.now()) })
  if (!row?.body) return undefined
  const report = await deps.orderApi.post(row.bet.order, row.body)
  if (report.kind === 'held') return record(deps, row, { answered: true }, report)
  if (report.kind !== 'refused') return { row, report }
  // A repeat may be refused just for being one, while the first copy becomes a bet. It ends the sending, no more.
  if (row.posts > 1) return record(deps, row, { answered: true }, { kind: 'silent' })
  return record(deps, row, { answered: true, reason: { ...report, kind: 'rejected' } }, report)
}

async function record(
  { db }: BettingDeps,
  row: OrderRow,
  change: Partial<OrderRow>,
  report: OrderReport,
): Promise<Exchange | undefined> {
  const changed = await changeOrder(db, row, change)
  return changed && { row: changed, report }
}
