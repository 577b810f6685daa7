import { and, eq, ne, sql } from 'drizzle-orm'
import type { Hex } from 'viem'
import { findSale, readBetToken } from '../../chain/bet-token.js'
import type { CashoutReport } from '../../clients/azuro/cashouts.js'
import { bets, type CashoutRow, cashouts } from '../../db/schema/betting.js'
import { min } from '../../domain/amount.js'
import { asUnauthentic } from '../../domain/tampered-error.js'
import type { StepResult, Worker } from '../../jobs/worker.js'
import { wait } from '../../jobs/worker.js'
import { tellGroups } from '../../players/sharing.js'
import { notifyCard } from '../../wallet/card-lifecycle.js'
import { readTransaction } from '../../wallet/transaction-rows.js'
import { betsWithIds } from '../bet-lists.js'
import type { BettingDeps } from '../deps.js'
import { maySend, submit } from '../submission.js'
import { CASHOUT_CARD } from './cashout-card.js'
import {
  announceCashout,
  CASHOUT_WORKER,
  changeCashout,
  dropOffers,
  failCashout,
  failUnsent,
  isSelling,
} from './cashout-rows.js'

/** More than enough blocks to cover the 65 minutes for which a signed cash-out can stay valid. */
const SALE_BLOCKS = 10_000n

/** How long to wait for a sale's log when the bet's token has left the wallet. */
const LOG_LAG_SECONDS = 7n * 86_400n

/** A cash-out that is still not final this long after its order expired is polled less often. */
const OVERDUE_AFTER_MS = 10 * 60_000

export function cashoutWorker(deps: BettingDeps): Worker {
  const { timings } = deps
  return {
    name: CASHOUT_WORKER,
    queue: 'money',
    table: cashouts,
    pending: sql`not ${cashouts.final}`,
    async step(id) {
      const [row] = await deps.db.select().from(cashouts).where(eq(cashouts.id, id))
      if (!row || row.final) return 'done'
      if (row.state === 'confirmed') return (row.ownAddress ? awaitOwnWallet : sign)(deps, row)
      if (row.state === 'signed' && (await submitOrPoll(deps, row))) return wait(timings.cashoutPoll)
      await checkChain(deps, row)
      const overdue = deps.now() > Number(row.order.expiresAt) * 1000 + OVERDUE_AFTER_MS
      if (overdue) return wait(timings.overdueCashoutPoll)
      return wait(row.state === 'signed' ? timings.cashoutPoll : timings.failedCashoutPoll)
    },
  }
}

/** The page takes the signature. Once the order is handed out, others may send it too. */
async function awaitOwnWallet(deps: BettingDeps, row: CashoutRow): Promise<StepResult> {
  if (deps.now() >= row.submitBy.getTime()) await failUnsent(deps.db, row, { kind: 'not-signed' })
  else if (row.handedOutAt) await checkChain(deps, row)
  return wait(deps.timings.ownWalletPoll)
}

async function sign({ db, signer, now, timings }: BettingDeps, row: CashoutRow): Promise<StepResult> {
  const approval = await readTransaction(db, row.approvalId)
  if (now() >= row.submitBy.getTime()) await failCashout(db, row, { kind: 'too-late' }, true)
  else if (approval?.failure)
    await failCashout(db, row, { kind: approval.failure === 'no-gas' ? 'no-gas' : 'approval-failed' }, true)
  else if (approval?.state === 'queued' || approval?.state === 'sent')
    return wait(timings.cashoutApprovalPoll)
  else {
    const unsigned = await db
      .transaction(async (tx) => (await signer.signCashout(tx, row)) ?? notifyCard(tx, CASHOUT_CARD, row))
      .catch(asUnauthentic)
    if (unsigned && unsigned !== 'changed') await failCashout(db, row, { kind: unsigned }, true)
  }
  return 'again'
}

/** Submits the signed request to Azuro, or polls its state. Returns true if that changed the row. */
async function submitOrPoll({ db, cashoutApi, now }: BettingDeps, unsent: CashoutRow): Promise<boolean> {
  async function failIfRefused(row: CashoutRow, report: CashoutReport): Promise<boolean> {
    if (report.kind === 'refused')
      await failCashout(db, row, { kind: 'rejected', message: report.message }, false)
    return report.kind === 'refused'
  }
  if (unsent.remoteId) return failIfRefused(unsent, await cashoutApi.get(unsent.remoteId))
  if (!maySend(unsent, unsent.submitBy.getTime(), now())) {
    if (unsent.posts === 0) await failUnsent(db, unsent, { kind: 'too-late' })
    return unsent.posts === 0
  }
  const submitted = await submit<CashoutRow, CashoutReport>(unsent, {
    change: (row, change) => changeCashout(db, row, change),
    post: cashoutApi.post,
    onAnswer: (report) => (report.kind === 'held' ? { remoteId: report.id } : {}),
  })
  if (submitted) await failIfRefused(submitted.row, submitted.report)
  return true
}

/** Looks for the sale on chain. Only a final block proves that it was paid, or that it never will be. */
async function checkChain(deps: BettingDeps, row: CashoutRow): Promise<void> {
  const { db, rpc } = deps
  const token = await readBetToken(rpc, row.owner, row.betId, 'finalized')
  const range = { fromBlock: row.offeredAtBlock, toBlock: min(token.block, row.offeredAtBlock + SALE_BLOCKS) }
  const sale = token.held === false ? await findSale(rpc, row.owner, row.betId, range) : undefined
  // After a refusal the player may have confirmed another offer for this bet, whose card then reports the sale.
  const replaced = row.state === 'failed' && (await isSelling(db, row.playerId, row.betId))
  if (sale && !replaced) return recordPayout(deps, row, sale)
  // The bet's token has left the wallet but no sale was found. The provider's logs may be behind, so keep waiting.
  if (token.time <= row.order.expiresAt + (token.held || replaced ? 0n : LOG_LAG_SECONDS)) return
  // If it was handed out, its card says that the chain is still being watched, and so must be redrawn.
  if (row.state === 'failed')
    await (row.handedOutAt ? announceCashout : changeCashout)(db, row, { final: true })
  else await failCashout(db, row, { kind: 'expired' }, true)
}

function recordPayout(
  { db, now }: BettingDeps,
  row: CashoutRow,
  { payout, hash }: { payout: bigint; hash: Hex },
): Promise<void> {
  return db.transaction(async (tx) => {
    await dropOffers(tx, row.playerId, row.betId)
    await announceCashout(
      tx,
      row,
      { state: 'paid', failure: null, amount: payout, hash, final: true },
      async (tx) => {
        const { playerId, betId } = row
        // Do not tell the groups twice: the index watcher may have recorded the sale first.
        const sold = await tx
          .update(bets)
          .set({ state: 'cashed-out', payout, paid: true, settledAt: new Date(now()) })
          .where(and(betsWithIds(playerId, [betId]), ne(bets.state, 'cashed-out')))
          .returning({ id: bets.id })
        if (sold.length > 0) await tellGroups(tx, [{ playerId, betId, state: 'cashed-out' }])
      },
    )
  })
}
