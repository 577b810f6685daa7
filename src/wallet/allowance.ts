import { and, desc, eq, inArray, isNotNull, isNull, sql } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { quotes } from '../db/schema/betting.js'
import { type TransactionRow, transactions } from '../db/schema/wallets.js'
import { min, usdt } from '../domain/amount.js'
import type { Owner } from '../players/wallet-lock.js'
import { lockWallet } from '../players/wallet-lock.js'
import type { WalletDeps } from './deps.js'
import { type Funds, liveOrders, totalOrderCost } from './funds.js'
import { queueTransaction } from './transaction-rows.js'

const BUFFER = usdt('0.2')

/** `approve` replaces the allowance, so it must cover every order in flight, or earlier ones could not be paid. */
export function approvalFor(costInFlight: bigint): bigint {
  return costInFlight + BUFFER
}

/** The held wallet's newest transaction that sets the relayer's allowance, in whatever state. */
export async function latestApproval(db: Db, playerId: number): Promise<TransactionRow | undefined> {
  const [row] = await db
    .select()
    .from(transactions)
    .where(
      and(
        eq(transactions.playerId, playerId),
        isNull(transactions.ownAddress),
        sql`${transactions.call}->>'kind' = 'approve'`,
      ),
    )
    .orderBy(desc(transactions.id))
    .limit(1)
  return row
}

/**
 * Queues an approval for all of the wallet's orders in flight, but no more than the largest that their cards showed,
 * and returns its id. `seen` is the approval that was the latest before `funds` was read. If another has been queued
 * since, `funds` is out of date and nothing is queued.
 */
export function requestApproval(
  { db, now }: WalletDeps,
  owner: Owner,
  request: { funds: Funds; needed: bigint; seen: TransactionRow | undefined },
): Promise<number | 'outdated' | 'not-shown'> {
  return db.transaction(async (tx) => {
    await lockWallet(tx, owner.id)
    if ((await latestApproval(tx, owner.id))?.id !== request.seen?.id) return 'outdated'
    const inFlight = (await liveOrders(tx, owner.id, owner.address)).filter(
      (row) => !request.funds.usedNonces.has(row.nonce),
    )
    const unsigned = inFlight.filter((row) => row.state === 'confirmed').map((row) => row.quoteId)
    const [card] = await tx
      .select({ id: quotes.id, approval: quotes.approval })
      .from(quotes)
      .where(and(inArray(quotes.id, unsigned), isNotNull(quotes.approval)))
      .orderBy(desc(quotes.approval))
      .limit(1)
    if (!card?.approval || card.approval < request.needed) return 'not-shown'
    const call = {
      kind: 'approve',
      amount: min(approvalFor(totalOrderCost(inFlight)), card.approval),
    } as const
    return queueTransaction(tx, {
      owner,
      call,
      origin: { kind: 'bet', id: card.id },
      queuedAt: new Date(now()),
    })
  })
}
