import { eq } from 'drizzle-orm'
import { type OrderRow, orders, type QuoteRow } from '../../db/schema/betting.js'
import { min } from '../../domain/amount.js'
import { ownWalletDeadline } from '../../domain/order.js'
import { enqueue } from '../../jobs/worker.js'
import type { OrderRefusal } from '../../signer/signer.js'
import { approvalFor } from '../../wallet/allowance.js'
import { notifyCard } from '../../wallet/card-lifecycle.js'
import { type Funds, readFunds, totalOrderCost } from '../../wallet/funds.js'
import { checkSendable, type PageFlow } from '../../wallet/own/page-flow.js'
import type { BettingDeps } from '../deps.js'
import { BET_CARD } from './bet-card.js'
import { isUnderWay, loadQuoteOrders, markUnknown, markUnsent, ORDER_WORKER } from './order-rows.js'

const deadlineOf = (row: OrderRow): number => ownWalletDeadline(row.bet.order, row.confirmedAt.getTime())

const isUnsigned = (row: OrderRow): boolean => row.state === 'confirmed'

/** Ends an unsigned order that the signer has refused. */
export async function endIfRefused(
  { db }: BettingDeps,
  row: OrderRow,
  refusal: OrderRefusal | 'unauthentic' | undefined,
): Promise<void> {
  if (refusal === undefined || refusal === 'changed') return
  if (refusal === 'replayed') await markUnknown(db, eq(orders.id, row.id))
  else await markUnsent(db, row, { kind: refusal === 'too-late' ? 'not-signed' : refusal })
}

const isCounted = (row: OrderRow, other: OrderRow): boolean =>
  other.quoteId === row.quoteId || other.handedOutAt !== null

/** What the wallet must have approved for this card: its own orders, and any others that could land first. */
async function readNeeds(deps: BettingDeps, row: OrderRow): Promise<{ funds: Funds; needed: bigint }> {
  const funds = await readFunds(deps, { id: row.playerId, address: row.bettor })
  return { funds, needed: totalOrderCost(funds.inFlight.filter((other) => isCounted(row, other))) }
}

/** An approval if the allowance is too low, and then a signature for each of the card's bets. */
export const BET_FLOW: PageFlow<QuoteRow, BettingDeps> = {
  kind: BET_CARD,

  async readWait({ db, now }, quote) {
    const rows = (await loadQuoteOrders(db, quote.id)).filter((row) => row.inOwnWallet)
    if (rows.length === 0) return undefined
    const until = Math.max(...rows.map(deadlineOf))
    return { until, isOpen: now() < until && rows.some(isUnsigned), isOver: !rows.some(isUnderWay) }
  },

  async findStep(deps, quote) {
    const rows = await loadQuoteOrders(deps.db, quote.id)
    const row = rows.find(isUnsigned)
    if (!row) return undefined
    const { funds, needed } = await readNeeds(deps, row)
    // An earlier card that is still unsigned may be counting on the allowance too.
    const wanted = totalOrderCost(
      funds.inFlight.filter((other) => other.id < row.id || isCounted(row, other)),
    )
    if (quote.approval === null || quote.approval < needed || funds.allowance >= min(wanted, quote.approval))
      return { kind: 'sign', id: String(row.id), position: rows.indexOf(row) + 1, count: rows.length }
    const amount = min(approvalFor(totalOrderCost(funds.inFlight)), quote.approval)
    return { kind: 'send', id: 'approve', call: { kind: 'approve', amount } }
  },

  async handOut(deps, quote, step) {
    const { db, signer } = deps
    const row = (await loadQuoteOrders(db, quote.id)).find(isUnsigned)
    if (!row || (step.kind === 'sign' && step.id !== String(row.id))) return undefined
    const { funds, needed } = await readNeeds(deps, row)
    if (funds.usdt < needed) return 'no-funds'
    const approval = step.kind === 'send' && step.call.kind === 'approve' ? step.call : undefined
    if (!approval && funds.allowance < needed) return 'allowance-gone'
    if (!row.handedOutAt && funds.usedNonces.has(row.nonce)) {
      await markUnsent(db, row, { kind: 'nonce-used' })
      return undefined
    }
    const result = await (approval
      ? signer.handOutBetApproval(row, approval.amount)
      : signer.handOutOrder(row, funds.block))
    if (result === 'contract-changed') return result
    if (typeof result === 'string') return endIfRefused(deps, row, result).then(() => undefined)
    return (
      (approval && (await checkSendable(deps, { id: row.playerId, address: row.bettor }, approval))) ?? result
    )
  },

  async takeSignature(deps, quote, stepId, signature) {
    const { db } = deps
    const findOrder = async () =>
      (await loadQuoteOrders(db, quote.id)).find(({ id }) => String(id) === stepId)
    const row = await findOrder()
    if (!row) return 'wrong-signature'
    const refusal = await deps.signer.takeOrderSignature(row, signature)
    if (refusal === 'wrong-signature') return refusal
    await endIfRefused(deps, row, refusal)
    // The page sends a signature again if it gets no answer, and the first copy may have been taken.
    if (refusal) return (await findOrder())?.body ? undefined : 'late'
    await db.transaction(async (tx) => {
      await tx
        .update(orders)
        .set({ dueAt: new Date(0) })
        .where(eq(orders.id, row.id))
      await enqueue(tx, ORDER_WORKER, row.id)
      await notifyCard(tx, BET_CARD, quote)
    })
    return undefined
  },

  async callOff({ db }, quote) {
    for (const row of await loadQuoteOrders(db, quote.id))
      if (row.inOwnWallet && isUnsigned(row)) await markUnsent(db, row, { kind: 'called-off' })
  },
}
