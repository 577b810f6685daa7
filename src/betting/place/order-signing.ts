import { orderBody } from '../../clients/azuro/typed-order.js'
import type { OrderRow } from '../../db/schema/betting.js'
import { min } from '../../domain/amount.js'
import type { NotPlaced } from '../../domain/order.js'
import type { StepResult } from '../../jobs/worker.js'
import { wait } from '../../jobs/worker.js'
import { latestApproval, requestApproval } from '../../wallet/allowance.js'
import { findCard } from '../../wallet/card-lifecycle.js'
import { readFunds, totalOrderCost } from '../../wallet/funds.js'
import { readTransaction } from '../../wallet/transaction-rows.js'
import type { BettingDeps } from '../deps.js'
import { BET_CARD } from './bet-card.js'
import { changeOrder, markNotPlaced, markWaiting } from './order-rows.js'

/** After this the odds that the player agreed to are too old to act on. */
const SIGN_WITHIN_MS = 120_000

/** Takes a confirmed order through its approval to a stored signature. Nothing has left the bot until then. */
export async function signOrder(deps: BettingDeps, row: OrderRow): Promise<StepResult> {
  const { db, now } = deps
  const { order } = row.bet
  const later = wait(deps.timings.orderPoll)
  const owner = { id: row.playerId, address: row.bettor }
  const drop = (kind: Exclude<NotPlaced['kind'], 'rejected'>): Promise<StepResult> =>
    markNotPlaced(db, row, { kind }, true).then(() => later)
  const signBy = new Date(
    Math.min(row.confirmedAt.getTime() + SIGN_WITHIN_MS, Number(order.clientData.expiresAt) * 1000),
  )
  const isLate = (): boolean => now() >= signBy.getTime()
  if (isLate()) return drop('too-late')

  const seen = await latestApproval(db, row.playerId)
  const coming = seen?.state === 'queued' || seen?.state === 'sent' ? seen : undefined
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
    if (own?.failure && own.failure !== 'displaced' && own.failure !== 'too-late')
      return drop('approval-failed')
    const approvalId = await requestApproval(deps, owner, { funds, seen, signBy })
    if (approvalId !== undefined) await changeOrder(db, row, { approvalId })
    return later
  }

  if (isLate()) return drop('too-late')
  const body = orderBody(order, row.bettor, await deps.keyring.signOrder(row.playerId, order))
  await changeOrder(db, row, { state: 'signed', body, signedAt: new Date(now()), signedAtBlock: funds.block })
  return 'again'
}
