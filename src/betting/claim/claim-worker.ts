import { and, asc, eq, or, sql } from 'drizzle-orm'
import type { Address } from 'viem'
import { findBlockBefore } from '../../chain/block-times.js'
import { findEffects } from '../../chain/call-effects.js'
import { paymentsIn } from '../../chain/payouts.js'
import { readFinalBlock, readReceipt } from '../../chain/receipts.js'
import { PrunedHistoryError } from '../../chain/rpc.js'
import { bets, type ClaimRow, claims } from '../../db/schema/betting.js'
import { type TransactionRow, transactions } from '../../db/schema/wallets.js'
import { sum } from '../../domain/amount.js'
import type { Worker } from '../../jobs/worker.js'
import { wait } from '../../jobs/worker.js'
import { notifyCard } from '../../wallet/card-lifecycle.js'
import { readLatestRestore } from '../../wallet/restores.js'
import { betsWithIds } from '../bet-lists.js'
import type { BettingDeps } from '../deps.js'
import { findHeldBets } from '../results/save-result.js'
import { settleFromChain } from '../results/settle-from-chain.js'
import { CLAIM_CARD } from './claim-card.js'
import { claimWithOwnPol, releaseBetsIfOverdue, sponsorHasFailed } from './claim-fallback.js'

const isSending = sql`${claims.state} = 'sending'`

/** Waits for one of a claim's transactions to be final, and records the payouts in its receipt. */
export function claimWorker(deps: BettingDeps): Worker {
  const { db, rpc, timings } = deps
  return {
    name: 'claim',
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
      const stalled = latest && sponsorHasFailed(deps, latest) ? latest : undefined
      const allFailed = all.every(({ state }) => state === 'failed')
      const paidBy =
        done ?? (stalled || allFailed ? await findLostPayment(deps, player.address, latest) : undefined)
      if (paidBy?.hash) {
        const receipt = await readReceipt(rpc, paidBy.hash)
        if (!receipt) return wait(timings.claimPoll)
        await recordOutcome(deps, claim, {
          transactionId: paidBy.id,
          payments: paymentsIn(receipt.logs, player.address),
        })
        return 'done'
      }

      if (stalled && (await claimWithOwnPol(deps, player, claim, stalled))) return wait(timings.claimPoll)
      if (allFailed) {
        await recordOutcome(deps, claim, undefined)
        return 'done'
      }
      if (stalled) await releaseBetsIfOverdue(deps, claim, stalled)
      return wait(stalled ? timings.stuckTransactionPoll : timings.claimPoll)
    },
  }
}

/** A claim that was in a backup may have been paid by a later transaction, which the restore lost. */
async function findLostPayment(
  { db, rpc }: BettingDeps,
  owner: Address,
  row: TransactionRow | undefined,
): Promise<Pick<TransactionRow, 'id' | 'hash'> | undefined> {
  const restoredAt = (await readLatestRestore(db))?.startedAt
  if (!row || !restoredAt || row.queuedAt > restoredAt) return undefined
  const toBlock = await readFinalBlock(rpc)
  const range = { fromBlock: await findBlockBefore(rpc, row.queuedAt, toBlock), toBlock }
  try {
    for await (const { hash } of findEffects(rpc, owner, row.call, range)) return { id: row.id, hash }
  } catch (error) {
    if (!(error instanceof PrunedHistoryError)) throw error
  }
  return undefined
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
    const outcome = paidBy
      ? ({ state: 'paid', paid: sum([...payments.values()]), transactionId: paidBy.transactionId } as const)
      : ({ state: 'failed' } as const)
    const ended = await tx
      .update(claims)
      .set(outcome)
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
