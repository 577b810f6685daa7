import { orderBody } from '../azuro/typed-order.js'
import type { OrderRow } from '../db/schema/betting.js'
import { min } from '../domain/amount.js'
import type { NotPlaced } from '../domain/order.js'
import { latestApproval, requestApproval } from '../wallet/allowance.js'
import { costOfAll, readFunds } from '../wallet/funds.js'
import { readTransaction } from '../wallet/transactions.js'
import type { BettingDeps } from './betting.js'
import { findQuote } from './confirm.js'
import { changeOrder, markNotPlaced, markWaiting } from './order-rows.js'

/** After this the odds that the player agreed to are too old to act on. */
const SIGN_WITHIN_MS = 120_000

const WAIT_MS = 400

/** Takes a confirmed order through its approval to a stored signature. Nothing has left the bot until then. */
export async function signOrder(deps: BettingDeps, row: OrderRow): Promise<number> {
  const { db, now } = deps
  const { order } = row.bet
  const owner = { id: row.playerId, address: row.bettor }
  const drop = (kind: Exclude<NotPlaced['kind'], 'rejected'>): Promise<number> =>
    markNotPlaced(db, row, { kind }, true).then(() => WAIT_MS)
  const signBy = new Date(
    Math.min(row.confirmedAt.getTime() + SIGN_WITHIN_MS, Number(order.clientData.expiresAt) * 1000),
  )
  const isLate = (): boolean => now() >= signBy.getTime()
  if (isLate()) return drop('too-late')

  const seen = await latestApproval(db, row.playerId)
  const coming = seen?.state === 'queued' || seen?.state === 'sent' ? seen : undefined
  if (coming && coming.id === row.approvalId) return WAIT_MS
  const funds = await readFunds(deps, owner)
  if (seen?.block && funds.block < seen.block) return WAIT_MS
  if (funds.usedNonces.has(row.nonce)) return drop('nonce-used')

  // Orders that are already signed come first, then the rest in the order of their taps.
  const needed = costOfAll(
    funds.inFlight.filter((other) => other.state !== 'confirmed' || other.id <= row.id),
  )
  if (funds.usdt < needed) return drop('no-funds')
  // A withdrawal may be counted twice for a moment, so wait to see what it leaves.
  if (funds.usdt - funds.leaving < needed) return WAIT_MS

  // An approval on its way will overwrite the allowance, so the order must be covered both before it and after.
  if (coming?.call.kind === 'approve' && min(funds.allowance, coming.call.amount) < needed) {
    await changeOrder(db, row, { approvalId: coming.id })
    await markWaiting(db, row, 'approval')
    return WAIT_MS
  }
  if (funds.allowance < needed) {
    if ((await findQuote(db, row.playerId, row.quoteId))?.approval === null) return drop('allowance-gone')
    const own = await readTransaction(db, row.approvalId)
    // Mined, large enough and still too low: it may have reverted, which is known once it is final.
    if (own?.state === 'mined' && own.call.kind === 'approve' && own.call.amount >= needed) return WAIT_MS
    if (own?.failure === 'no-gas') return drop('no-gas')
    if (own?.failure && own.failure !== 'displaced' && own.failure !== 'too-late')
      return drop('approval-failed')
    const approvalId = await requestApproval(deps, owner, { funds, seen, signBy })
    if (approvalId !== undefined) await changeOrder(db, row, { approvalId })
    return WAIT_MS
  }

  if (isLate()) return drop('too-late')
  const body = orderBody(order, row.bettor, await deps.keyring.signOrder(row.playerId, order))
  await changeOrder(db, row, { state: 'signed', body, signedAt: new Date(now()), signedAtBlock: funds.block })
  return 0
}
