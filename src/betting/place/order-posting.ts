import type { OrderReport } from '../../clients/azuro/orders.js'
import type { OrderRow } from '../../db/schema/betting.js'
import { orderExpiry } from '../../domain/order.js'
import type { BettingDeps } from '../deps.js'
import type { Submitted } from '../submission.js'
import { maySend, submit } from '../submission.js'
import { changeOrder } from './order-rows.js'

export function maySendOrder(row: OrderRow, now: number): boolean {
  return maySend(row, orderExpiry(row.bet.order), now)
}

/** Submits a signed order to Azuro, or polls its state. Undefined if another instance got there first. */
export async function submitOrPoll(
  deps: BettingDeps,
  row: OrderRow,
): Promise<Submitted<OrderRow, OrderReport> | undefined> {
  const { db, orderApi, now, timings } = deps
  if (row.reason?.kind === 'rejected') return { row, report: { ...row.reason, kind: 'refused' } }
  // The order's id is known in advance, so a reply that was lost is recovered by asking for it.
  const report: OrderReport = row.posts === 0 ? { kind: 'absent' } : await orderApi.get(row.bettor, row.nonce)
  if (report.kind === 'held' || report.kind === 'refused') {
    const answered = row.answered ? row : await changeOrder(db, row, { answered: true })
    return answered && { row: answered, report }
  }
  const sentLately = now() - (row.postedAt?.getTime() ?? 0) < timings.orderResend
  if (sentLately || !maySendOrder(row, now())) return { row, report }
  return submit<OrderRow, OrderReport>(row, {
    change: (current, change) => changeOrder(db, current, change),
    post: (body) => orderApi.post(row.bet.order, body),
    onSend: { postedAt: new Date(now()) },
    onAnswer: (answer) => (answer.kind === 'refused' ? { reason: { ...answer, kind: 'rejected' } } : {}),
  })
}
