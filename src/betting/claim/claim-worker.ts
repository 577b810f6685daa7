import { and, asc, eq, or, sql } from 'drizzle-orm'
import type { Hex, TransactionReceipt } from 'viem'
import { paymentsIn } from '../../chain/payouts.js'
import { readReceiptWithLogs } from '../../chain/receipts.js'
import type { Rpc } from '../../chain/rpc.js'
import { bets, type ClaimRow, claims } from '../../db/schema/betting.js'
import { type TransactionRow, transactions } from '../../db/schema/wallets.js'
import { sum } from '../../domain/amount.js'
import type { Worker } from '../../jobs/worker.js'
import { wait } from '../../jobs/worker.js'
import { notifyCard } from '../../wallet/card-lifecycle.js'
import { CLAIM_WORKER, crowdPollMs, isBehindOtherClaims } from '../../wallet/sponsor-queue.js'
import { SPONSOR_PATIENCE_MS } from '../../wallet/transaction-signing.js'
import { betsWithIds } from '../bet-lists.js'
import type { BettingDeps } from '../deps.js'
import { findHeldBets } from '../results/save-result.js'
import { settleFromChain } from '../results/settle-from-chain.js'
import { CLAIM_CARD } from './claim-card.js'
import {
  claimWithOwnPol,
  isAbandonedForGood,
  releaseBetsIfOverdue,
  sponsorHasFailed,
} from './claim-fallback.js'
import { findLostPayment } from './lost-payment.js'

const isSending = sql`${claims.state} = 'sending'`

/** Waits for one of a claim's transactions to be final, and records the payouts in its receipt. */
export function claimWorker(deps: BettingDeps): Worker {
  const { db, rpc, timings } = deps
  const readFinalReceipt = rememberLastReceipt(rpc)
  return {
    name: CLAIM_WORKER,
    queue: 'money',
    table: claims,
    pending: isSending,
    async step(id) {
      const [claim] = await db
        .select()
        .from(claims)
        .where(and(eq(claims.id, id), isSending))
      if (!claim) return 'done'
      const address = claim.ownAddress ?? (await deps.signer.readAddress(claim.playerId))
      const player = { id: claim.playerId, address, own: claim.ownAddress !== null }
      const all = await loadTransactions(deps, claim)
      const done = all.find(({ state }) => state === 'done')
      const latest = all.at(-1)
      const stalled = latest && (await sponsorHasFailed(deps, latest)) ? latest : undefined
      const allFailed = all.every(({ state }) => state === 'failed')
      const paidBy =
        done ?? (stalled || allFailed ? await findLostPayment(deps, player.address, all) : undefined)
      if (paidBy === 'not-final') return wait(timings.claimPoll)
      if (paidBy?.hash) {
        const receipt = await readFinalReceipt(paidBy.hash)
        if (!receipt) return wait(timings.claimPoll)
        // A batch may also have paid another claim of the same player's.
        const payments = [...paymentsIn(receipt.logs, player.address)].filter(([betId]) =>
          claim.items.some((item) => item.betId === betId),
        )
        await recordOutcome(deps, claim, { transactionId: paidBy.id, payments: new Map(payments) })
        return 'done'
      }

      if (stalled && (await isAbandonedForGood(deps, player.address, stalled))) {
        await recordOutcome(deps, claim, undefined)
        return 'done'
      }
      if (stalled && (await claimWithOwnPol(deps, player, claim, stalled))) return wait(timings.claimPoll)
      if (allFailed) {
        await recordOutcome(deps, claim, undefined)
        return 'done'
      }
      if (stalled) {
        await releaseBetsIfOverdue(deps, claim, stalled)
        return wait(timings.stuckTransactionPoll)
      }
      // A claim in a batch, or in line for one, is woken when its transaction ends.
      if (latest?.state === 'batched') return wait(crowdPollMs(deps))
      if (latest && (await isBehindOtherClaims(db, latest))) {
        const patienceLeftMs = latest.queuedAt.getTime() + SPONSOR_PATIENCE_MS - deps.now()
        return wait(Math.max(Math.min(crowdPollMs(deps), patienceLeftMs), timings.claimPoll))
      }
      return wait(timings.claimPoll)
    },
  }
}

/** The claims of one batch all want the same receipt at the same moment, so they share one request for it. */
function rememberLastReceipt(rpc: Rpc): (hash: Hex) => Promise<TransactionReceipt | undefined> {
  let last: { hash: Hex; receipt: Promise<TransactionReceipt | undefined> } | undefined
  return async (hash) => {
    if (last?.hash !== hash) last = { hash, receipt: readReceiptWithLogs(rpc, hash) }
    let receipt: TransactionReceipt | undefined
    try {
      receipt = await last.receipt
      return receipt
    } finally {
      if (!receipt) last = undefined
    }
  }
}

/** The sponsor's and the wallet's own, oldest first. One from release 0.1.0 may have no origin. */
function loadTransactions(
  { db }: BettingDeps,
  { id, playerId, transactionId }: ClaimRow,
): Promise<TransactionRow[]> {
  const forClaim = or(eq(transactions.origin, { kind: 'claim', id }), eq(transactions.id, transactionId ?? 0))
  return db
    .select()
    .from(transactions)
    .where(and(eq(transactions.playerId, playerId), forClaim))
    .orderBy(asc(transactions.id))
}

async function recordOutcome(
  deps: BettingDeps,
  claim: ClaimRow,
  paidBy: { transactionId: number; payments: Map<string, bigint> } | undefined,
): Promise<void> {
  const payments = paidBy?.payments ?? new Map<string, bigint>()
  // A claim can pay a bet before its result has been noticed, or after Azuro has changed that result.
  const paid = await findHeldBets(deps.db, betsWithIds(claim.playerId, [...payments.keys()]))
  const surprising = paid.filter(({ row }) => row.state === 'open' || row.payout !== payments.get(row.betId))
  await settleFromChain(deps, surprising, payments)

  await deps.db.transaction(async (tx) => {
    const outcome =
      payments.size > 0
        ? ({ state: 'paid', paid: sum([...payments.values()]) } as const)
        : ({ state: 'failed' } as const)
    const ended = await tx
      .update(claims)
      .set({ ...outcome, ...(paidBy && { transactionId: paidBy.transactionId }) })
      .where(and(eq(claims.id, claim.id), isSending))
      .returning()
    if (ended.length === 0) return
    for (const { betId } of claim.items) {
      const payout = payments.get(betId)
      const bet = betsWithIds(claim.playerId, [betId])
      if (payout === undefined)
        await tx
          .update(bets)
          .set({ claimId: null })
          .where(and(bet, eq(bets.claimId, claim.id)))
      else await tx.update(bets).set({ paid: true, payout, claimId: claim.id }).where(bet)
    }
    await notifyCard(tx, CLAIM_CARD, claim)
  })
}
