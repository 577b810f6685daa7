import type { TransactionReceipt } from 'viem'
import { encodeCall } from '../chain/encode-call.js'
import { readTransactionCount } from '../chain/nonces.js'
import { readFinalBlock, readFirstReceipt } from '../chain/receipts.js'
import { RpcRefusalError } from '../chain/rpc.js'
import { type TransactionRow, transactions } from '../db/schema/wallets.js'
import { type Attempt, networkOf } from '../domain/transaction.js'
import type { StepResult, Worker } from '../jobs/worker.js'
import { wait } from '../jobs/worker.js'
import { releaseIfOrphaned } from './batch-members.js'
import { forCall, type WalletDeps } from './deps.js'
import { awaitOwnWallet, isSentFromPage } from './own/own-transactions.js'
import { crowdPollMs, wakeWaiting } from './sponsor-queue.js'
import { unstick } from './stuck-transactions.js'
import {
  changeAndRedraw,
  changeTransaction,
  endTransaction,
  readTransaction,
  TRANSACTION_WORKER,
  UNFINISHED,
} from './transaction-rows.js'
import { signFirst } from './transaction-signing.js'
import { findUnrecorded, findWhatUsedNonce } from './unknown-transactions.js'

export function transactionWorker(base: WalletDeps): Worker {
  return {
    name: TRANSACTION_WORKER,
    queue: 'money',
    table: transactions,
    pending: UNFINISHED,
    async step(id) {
      const row = await readTransaction(base.db, Number(id))
      if (!row) return 'done'
      const deps = forCall(base, row.call)
      const result = await advance(deps, row)
      if (row.sponsored && row.state !== 'batched') await wakeWaiting(deps, row)
      return result
    },
  }
}

async function advance(deps: WalletDeps, row: TransactionRow): Promise<StepResult> {
  if (row.state === 'queued' && isSentFromPage(row)) return awaitOwnWallet(deps, row)
  if (row.state === 'queued') return row.unknownBecause ? findUnrecorded(deps, row) : signFirst(deps, row)
  if (row.state === 'batched')
    return (await releaseIfOrphaned(deps.db, row)) ? 'again' : wait(crowdPollMs(deps))
  if (row.state === 'sent') return follow(deps, row)
  if (row.state === 'mined') return awaitFinality(deps, row)
  return 'done'
}

async function follow(deps: WalletDeps, row: TransactionRow): Promise<StepResult> {
  const { db, rpc, now } = deps
  const network = networkOf(row.call)
  const last = row.attempts.at(-1)
  if (!last || row.nonce === null) return unstick(deps, row)
  if (!row.missingSince && now() - (row.broadcastAt?.getTime() ?? 0) > deps.timings.rebroadcast)
    await broadcast(deps, row, last)

  const spent = (await readTransactionCount(rpc, row.sender, 'finalized')) > row.nonce
  const receipt = await receiptOfAny(deps, row)
  if (receipt) {
    // Where finality takes minutes, the card says meanwhile that it has been mined.
    await (network.finalityMinutes > 0 ? changeAndRedraw : changeTransaction)(db, row, {
      state: 'mined',
      hash: receipt.transactionHash,
      block: receipt.blockNumber,
      missingSince: null,
    })
    return wait(deps.timings.transactionPoll)
  }
  if (spent !== (row.missingSince !== null))
    await changeAndRedraw(db, row, { missingSince: spent ? new Date(now()) : null })
  // A missing receipt proves nothing: a provider can lag, or have pruned it.
  if (spent)
    return row.missingSince ? findWhatUsedNonce(deps, row, row.nonce) : wait(deps.timings.transactionPoll)
  // An attempt that no node has seen is not stuck for its fee.
  if (!row.broadcastAt || now() - last.signedAt < network.stuckAfterMs)
    return wait(deps.timings.transactionPoll)
  return unstick(deps, row)
}

/**
 * A node's refusal settles nothing. "already known" and "nonce too low" may both be about this very transaction,
 * and another node may hold it whatever this one says. Only the receipts of our own hashes decide.
 */
async function broadcast(
  { db, rpc, log, now }: WalletDeps,
  row: TransactionRow,
  attempt: Attempt,
): Promise<void> {
  try {
    await rpc({ method: 'eth_sendRawTransaction', params: [attempt.raw] })
  } catch (error) {
    const known = error instanceof RpcRefusalError && /already known|nonce too low/i.test(error.message)
    if (!known) log.warn({ error, id: row.id }, 'a transaction was not taken')
    if (!(error instanceof RpcRefusalError)) return
  }
  await changeTransaction(db, row, { broadcastAt: new Date(now()) })
}

function receiptOfAny({ rpc }: WalletDeps, row: TransactionRow): Promise<TransactionReceipt | undefined> {
  const hashes = [...(row.hash ? [row.hash] : []), ...row.attempts.map(({ hash }) => hash).toReversed()]
  return readFirstReceipt(rpc, [...new Set(hashes)])
}

async function awaitFinality(deps: WalletDeps, row: TransactionRow): Promise<StepResult> {
  const finalBlock = await readFinalBlock(deps.rpc)
  if (row.block !== null && finalBlock < row.block) return wait(deps.timings.transactionPoll)
  const receipt = await receiptOfAny(deps, row)
  if (!receipt) {
    // Its block was reorganised away, or this provider lags.
    await changeTransaction(deps.db, row, { state: 'sent', hash: null, block: null })
    return wait(deps.timings.transactionPoll)
  }
  const mined = { hash: receipt.transactionHash, block: receipt.blockNumber }
  const cancelled = row.attempts.some(({ hash, cancels }) => cancels && hash === receipt.transactionHash)
  const outcome =
    receipt.status === 'success' && !cancelled
      ? ({ state: 'done' } as const)
      : ({ state: 'failed', failure: cancelled ? 'cancelled' : 'reverted' } as const)
  const sent = outcome.state === 'done' ? encodeCall(row.call).value : 0n
  // viem types the price as always there, but a provider may leave it out.
  const spent = receipt.effectiveGasPrice ? receipt.gasUsed * receipt.effectiveGasPrice + sent : undefined
  if (receipt.blockNumber <= finalBlock) await endTransaction(deps.db, row, { ...mined, ...outcome }, spent)
  else await changeTransaction(deps.db, row, mined)
  return wait(deps.timings.transactionPoll)
}
