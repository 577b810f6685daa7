import type { TransactionReceipt } from 'viem'
import { encodeCall } from '../chain/encode-call.js'
import { readFinalBlock, readReceipt } from '../chain/receipts.js'
import { RpcRefusalError } from '../chain/rpc.js'
import { type TransactionRow, transactions } from '../db/schema/wallets.js'
import type { Attempt } from '../domain/transaction.js'
import type { StepResult, Worker } from '../jobs/worker.js'
import { wait } from '../jobs/worker.js'
import type { WalletDeps } from './deps.js'
import {
  changeTransaction,
  endTransaction,
  failTransaction,
  readTransaction,
  TRANSACTION_WORKER,
  UNFINISHED,
} from './transaction-rows.js'
import { readTransactionCount, signFirst, signReplacement } from './transaction-signing.js'

/** Ten blocks or so without being mined. */
const STUCK_MS = 15_000

/** A provider can know that a nonce is spent before it can show the receipt, so one miss proves nothing. */
const DISPLACED_AFTER_MS = { approval: 10_000, payment: 120_000 }

export function transactionWorker(deps: WalletDeps): Worker {
  return {
    name: TRANSACTION_WORKER,
    queue: 'money',
    table: transactions,
    pending: UNFINISHED,
    async step(id) {
      const row = await readTransaction(deps.db, Number(id))
      if (row?.state === 'queued') return signFirst(deps, row)
      if (row?.state === 'sent') return follow(deps, row)
      if (row?.state === 'mined') return awaitFinality(deps, row)
      return 'done'
    },
  }
}

async function follow(deps: WalletDeps, row: TransactionRow): Promise<StepResult> {
  const { db, rpc, now } = deps
  const last = row.attempts.at(-1)
  if (!last || row.nonce === null) throw new Error('A sent transaction has no signed bytes')
  if (now() - (row.broadcastAt?.getTime() ?? 0) > deps.timings.rebroadcast) await broadcast(deps, row, last)

  // Read the nonce before the receipts: if the nonce was spent by then and none of our hashes has one, it was not by
  // us.
  const spent = (await readTransactionCount(rpc, row.sender, 'finalized')) > row.nonce
  const receipt = await receiptOfAny(deps, row)
  if (receipt) {
    await changeTransaction(db, row, {
      state: 'mined',
      hash: receipt.transactionHash,
      block: receipt.blockNumber,
      missingSince: null,
    })
    return wait(deps.timings.transactionPoll)
  }
  if (spent !== (row.missingSince !== null))
    await changeTransaction(db, row, { missingSince: spent ? new Date(now()) : null })
  if (spent) {
    const patience = row.call.kind === 'approve' ? DISPLACED_AFTER_MS.approval : DISPLACED_AFTER_MS.payment
    return row.missingSince && now() - row.missingSince.getTime() > patience
      ? failTransaction(db, row, 'displaced')
      : wait(deps.timings.transactionPoll)
  }
  // An attempt that no node has seen is not stuck for its fee.
  if (!row.broadcastAt || now() - last.signedAt < STUCK_MS) return wait(deps.timings.transactionPoll)
  return (await signReplacement(deps, row)) ? 'again' : wait(deps.timings.stuckTransactionPoll)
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

async function receiptOfAny(
  { rpc }: WalletDeps,
  row: TransactionRow,
): Promise<TransactionReceipt | undefined> {
  for (const { hash } of row.attempts.toReversed()) {
    const receipt = await readReceipt(rpc, hash)
    if (receipt) return receipt
  }
  return undefined
}

async function awaitFinality(deps: WalletDeps, row: TransactionRow): Promise<StepResult> {
  const finalBlock = await readFinalBlock(deps.rpc)
  if (row.block !== null && finalBlock < row.block) return wait(deps.timings.transactionPoll)
  const receipt = await receiptOfAny(deps, row)
  if (!receipt) {
    // Its block was reorganised away.
    await changeTransaction(deps.db, row, { state: 'sent', hash: null, block: null })
    return wait(deps.timings.transactionPoll)
  }
  const mined = { hash: receipt.transactionHash, block: receipt.blockNumber }
  const outcome =
    receipt.status === 'success'
      ? ({ state: 'done' } as const)
      : ({ state: 'failed', failure: 'reverted' } as const)
  const sent = receipt.status === 'success' ? encodeCall(row.call).value : 0n
  // viem types the price as always there, but a provider may leave it out.
  const spent = receipt.effectiveGasPrice ? receipt.gasUsed * receipt.effectiveGasPrice + sent : undefined
  if (receipt.blockNumber <= finalBlock) await endTransaction(deps.db, row, { ...mined, ...outcome }, spent)
  else await changeTransaction(deps.db, row, mined)
  return wait(deps.timings.transactionPoll)
}
