import { and, eq, notExists } from 'drizzle-orm'
import { keccak256, parseTransaction, recoverTransactionAddress, type TransactionSerialized } from 'viem'
import { encodeCall } from '../chain/encode-call.js'
import type { Db } from '../db/database.js'
import { claims } from '../db/schema/betting.js'
import { type TransactionRow, transactions } from '../db/schema/wallets.js'
import { POLYGON } from '../domain/networks.js'
import { TamperedError } from '../domain/tampered-error.js'
import type { Attempt } from '../domain/transaction.js'
import type { Permit } from './transaction-policy.js'

/*
 * A batch of claims belongs to no player, so no MAC vouches for it. Its row is made together with its first signature,
 * and from then on the sponsor's signed bytes are the proof of what the row may say. A queued batch is always a forgery.
 */

/** For re-pricing or cancelling a batch. Throws TamperedError unless the row is just what its sender has signed. */
export async function loadBatchPermit(tx: Db, row: TransactionRow): Promise<Permit> {
  if (!(await isAuthentic(row).catch(() => false)))
    throw new TamperedError(`transaction:${row.id}`, undefined)
  // Once a member's own wallet has taken over its claim, the batch would revert for everybody.
  const takenOver = and(
    eq(transactions.batchId, row.id),
    eq(transactions.state, 'batched'),
    notExists(
      tx
        .select()
        .from(claims)
        .where(and(eq(claims.playerId, transactions.playerId), eq(claims.transactionId, transactions.id))),
    ),
  )
  const unwanted = row.attempts.at(-1)?.cancels || (await tx.$count(transactions, takenOver)) > 0
  return { matches: true, refusal: unwanted ? 'unwanted' : undefined }
}

async function isAuthentic(row: TransactionRow): Promise<boolean> {
  const { call, attempts } = row
  if (row.state === 'queued' || call.kind !== 'claim' || !attempts[0] || attempts[0].cancels) return false
  if (!row.sponsored || row.ownAddress || row.chainId !== POLYGON.chainId) return false
  return (await Promise.all(attempts.map((attempt) => isSignedFor(row, attempt)))).every(Boolean)
}

async function isSignedFor(row: TransactionRow, attempt: Attempt): Promise<boolean> {
  const serializedTransaction = attempt.raw as TransactionSerialized
  const signed = parseTransaction(serializedTransaction)
  const { to, data } = encodeCall(row.call)
  const hasContent = attempt.cancels
    ? signed.to === row.sender.toLowerCase()
    : signed.to === to.toLowerCase() && signed.data === data && signed.gas === row.gas
  return (
    hasContent &&
    signed.chainId === row.chainId &&
    (signed.nonce ?? 0) === row.nonce &&
    signed.maxFeePerGas === attempt.maxFeePerGas &&
    signed.maxPriorityFeePerGas === attempt.maxPriorityFeePerGas &&
    keccak256(attempt.raw) === attempt.hash &&
    (await recoverTransactionAddress({ serializedTransaction })) === row.sender
  )
}
