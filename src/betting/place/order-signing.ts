import { eq } from 'drizzle-orm'
import { type OrderRow, orders } from '../../db/schema/betting.js'
import { min } from '../../domain/amount.js'
import type { NotPlaced } from '../../domain/order.js'
import { asUnauthentic } from '../../domain/tampered-error.js'
import type { TransactionFailure } from '../../domain/transaction.js'
import type { StepResult } from '../../jobs/worker.js'
import { wait } from '../../jobs/worker.js'
import type { OrderRefusal } from '../../signer/signer.js'
import { latestApproval, requestApproval } from '../../wallet/allowance.js'
import { findCard } from '../../wallet/card-lifecycle.js'
import { readFunds, totalOrderCost } from '../../wallet/funds.js'
import { readTransaction } from '../../wallet/transaction-rows.js'
import type { BettingDeps } from '../deps.js'
import { BET_CARD } from './bet-card.js'
import { changeOrder, markNotPlaced, markUnknown, markWaiting } from './order-rows.js'

/** Failures of an approval that say nothing about the next one. */
const WORTH_REPEATING: readonly (TransactionFailure | null)[] = [
  null,
  'displaced',
  'too-late',
  'unwanted',
  'cancelled',
]

/** Takes a confirmed order of the held wallet through its approval to a stored signature. Nothing has left the bot until then. */
export async function signOrder(deps: BettingDeps, row: OrderRow): Promise<StepResult> {
  const { db, signer } = deps
  const later = wait(deps.timings.orderPoll)
  const owner = { id: row.playerId, address: row.bettor }
  const drop = (kind: Exclude<NotPlaced['kind'], 'rejected'>): Promise<StepResult> =>
    markNotPlaced(db, row, { kind }, true).then(() => later)
  async function refuse(refusal: OrderRefusal | 'unauthentic'): Promise<StepResult> {
    if (refusal === 'replayed') await markUnknown(db, eq(orders.id, row.id))
    return refusal === 'replayed' || refusal === 'changed' ? later : drop(refusal)
  }
  // Ask first, so that a bet which would not be signed gets no approval either.
  const refusal = await signer.checkOrder(row).catch(asUnauthentic)
  if (refusal) return refuse(refusal)

  const seen = await latestApproval(db, row.playerId)
  const coming =
    (seen?.state === 'queued' || seen?.state === 'sent') && !seen.unknownBecause ? seen : undefined
  if (coming && coming.id === row.approvalId) return later
  const funds = await readFunds(deps, owner)
  if (seen?.block && funds.block < seen.block) return later
  if (funds.usedNonces.has(row.nonce)) return drop('nonce-used')

  // Orders that are already signed come first, then the rest in the order of their taps.
  const needed = totalOrderCost(
    funds.inFlight.filter((other) => other.state !== 'confirmed' || other.id <= row.id),
  )
  if (funds.usdt < needed) return drop('no-funds')
  // A withdrawal that was just mined can be counted both as reserved and as gone. Wait for it before refusing the bet.
  if (funds.usdt - funds.leaving < needed) return later

  // An approval on its way will overwrite the allowance, so the order must be covered both before it and after.
  if (coming?.call.kind === 'approve' && min(funds.allowance, coming.call.amount) < needed) {
    await changeOrder(db, row, { approvalId: coming.id })
    await markWaiting(db, row, 'approval')
    return later
  }
  if (funds.allowance < needed) {
    if ((await findCard(db, BET_CARD, row.playerId, row.quoteId))?.approval === null)
      return drop('allowance-gone')
    const own = await readTransaction(db, row.approvalId)
    // The approval is mined but the allowance is still too low. It may have reverted, so wait until it is final.
    if (own?.state === 'mined' && own.call.kind === 'approve' && own.call.amount >= needed) return later
    if (own?.failure === 'no-gas') return drop('no-gas')
    if (own && !WORTH_REPEATING.includes(own.failure)) return drop('approval-failed')
    const approvalId = await requestApproval(deps, owner, { funds, needed, seen })
    if (approvalId === 'not-shown') return drop('allowance-gone')
    if (approvalId !== 'outdated') await changeOrder(db, row, { approvalId })
    return later
  }

  const unsigned = await signer.signOrder(row, funds.block).catch(asUnauthentic)
  return unsigned ? refuse(unsigned) : 'again'
}
