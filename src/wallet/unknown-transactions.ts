import { and, eq, lt } from 'drizzle-orm'
import { type Address, type Hex, isAddressEqual } from 'viem'
import { findBlockBefore, readBlockTime } from '../chain/block-times.js'
import { findEffects, leavesNoLog } from '../chain/call-effects.js'
import { encodeCall } from '../chain/encode-call.js'
import type { BlockRange } from '../chain/logs.js'
import { findByNonce, readTransactionCount } from '../chain/nonces.js'
import { readFinalBlock } from '../chain/receipts.js'
import { PrunedHistoryError, unlessOutage } from '../chain/rpc.js'
import type { Db } from '../db/database.js'
import { outflows, type TransactionRow, transactions } from '../db/schema/wallets.js'
import { max } from '../domain/amount.js'
import { TamperedError } from '../domain/tampered-error.js'
import { betsClaimedBy, isClaimBatch } from '../domain/transaction.js'
import { type StepResult, wait } from '../jobs/worker.js'
import { lockWallet } from '../players/wallet-lock.js'
import { listMembers } from './batch-members.js'
import type { WalletDeps } from './deps.js'
import {
  changeTransaction,
  endTransaction,
  failTransaction,
  isOurTransaction,
  ofPlayer,
} from './transaction-rows.js'

/* Transactions whose outcome no receipt gives. Each stays "not yet known" until final blocks show what happened. */

export async function searchRange({ rpc }: WalletDeps, row: TransactionRow): Promise<BlockRange> {
  const toBlock = await readFinalBlock(rpc)
  return { fromBlock: row.searchFrom ?? (await findBlockBefore(rpc, row.queuedAt, toBlock)), toBlock }
}

/** The wallet that the call acts for. For a sponsored claim, that is not its sender. */
async function ownerOf({ signer }: WalletDeps, row: TransactionRow): Promise<Address> {
  return row.call.kind === 'claim' && row.playerId !== null
    ? (row.ownAddress ?? signer.readAddress(row.playerId))
    : row.sender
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
  if (search.kind === 'absent') {
    // The provider that gave the range may lag behind the one that showed the nonce as spent.
    const caughtUp = (await readBlockTime(rpc, range.toBlock)) >= (row.missingSince?.getTime() ?? deps.now())
    return caughtUp ? failTransaction(db, row, 'displaced') : wait(deps.timings.stuckTransactionPoll)
  }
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
  // The pool pays all of a batch or none, so one member's payout speaks for the whole.
  const [witness = row] = isClaimBatch(row) ? await listMembers(deps.db, row) : []
  for await (const effect of findEffects(deps.rpc, await ownerOf(deps, witness), witness.call, range))
    if (hashes.includes(effect.hash)) return effect
  return undefined
}

/** For a queued row that may have been signed and sent without a record. Neither its hash nor its nonce is known. */
export async function findUnrecorded(deps: WalletDeps, row: TransactionRow): Promise<StepResult> {
  const { db, rpc, now } = deps
  if (leavesNoLog(row.call)) return failTransaction(db, row, 'untraceable')
  if (!row.missingSince)
    return changeTransaction(db, row, { missingSince: new Date(now()) }).then(() => 'again')
  // A wallet's transactions are sent in order, so of two equal ones the earlier has the first claim on a transfer.
  const earlier = and(
    ofPlayer(row.playerId),
    eq(transactions.call, row.call),
    lt(transactions.id, row.id),
    eq(transactions.state, 'queued'),
  )
  if ((await db.$count(transactions, earlier)) > 0) return wait(deps.timings.transactionPoll)
  const pooled = await readTransactionCount(rpc, row.sender, 'pending')
  const range = await searchRange(deps, row)
  try {
    for await (const effect of findEffects(rpc, await ownerOf(deps, row), row.call, range))
      if (await credit(deps, row, effect)) return 'done'
  } catch (error) {
    if (error instanceof PrunedHistoryError) return failTransaction(db, row, 'restored')
    throw error
  }
  // The logs have all that the sender sent only if they reach past the start of the doubt, with nothing on its way.
  const complete =
    (await readBlockTime(rpc, range.toBlock)) >= row.missingSince.getTime() &&
    (await readTransactionCount(rpc, row.sender, range.toBlock)) >= pooled
  if (complete) return failTransaction(db, row, row.unknownBecause === 'nonce' ? 'displaced' : 'not-sent')
  await changeTransaction(db, row, { searchFrom: max(range.fromBlock, range.toBlock) })
  return wait(deps.timings.stuckTransactionPoll)
}

/** One batch can pay several of a player's claims, so sponsored claims of different bets may share a hash. */
async function belongsToAnother(tx: Db, row: TransactionRow, hash: Hex): Promise<boolean> {
  if (!(await isOurTransaction(tx, row.playerId, hash))) return false
  if (!row.sponsored || row.call.kind !== 'claim') return true
  const others = await tx
    .select()
    .from(transactions)
    .where(and(ofPlayer(row.playerId), eq(transactions.hash, hash)))
  return (
    others.length === 0 || others.flatMap(betsClaimedBy).some((betId) => betsClaimedBy(row).includes(betId))
  )
}

/** Ends the row as done by this transaction, unless that belongs to another row or was the player's own doing. */
async function credit(
  deps: WalletDeps,
  row: TransactionRow,
  effect: { hash: Hex; block: bigint },
): Promise<boolean> {
  // A block's time is in whole seconds.
  const beforeTap = (await readBlockTime(deps.rpc, effect.block)) + 1_000 <= row.queuedAt.getTime()
  if (beforeTap && row.unknownBecause === 'nonce') return false
  const credited = await deps.db.transaction(async (tx) => {
    if (row.playerId !== null) await lockWallet(tx, row.playerId)
    const announced = (await tx.$count(outflows, eq(outflows.hash, effect.hash))) > 0
    if (announced || (await belongsToAnother(tx, row, effect.hash))) return false
    await endTransaction(tx, row, { state: 'done', ...effect }, undefined)
    return true
  })
  // The card was paid and every record of that is gone, with no restore to account for it.
  if (credited && row.unknownBecause === 'nonce')
    await deps.signer.raiseAlarm(new TamperedError(`transaction:${row.id}`, row.playerId ?? undefined))
  return credited
}
