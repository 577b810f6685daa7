import { and, eq, inArray, isNotNull, lt, max, or } from 'drizzle-orm'
import { encodeCall } from '../chain/encode-call.js'
import { estimateGas, firstFees, readFees } from '../chain/fees.js'
import { readTransactionCount } from '../chain/nonces.js'
import { type FeeAccount, readFeeAccount } from '../chain/other-networks.js'
import { type Db, only } from '../db/database.js'
import { type TransactionRow, transactions } from '../db/schema/wallets.js'
import { min } from '../domain/amount.js'
import { asUnauthentic } from '../domain/tampered-error.js'
import { type Fees, networkOf } from '../domain/transaction.js'
import type { StepResult } from '../jobs/worker.js'
import { wait } from '../jobs/worker.js'
import { signAsBatch } from './batch-signing.js'
import type { WalletDeps } from './deps.js'
import { coverCost } from './sponsor.js'
import { findNextInLine, isBehindOtherClaims } from './sponsor-queue.js'
import { readTopUp, requestTopUp } from './top-ups.js'
import { changeAndRedraw, failTransaction, IN_PLAY, ofSameSender } from './transaction-rows.js'

/** How long a transaction that the player sent elsewhere may hold the next nonce before we compete for it. */
const COURTESY_MS = 20_000

/** How long a wallet that could pay the going rate by itself waits for the sponsor. */
export const SPONSOR_PATIENCE_MS = 20_000

/**
 * Has a queued transaction signed and stored. A wallet has one transaction in the pool at a time, so none can be
 * stranded behind a gap, and a unique index gives each nonce to one row.
 */
export async function signFirst(deps: WalletDeps, row: TransactionRow): Promise<StepResult> {
  const { db, rpc, signer, now } = deps
  const later = wait(deps.timings.queuedTransactionPoll)
  // Hundreds of claims can be waiting, so each is checked only when it joins a batch or is woken as next in line.
  if (await isBehindOtherClaims(db, row)) return wait(deps.timings.stuckTransactionPoll)
  const refusal = await signer.checkTransaction(row).catch(asUnauthentic)
  if (refusal) return refusal === 'changed' ? later : failTransaction(db, row, refusal)
  if (row.signBy && now() > row.signBy.getTime()) return failTransaction(db, row, 'too-late')
  if (lostSponsor(deps, row)) return failTransaction(db, row, 'no-gas')
  if (await hasOthersAhead(db, row)) return later

  const network = networkOf(row.call)
  const lastUsed = await lastUsedNonce(db, row)
  const [nonce, pooled, market, account] = await Promise.all([
    readTransactionCount(rpc, row.sender, 'latest'),
    readTransactionCount(rpc, row.sender, 'pending'),
    readFees(rpc, network.fees),
    readFeeAccount(rpc, network, row.sender),
  ])
  const providerLags = lastUsed !== null && nonce <= lastUsed
  if (providerLags || (pooled > nonce && now() - row.queuedAt.getTime() < COURTESY_MS)) return later

  if (await signAsBatch(deps, row, { nonce, market, balance: account.coin })) return 'again'

  const gas = await estimateGas(rpc, row.sender, row.call)
  if (gas === undefined) return failTransaction(db, row, 'would-revert')
  const fees = firstFees(market, gas, network.fees)
  if (!fees) return failTransaction(db, row, 'fees-too-high')
  const spare = account.coin - encodeCall(row.call).value
  // The offer leaves room for fees to double. A wallet that cannot afford that may still afford the going rate.
  const affordable = min(fees.maxFeePerGas, spare / gas)
  const need = { missing: gas * fees.maxFeePerGas - spare, canDoWithout: affordable >= market.going, fees }
  if (need.missing > 0n && (await awaitsTopUp(deps, row, account, need))) return later
  if (!need.canDoWithout) return failTransaction(db, row, 'no-gas')
  // Likewise, a sponsor that may book no more may already have booked enough.
  const maxFeePerGas = (await coverCost(deps, row, gas * affordable))
    ? affordable
    : (row.granted - encodeCall(row.call).value) / gas
  if (maxFeePerGas < market.going) return failTransaction(db, row, 'fees-too-high')

  const unsigned = await signer
    .signTransaction(row, { nonce, gas, ...fees, maxFeePerGas })
    .catch(asUnauthentic)
  if (unsigned === 'later' || unsigned === 'changed') return later
  if (unsigned === 'unexplained-nonce') await changeAndRedraw(db, row, { unknownBecause: 'nonce' })
  else if (unsigned) await failTransaction(db, row, unsigned)
  return 'again'
}

async function hasOthersAhead(db: Db, row: TransactionRow): Promise<boolean> {
  if (row.sponsored && (await findNextInLine(db, row)) !== row.id) return true
  const earlier = row.sponsored
    ? undefined
    : and(eq(transactions.state, 'queued'), lt(transactions.id, row.id))
  const ahead = and(ofSameSender(row), IN_PLAY, or(eq(transactions.state, 'sent'), earlier))
  return (await db.$count(transactions, ahead)) > 0
}

async function lastUsedNonce(db: Db, row: TransactionRow): Promise<number | null> {
  const spent = or(
    inArray(transactions.state, ['mined', 'done', 'failed']),
    isNotNull(transactions.missingSince),
  )
  return only(
    await db
      .select({ last: max(transactions.nonce) })
      .from(transactions)
      .where(and(ofSameSender(row), spent)),
  ).last
}

/** True while gas from the sponsor is worth waiting for. More is asked for if fees have outrun the last top-up. */
async function awaitsTopUp(
  deps: WalletDeps,
  row: TransactionRow,
  account: FeeAccount,
  { missing, canDoWithout, fees }: { missing: bigint; canDoWithout: boolean; fees: Fees },
): Promise<boolean> {
  const topUp = await readTopUp(deps, row, account)
  if (topUp?.state === 'coming') return !canDoWithout || topUp.ageMs < SPONSOR_PATIENCE_MS
  if (topUp && (topUp.state === 'failed' || canDoWithout)) return false
  return requestTopUp(deps, row, account, missing, fees)
}

/** The operator has changed or removed the sponsor's key since this was queued. */
export function lostSponsor({ signer }: WalletDeps, row: TransactionRow): boolean {
  return row.sponsored && row.sender !== signer.sponsorAddress
}
