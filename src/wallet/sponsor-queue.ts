import { and, asc, desc, eq, inArray, isNotNull, lt, lte, or, type SQL, sql } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { claims } from '../db/schema/betting.js'
import { type TransactionRow, transactions } from '../db/schema/wallets.js'
import { isClaimBatch } from '../domain/transaction.js'
import { enqueue } from '../jobs/worker.js'
import type { WalletDeps } from './deps.js'
import { IN_PLAY, ofSameSender, readTransaction, TRANSACTION_WORKER } from './transaction-rows.js'

/* The order in which the sponsor's transactions are signed, and the waking of those that wait. */

export const CLAIM_WORKER = 'claim'

const IS_CLAIM: SQL = sql`${transactions.call} ->> 'kind' = 'claim'`

const inLineWith = (row: TransactionRow): SQL | undefined =>
  and(ofSameSender(row), eq(transactions.state, 'queued'), IN_PLAY)

export const isSponsoredClaim = ({ sponsored, call }: TransactionRow): boolean =>
  sponsored && call.kind === 'claim'

/** The claims that wait for this row's sender. */
export const claimsInLineWith = (row: TransactionRow): SQL | undefined => and(inLineWith(row), IS_CLAIM)

export async function isBehindOtherClaims(db: Db, row: TransactionRow): Promise<boolean> {
  if (row.state !== 'queued' || !isSponsoredClaim(row)) return false
  return (await db.$count(transactions, and(claimsInLineWith(row), lt(transactions.id, row.id)))) > 0
}

/**
 * The id of the row that this sponsor signs next, which is the oldest. After a batch, though, one turn goes to whatever
 * is not a claim, so that a top-up need not wait for a whole crowd to be paid.
 */
export async function findNextInLine(db: Db, row: TransactionRow): Promise<number | undefined> {
  const [last] = await db
    .select({ origin: transactions.origin })
    .from(transactions)
    .where(and(ofSameSender(row), isNotNull(transactions.nonce)))
    .orderBy(desc(transactions.nonce))
    .limit(1)
  const [next] = await db
    .select({ id: transactions.id })
    .from(transactions)
    .where(inLineWith(row))
    .orderBy(...(last && isClaimBatch(last) ? [asc(IS_CLAIM)] : []), asc(transactions.id))
    .limit(1)
  return next?.id
}

/** How often a row looks by itself while it waits to be woken. A crowd's polls would delay the batches that pay it. */
export const crowdPollMs = ({ timings }: WalletDeps): number => timings.stuckTransactionPoll * 4

/**
 * If a step has moved this row of the sponsor's on, wakes the next in line, and the claims that it carried if it has
 * ended. That only saves time, since each of them also looks by itself.
 */
export async function wakeWaiting({ db, now, timings }: WalletDeps, before: TransactionRow): Promise<void> {
  const state = (await readTransaction(db, before.id))?.state
  if (state === before.state) return
  const next = await findNextInLine(db, before)
  // A row that is due later than it would ever wait is leased, and its step is running already.
  const isWaiting = lte(transactions.dueAt, new Date(now() + timings.stuckTransactionPoll))
  if (next !== undefined)
    await wake(db, TRANSACTION_WORKER, transactions, and(eq(transactions.id, next), isWaiting))
  if (!isSponsoredClaim(before) || (state !== 'done' && state !== 'failed')) return
  const carried = db
    .select({ id: transactions.id })
    .from(transactions)
    .where(or(eq(transactions.id, before.id), eq(transactions.batchId, before.id)))
  await wake(
    db,
    CLAIM_WORKER,
    claims,
    and(eq(claims.state, 'sending'), inArray(claims.transactionId, carried)),
  )
}

async function wake(
  db: Db,
  worker: string,
  table: typeof transactions | typeof claims,
  which: SQL | undefined,
): Promise<void> {
  const woken = await db
    .update(table)
    .set({ dueAt: new Date(0) })
    .where(which)
    .returning({ id: table.id })
  for (const { id } of woken) await enqueue(db, worker, id)
}
