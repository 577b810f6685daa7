import { and, eq, gte, lt } from 'drizzle-orm'
import type { Hex } from 'viem'
import { rpcFor } from '../chain/other-networks.js'
import { readFirstReceipt } from '../chain/receipts.js'
import { type TransactionRow, transactions } from '../db/schema/wallets.js'
import { networkOf } from '../domain/transaction.js'
import type { SignerDeps } from './deps.js'
import { readMac } from './row-macs.js'
import { signedRecord } from './transaction-policy.js'
import { loadWallet } from './wallet-keys.js'

/**
 * Makes sure that a card has not been paid already. Any row can be deleted or rolled back, so the proof comes from the
 * chain: each nonce that the wallet has used since the card was drawn must have a receipt of some other card's bytes.
 */
export async function checkNoncesSince(
  deps: SignerDeps,
  row: TransactionRow,
  playerId: number,
  { floor, nonce }: { floor: number; nonce: number },
): Promise<'later' | 'unexplained-nonce' | undefined> {
  // The provider is behind the one that gave the floor.
  if (nonce < floor) return 'later'
  if (nonce === floor) return undefined
  const others = await deps.db.transaction(async (tx) => {
    const wallet = await loadWallet(deps, tx, playerId)
    const between = and(
      eq(transactions.chainId, row.chainId),
      eq(transactions.sender, row.sender),
      gte(transactions.nonce, floor),
      lt(transactions.nonce, nonce),
    )
    const authentic = new Map<number | null, Hex[]>()
    for (const other of await tx.select().from(transactions).where(between)) {
      const record = signedRecord(other)
      if (other.failure === 'displaced' || record.subject === signedRecord(row).subject) continue
      if (await readMac(deps, tx, wallet, record))
        authentic.set(
          other.nonce,
          other.attempts.map((attempt) => attempt.hash),
        )
    }
    return authentic
  })
  if (others.size < nonce - floor) return 'unexplained-nonce'
  for (const hashes of others.values())
    if (!(await readFirstReceipt(rpcFor(deps, networkOf(row.call)), hashes.toReversed()))) return 'later'
  return undefined
}
