import { and, eq, ne, sql } from 'drizzle-orm'
import type { Hex } from 'viem'
import { type CashoutReport, cashoutBody } from '../azuro/cashouts.js'
import { findSale, readBetToken } from '../chain/bet-token.js'
import type { Db } from '../db/database.js'
import type { Duty } from '../db/duty.js'
import { notify } from '../db/outbox.js'
import { bets, type CashoutRow, cashouts } from '../db/schema/betting.js'
import { min } from '../domain/amount.js'
import type { CashoutFailure } from '../domain/cashout.js'
import { tellGroups } from '../players/sharing.js'
import { readTransaction } from '../wallet/transactions.js'
import { betsWithIds } from './bet-lists.js'
import type { BettingDeps } from './betting.js'
import { CASHOUT_DUTY, changeCashout, dropOffers, isSelling } from './cashout.js'
import { SEND_WITHIN_MS } from './order-posting.js'

const WAIT_MS = 200
const POLL_MS = 1_000
/** More blocks than the 65 minutes that an order can last. */
const SALE_BLOCKS = 10_000n
const LOG_LAG_SECONDS = 7n * 86_400n

export function cashoutDuty(deps: BettingDeps): Duty {
  return {
    name: CASHOUT_DUTY,
    table: cashouts,
    pending: sql`not ${cashouts.final}`,
    async advance(id) {
      const [row] = await deps.db.select().from(cashouts).where(eq(cashouts.id, id))
      if (!row || row.final) return POLL_MS
      if (row.state === 'confirmed') return sign(deps, row)
      if (row.state === 'signed' && (await exchange(deps, row))) return POLL_MS
      await checkChain(deps, row)
      const overdue = deps.now() > Number(row.order.expiresAt) * 1000 + 600_000
      return overdue ? POLL_MS * 60 : row.state === 'signed' ? POLL_MS : POLL_MS * 5
    },
  }
}

function announce(
  db: Db,
  row: CashoutRow,
  change: Partial<CashoutRow>,
  also?: (tx: Db) => Promise<unknown>,
): Promise<void> {
  return db.transaction(async (tx) => {
    if (!(await changeCashout(tx, row, change))) return
    await also?.(tx)
    await notify(tx, row.playerId, { kind: 'cashout-progress', cashoutId: row.id })
  })
}

/** `final` only with proof that the signature never left, or can no longer be used. */
function fail(db: Db, row: CashoutRow, failure: CashoutFailure, final: boolean): Promise<void> {
  return announce(db, row, { state: 'failed', failure, final })
}

async function sign({ db, keyring, now }: BettingDeps, row: CashoutRow): Promise<number> {
  const approval = await readTransaction(db, row.approvalId)
  if (now() >= row.submitBy.getTime()) await fail(db, row, { kind: 'too-late' }, true)
  else if (approval?.failure)
    await fail(db, row, { kind: approval.failure === 'no-gas' ? 'no-gas' : 'approval-failed' }, true)
  else if (approval?.state === 'queued' || approval?.state === 'sent') return WAIT_MS
  else {
    const body = cashoutBody(row.calculationId, row.order, await keyring.signCashout(row.playerId, row.order))
    await announce(db, row, { state: 'signed', body, signedAt: new Date(now()) })
  }
  return 0
}

/** Sends the request or asks after it. True if that changed the row. */
async function exchange({ db, cashoutApi, now }: BettingDeps, unsent: CashoutRow): Promise<boolean> {
  const refuse = (row: CashoutRow, report: CashoutReport): Promise<boolean> =>
    report.kind === 'refused'
      ? fail(db, row, { kind: 'rejected', message: report.message }, false).then(() => true)
      : Promise.resolve(false)
  if (unsent.remoteId) return refuse(unsent, await cashoutApi.get(unsent.remoteId))
  const sendBy = Math.min(unsent.submitBy.getTime(), (unsent.signedAt?.getTime() ?? 0) + SEND_WITHIN_MS)
  if (unsent.answered || now() >= sendBy) {
    return unsent.posts === 0 && fail(db, unsent, { kind: 'too-late' }, true).then(() => true)
  }

  const row = await changeCashout(db, unsent, { posts: unsent.posts + 1 })
  if (!row?.body) return true
  const report = await cashoutApi.post(row.body)
  // A repeat may be refused just for being one. That ends the sending, and leaves the chain to tell.
  if (report.kind === 'refused' && row.posts === 1) return refuse(row, report)
  if (report.kind !== 'silent')
    await changeCashout(db, row, { answered: true, remoteId: report.kind === 'held' ? report.id : null })
  return true
}

/** A payout counts in a final block, and so does the proof that there will be none. */
async function checkChain(deps: BettingDeps, row: CashoutRow): Promise<void> {
  const { db, rpc } = deps
  const token = await readBetToken(rpc, row.owner, row.betId, 'finalized')
  const range = { fromBlock: row.offeredAtBlock, toBlock: min(token.block, row.offeredAtBlock + SALE_BLOCKS) }
  const sale = token.held === false ? await findSale(rpc, row.owner, row.betId, range) : undefined
  // After a refusal the player may have confirmed another offer for this bet, whose card then reports the sale.
  const replaced = row.state === 'failed' && (await isSelling(db, row.playerId, row.betId))
  if (sale && !replaced) return book(deps, row, sale)
  // A token that is gone with no sale in sight may only mean that the provider's logs lag.
  if (token.time <= row.order.expiresAt + (token.held || replaced ? 0n : LOG_LAG_SECONDS)) return
  if (row.state === 'failed') await changeCashout(db, row, { final: true })
  else await fail(db, row, { kind: 'expired' }, true)
}

function book(
  { db, now }: BettingDeps,
  row: CashoutRow,
  { payout, hash }: { payout: bigint; hash: Hex },
): Promise<void> {
  return db.transaction(async (tx) => {
    await dropOffers(tx, row.playerId, row.betId)
    await announce(
      tx,
      row,
      { state: 'paid', failure: null, amount: payout, hash, final: true },
      async (tx) => {
        const { playerId, betId } = row
        // The watcher may have seen the sale first, and told the groups.
        const sold = await tx
          .update(bets)
          .set({ state: 'cashed-out', payout, paid: true, settledAt: new Date(now()) })
          .where(and(betsWithIds(playerId, [betId]), ne(bets.state, 'cashed-out')))
          .returning({ id: bets.id })
        if (sold.length > 0) await tellGroups(tx, { playerId, betId, state: 'cashed-out' })
      },
    )
  })
}
