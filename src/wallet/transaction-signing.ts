import { and, eq, inArray, lt, max, or } from 'drizzle-orm'
import { type Address, keccak256 } from 'viem'
import { type Account, readAccount } from '../chain/account.js'
import { encodeCall } from '../chain/encode-call.js'
import { bumpFees, estimateGas, firstFees, readFees } from '../chain/fees.js'
import type { Rpc } from '../chain/rpc.js'
import { only } from '../db/database.js'
import { type TransactionRow, transactions } from '../db/schema/wallets.js'
import { min } from '../domain/amount.js'
import type { Attempt, Fees } from '../domain/transaction.js'
import type { StepResult } from '../jobs/worker.js'
import { wait } from '../jobs/worker.js'
import type { Unsigned } from '../signer/keyring.js'
import type { WalletDeps } from './deps.js'
import { canSponsor, coverCost, deservesGas, grantGas, TOP_UP_GAS } from './sponsor.js'
import { changeTransaction, failTransaction, queueTransaction, readTransaction } from './transaction-rows.js'

/** How long a transaction that the player sent elsewhere may hold the next nonce before we compete for it. */
const COURTESY_MS = 20_000

const TOP_UP_WITHIN_MS = 5 * 60_000

/**
 * Signs a queued transaction and stores it. A wallet has one transaction in the pool at a time, so none can be
 * stranded behind a gap, and a unique index gives each nonce to one row.
 */
export async function signFirst(deps: WalletDeps, row: TransactionRow): Promise<StepResult> {
  const { db, rpc, now } = deps
  const later = wait(deps.timings.queuedTransactionPoll)
  if (row.signBy && now() > row.signBy.getTime()) return failTransaction(db, row, 'too-late')
  if (lostSponsor(deps, row)) return failTransaction(db, row, 'no-gas')
  const mine = eq(transactions.sender, row.sender)
  const earlier = and(eq(transactions.state, 'queued'), lt(transactions.id, row.id))
  if ((await db.$count(transactions, and(mine, or(eq(transactions.state, 'sent'), earlier)))) > 0)
    return later

  const spent = and(mine, inArray(transactions.state, ['mined', 'done', 'failed']))
  const { last } = only(
    await db
      .select({ last: max(transactions.nonce) })
      .from(transactions)
      .where(spent),
  )
  const [nonce, pooled, market, account] = await Promise.all([
    readTransactionCount(rpc, row.sender, 'latest'),
    readTransactionCount(rpc, row.sender, 'pending'),
    readFees(rpc),
    readAccount(rpc, row.sender),
  ])
  const providerLags = last !== null && nonce <= last
  if (providerLags || (pooled > nonce && now() - row.queuedAt.getTime() < COURTESY_MS)) return later

  const gas = await estimateGas(rpc, row.sender, row.call)
  if (gas === undefined) return failTransaction(db, row, 'would-revert')
  const fees = firstFees(market, gas)
  if (!fees) return failTransaction(db, row, 'fees-too-high')
  const spare = account.pol - encodeCall(row.call).value
  if (
    spare < gas * fees.maxFeePerGas &&
    (await awaitsTopUp(deps, row, account, gas * fees.maxFeePerGas - spare, fees))
  )
    return later
  // The offer leaves room for fees to double. A wallet that cannot afford that may still afford the going rate.
  const affordable = min(fees.maxFeePerGas, spare / gas)
  if (affordable < market.going) return failTransaction(db, row, 'no-gas')
  // Likewise, a sponsor that may book no more may already have booked enough.
  const maxFeePerGas = (await coverCost(deps, row, gas * affordable))
    ? affordable
    : (row.granted - encodeCall(row.call).value) / gas
  if (maxFeePerGas < market.going) return failTransaction(db, row, 'fees-too-high')
  const attempt = await sign(deps, row, { call: row.call, nonce, gas, ...fees, maxFeePerGas })
  await changeTransaction(db, row, { state: 'sent', nonce, gas, attempts: [attempt] })
  return 'again'
}

/** Has the sponsor send the missing gas, once at most. True while that is on its way. */
async function awaitsTopUp(
  deps: WalletDeps,
  row: TransactionRow,
  account: Account,
  missing: bigint,
  fees: Fees,
): Promise<boolean> {
  const { db, keyring, now } = deps
  const topUp = await readTransaction(db, row.topUpId)
  if (topUp) return topUp.state !== 'failed' && (topUp.block === null || account.block < topUp.block)
  const grant = missing + TOP_UP_GAS * fees.maxFeePerGas
  if (row.sponsored || !deservesGas(row.call, account.usdt) || !(await canSponsor(deps, row.playerId, grant)))
    return false
  return db.transaction(async (tx) => {
    const [fresh] = await tx.select().from(transactions).where(eq(transactions.id, row.id)).for('update')
    if (fresh?.state !== 'queued' || fresh.topUpId !== null) return true
    const booked = await grantGas(deps, tx, row.playerId, grant)
    if (!booked) return false
    const topUpId = await queueTransaction(tx, {
      owner: { id: row.playerId, address: row.sender },
      sponsor: keyring.sponsorAddress,
      ...booked,
      call: { kind: 'send', token: 'pol', to: row.sender, amount: missing },
      queuedAt: new Date(now()),
      signBy: row.signBy ?? new Date(now() + TOP_UP_WITHIN_MS),
    })
    return changeTransaction(tx, row, { topUpId })
  })
}

/** Signs the same call at the same nonce for higher fees, if the fee cap and the wallet's POL allow it. */
export async function signReplacement(deps: WalletDeps, row: TransactionRow): Promise<boolean> {
  const { call, nonce, gas, attempts } = row
  if (nonce === null || gas === null || lostSponsor(deps, row)) return false
  const [market, account] = await Promise.all([readFees(deps.rpc), readAccount(deps.rpc, row.sender)])
  const fees = bumpFees(attempts, market, gas, account.pol - encodeCall(call).value)
  if (!fees || !(await coverCost(deps, row, gas * fees.maxFeePerGas))) return false
  const attempt = await sign(deps, row, { call, nonce, gas, ...fees })
  return changeTransaction(deps.db, row, { attempts: [...attempts, attempt], broadcastAt: null })
}

/** The operator has changed or removed the sponsor's key since this was queued. */
function lostSponsor({ keyring }: WalletDeps, row: TransactionRow): boolean {
  return row.sponsored && row.sender !== keyring.sponsorAddress
}

async function sign({ keyring, now }: WalletDeps, row: TransactionRow, unsigned: Unsigned): Promise<Attempt> {
  const raw = await keyring.signTransaction(row.sponsored ? 'sponsor' : row.playerId, unsigned)
  const { maxFeePerGas, maxPriorityFeePerGas } = unsigned
  return { hash: keccak256(raw), raw, maxFeePerGas, maxPriorityFeePerGas, signedAt: now() }
}

export async function readTransactionCount(
  rpc: Rpc,
  address: Address,
  tag: 'pending' | 'latest' | 'finalized',
): Promise<number> {
  return Number(BigInt(await rpc({ method: 'eth_getTransactionCount', params: [address, tag] })))
}
