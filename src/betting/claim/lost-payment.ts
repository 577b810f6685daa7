import type { Address } from 'viem'
import { findBlockBefore } from '../../chain/block-times.js'
import { findEffects } from '../../chain/call-effects.js'
import { readPayouts } from '../../chain/payouts.js'
import { readFinalBlock } from '../../chain/receipts.js'
import { PrunedHistoryError, type Rpc } from '../../chain/rpc.js'
import type { TransactionRow } from '../../db/schema/wallets.js'
import { betsClaimedBy } from '../../domain/transaction.js'
import { readLatestRestore } from '../../wallet/restores.js'
import { readTransaction } from '../../wallet/transaction-rows.js'
import type { BettingDeps } from '../deps.js'

type Payment = Pick<TransactionRow, 'id' | 'hash'>

/**
 * Looks on the chain for a payment of a claim that none of its transactions records. A restore may have lost the
 * transaction that paid it, and a batch whose row was changed or deleted may have been mined all the same.
 */
export async function findLostPayment(
  { db, rpc }: BettingDeps,
  owner: Address,
  all: readonly TransactionRow[],
): Promise<Payment | 'not-final' | undefined> {
  for (const row of all) {
    if (row.batchId === null || row.state !== 'failed') continue
    const batch = await readTransaction(db, row.batchId)
    // The receipt of a batch that reverted or was cancelled proves that it paid nobody.
    if (batch?.failure === 'reverted' || batch?.failure === 'cancelled') continue
    if (await isPaymentUnfinal(rpc, owner, row)) return 'not-final'
    const payment = await searchLogs(rpc, owner, row)
    if (payment) return payment
  }
  const latest = all.at(-1)
  const restoredAt = (await readLatestRestore(db))?.startedAt
  return latest && restoredAt && latest.queuedAt <= restoredAt ? searchLogs(rpc, owner, latest) : undefined
}

async function isPaymentUnfinal(rpc: Rpc, owner: Address, row: TransactionRow): Promise<boolean> {
  const bets = betsClaimedBy(row).map((betId) => ({ betId, owner }))
  const [latest, final] = [await readPayouts(rpc, bets), await readPayouts(rpc, bets, 'finalized')]
  return bets.some(({ betId }) => latest.get(betId)?.kind === 'paid' && final.get(betId)?.kind !== 'paid')
}

async function searchLogs(rpc: Rpc, owner: Address, row: TransactionRow): Promise<Payment | undefined> {
  const toBlock = await readFinalBlock(rpc)
  const range = { fromBlock: await findBlockBefore(rpc, row.queuedAt, toBlock), toBlock }
  try {
    for await (const { hash } of findEffects(rpc, owner, row.call, range)) return { id: row.id, hash }
  } catch (error) {
    if (!(error instanceof PrunedHistoryError)) throw error
  }
  return undefined
}
