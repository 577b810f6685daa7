import { and, eq, inArray, lt, max, or } from 'drizzle-orm'
import { type Address, keccak256 } from 'viem'
import { readAccount } from '../chain/account.js'
import { encodeCall } from '../chain/calls.js'
import { bumpFees, estimateGas, firstFees, readFees } from '../chain/fees.js'
import type { Rpc } from '../chain/rpc.js'
import { only } from '../db/database.js'
import { type TransactionRow, transactions } from '../db/schema/wallets.js'
import type { Attempt } from '../domain/call.js'
import type { Unsigned } from './keyring.js'
import { changeTransaction, failTransaction } from './transactions.js'
import type { WalletDeps } from './wallet.js'

/** How long a transaction that the player sent elsewhere may hold the next nonce before we compete for it. */
const COURTESY_MS = 20_000

const WAIT_MS = 300

/**
 * Signs a queued transaction and stores it. A wallet has one transaction in the pool at a time, so none can be
 * stranded behind a gap, and a unique index gives each nonce to one row.
 */
export async function signFirst(deps: WalletDeps, row: TransactionRow): Promise<number> {
  const { db, rpc, now } = deps
  if (row.signBy && now() > row.signBy.getTime()) return failTransaction(db, row, 'too-late')
  const mine = eq(transactions.sender, row.sender)
  const earlier = and(eq(transactions.state, 'queued'), lt(transactions.id, row.id))
  if ((await db.$count(transactions, and(mine, or(eq(transactions.state, 'sent'), earlier)))) > 0)
    return WAIT_MS

  const spent = and(mine, inArray(transactions.state, ['mined', 'done', 'failed']))
  const { last } = only(
    await db
      .select({ last: max(transactions.nonce) })
      .from(transactions)
      .where(spent),
  )
  const [nonce, pooled, market, account] = await Promise.all([
    countOf(rpc, row.sender, 'latest'),
    countOf(rpc, row.sender, 'pending'),
    readFees(rpc),
    readAccount(rpc, row.sender),
  ])
  const providerLags = last !== null && nonce <= last
  if (providerLags || (pooled > nonce && now() - row.queuedAt.getTime() < COURTESY_MS)) return WAIT_MS

  const gas = await estimateGas(rpc, row.sender, row.call)
  if (gas === undefined) return failTransaction(db, row, 'would-revert')
  const fees = firstFees(market, gas)
  if (!fees) return failTransaction(db, row, 'fees-too-high')
  if (gas * fees.maxFeePerGas + encodeCall(row.call).value > account.pol)
    return failTransaction(db, row, 'no-gas')
  const attempt = await sign(deps, row, { call: row.call, nonce, gas, ...fees })
  await changeTransaction(db, row, { state: 'sent', nonce, gas, attempts: [attempt] })
  return 0
}

/** Signs the same call at the same nonce for higher fees, if the fee cap and the wallet's POL allow it. */
export async function signReplacement(deps: WalletDeps, row: TransactionRow): Promise<boolean> {
  const { call, nonce, gas, attempts } = row
  if (nonce === null || gas === null) return false
  const [market, account] = await Promise.all([readFees(deps.rpc), readAccount(deps.rpc, row.sender)])
  const fees = bumpFees(attempts, market, gas, account.pol - encodeCall(call).value)
  if (!fees) return false
  const attempt = await sign(deps, row, { call, nonce, gas, ...fees })
  return changeTransaction(deps.db, row, { attempts: [...attempts, attempt], broadcastAt: null })
}

async function sign({ keyring, now }: WalletDeps, row: TransactionRow, unsigned: Unsigned): Promise<Attempt> {
  const raw = await keyring.signTransaction(row.playerId, unsigned)
  const { maxFeePerGas, maxPriorityFeePerGas } = unsigned
  return { hash: keccak256(raw), raw, maxFeePerGas, maxPriorityFeePerGas, signedAt: now() }
}

export async function countOf(
  rpc: Rpc,
  address: Address,
  tag: 'pending' | 'latest' | 'finalized',
): Promise<number> {
  return Number(BigInt(await rpc({ method: 'eth_getTransactionCount', params: [address, tag] })))
}
