import { and, eq, ne, not } from 'drizzle-orm'
import type { Address } from 'viem'
import { type Account, readAccount } from '../chain/account.js'
import { unlessOutage } from '../chain/rpc.js'
import type { Db } from '../db/database.js'
import { type OrderRow, orders } from '../db/schema/betting.js'
import type { TransactionRow } from '../db/schema/wallets.js'
import { max, sum } from '../domain/amount.js'
import { orderCost } from '../domain/order.js'
import { spentBy } from '../domain/transaction.js'
import type { Owner } from '../players/wallet-lock.js'
import type { WalletDeps } from './deps.js'
import { unfinishedTransactions } from './transaction-rows.js'

export interface Funds extends Account {
  /** Orders whose stake is still in the balance but may leave it at any moment. */
  inFlight: OrderRow[]
  /** USDT in withdrawals and swaps that are confirmed but not in this block. */
  leaving: bigint
  /** The stakes in flight and the withdrawals together. */
  reserved: bigint
  /** USDT that nothing has a claim on. */
  available: bigint
}

/**
 * Balances, and what is reserved out of them. Order nonces are read in the same block as the balance, so a bet
 * that has just landed is counted exactly once, however far our rows or the provider lag.
 */
export async function readFunds(
  { db, rpc }: Pick<WalletDeps, 'db' | 'rpc'>,
  owner: Owner,
  otherNonces: readonly bigint[] = [],
): Promise<Funds> {
  const [live, sending] = await Promise.all([
    liveOrders(db, owner.id, owner.address),
    unfinishedTransactions(db, owner),
  ])
  const account = await readAccount(rpc, owner.address, [...live.map((row) => row.nonce), ...otherNonces])
  const inFlight = live.filter((row) => !account.usedNonces.has(row.nonce))
  const leaving = leavingIn(sending, account.block)
  const reserved = totalOrderCost(inFlight) + leaving
  return { ...account, inFlight, leaving, reserved, available: max(account.usdt - reserved, 0n) }
}

/** Orders that have not been ruled out, and whose bet the chain could still add or drop: of one wallet, or of all. */
export function liveOrders(db: Db, playerId: number, bettor?: Address): Promise<OrderRow[]> {
  const ofPlayer = and(eq(orders.playerId, playerId), bettor && eq(orders.bettor, bettor))
  return db
    .select()
    .from(orders)
    .where(and(ofPlayer, not(orders.final), ne(orders.state, 'not-placed')))
}

export function leavingIn(rows: readonly TransactionRow[], block: bigint): bigint {
  const pending = rows.filter((row) => row.block === null || row.block > block)
  return sum(pending.map(({ call }) => spentBy(call, 'usdt')))
}

export function totalOrderCost(rows: readonly OrderRow[]): bigint {
  return sum(rows.map((row) => orderCost(row.bet.order)))
}

/** For screens that have more to show than a balance. Undefined in an outage, which must never pass for zero. */
export function readFundsIfPossible(deps: WalletDeps, owner: Owner): Promise<Funds | undefined> {
  return readFunds(deps, owner).catch(unlessOutage)
}

/** What the wallet has of USDC or USDC.e that no confirmed call is about to spend. */
export async function readAvailable(
  { db, rpc }: Pick<WalletDeps, 'db' | 'rpc'>,
  owner: Owner,
  token: 'usdc' | 'usdce',
): Promise<bigint> {
  // The calls are read first, so one that is mined in between is counted twice rather than not at all.
  const pending = (await unfinishedTransactions(db, owner)).filter((row) => row.block === null)
  const held = (await readAccount(rpc, owner.address))[token]
  return max(held - sum(pending.map(({ call }) => spentBy(call, token))), 0n)
}
