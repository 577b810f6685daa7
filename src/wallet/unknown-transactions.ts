import { type Address, isAddressEqual } from 'viem'
import { findBlockBefore } from '../chain/block-times.js'
import { findEffects } from '../chain/call-effects.js'
import { encodeCall } from '../chain/encode-call.js'
import type { BlockRange } from '../chain/logs.js'
import { findByNonce, readTransactionCount } from '../chain/nonces.js'
import { readFinalBlock } from '../chain/receipts.js'
import { PrunedHistoryError, unlessOutage } from '../chain/rpc.js'
import type { TransactionRow } from '../db/schema/wallets.js'
import { TamperedError } from '../domain/tampered-error.js'
import { type StepResult, wait } from '../jobs/worker.js'
import type { WalletDeps } from './deps.js'
import { changeTransaction, endTransaction, failTransaction, isOurTransaction } from './transaction-rows.js'

/* Transactions whose outcome no receipt gives. Each stays "not yet known" until final blocks show what happened. */

async function searchRange({ rpc }: WalletDeps, row: TransactionRow): Promise<BlockRange> {
  const toBlock = await readFinalBlock(rpc)
  return { fromBlock: row.searchFrom ?? (await findBlockBefore(rpc, row.queuedAt, toBlock)), toBlock }
}

/** The wallet that the call acts for. For a sponsored claim, that is not its sender. */
async function ownerOf({ signer }: WalletDeps, row: TransactionRow): Promise<Address> {
  return row.call.kind === 'claim' ? signer.readAddress(row.playerId) : row.sender
}

/** For a sent transaction whose nonce is spent in a final block, while no provider shows a receipt of ours. */
export async function findWhatUsedNonce(
  deps: WalletDeps,
  row: TransactionRow,
  nonce: number,
): Promise<StepResult> {
  const { db, rpc } = deps
  const range = await searchRange(deps, row)
  const logged = await findOwnEffect(deps, row, range).catch(unlessOutage)
  if (logged) {
    await endTransaction(db, row, { state: 'done', ...logged }, undefined)
    return 'done'
  }
  const search = await findByNonce(rpc, row.sender, nonce, range)
  if (search.kind === 'absent') return failTransaction(db, row, 'displaced')
  if (search.kind === 'unfinished') {
    await changeTransaction(db, row, { searchFrom: search.nextBlock })
    return wait(deps.timings.transactionPoll)
  }
  const { to, data, value } = encodeCall(row.call)
  const isOurCall =
    search.to !== null && isAddressEqual(search.to, to) && search.data === data && search.value === value
  if (!isOurCall)
    return failTransaction(
      db,
      row,
      row.attempts.some(({ hash }) => hash === search.hash) ? 'cancelled' : 'displaced',
    )
  // It may be a version that a restore lost. Only its receipt or its log says whether it succeeded.
  await changeTransaction(db, row, { hash: search.hash, searchFrom: search.block })
  return wait(deps.timings.stuckTransactionPoll)
}

async function findOwnEffect(
  deps: WalletDeps,
  row: TransactionRow,
  range: BlockRange,
): Promise<Pick<TransactionRow, 'hash' | 'block'> | undefined> {
  const hashes = [row.hash, ...row.attempts.map((attempt) => attempt.hash)]
  for await (const effect of findEffects(deps.rpc, await ownerOf(deps, row), row.call, range))
    if (hashes.includes(effect.hash)) return effect
  return undefined
}

/** For a queued row that may have been signed and sent without a record. Neither its hash nor its nonce is known. */
export async function findUnrecorded(deps: WalletDeps, row: TransactionRow): Promise<StepResult> {
  const { db, rpc, signer } = deps
  // Read these before the logs: if nothing of the sender's was on its way by then, the logs have all that it sent.
  const pooled = await readTransactionCount(rpc, row.sender, 'pending')
  const allFinal = (await readTransactionCount(rpc, row.sender, 'finalized')) >= pooled
  const range = await searchRange(deps, row)
  try {
    for await (const effect of findEffects(rpc, await ownerOf(deps, row), row.call, range)) {
      if (await isOurTransaction(db, row.playerId, effect.hash)) continue
      if (row.unknownBecause === 'nonce')
        await signer.raiseAlarm(new TamperedError(`transaction:${row.id}`, row.playerId))
      await endTransaction(db, row, { state: 'done', ...effect }, undefined)
      return 'done'
    }
  } catch (error) {
    if (error instanceof PrunedHistoryError) return failTransaction(db, row, 'restored')
    throw error
  }
  if (allFinal) return failTransaction(db, row, row.unknownBecause === 'nonce' ? 'displaced' : 'not-sent')
  await changeTransaction(db, row, { searchFrom: range.toBlock })
  return wait(deps.timings.stuckTransactionPoll)
}
