import type { Address } from 'viem'
import { readAccount } from '../chain/account.js'
import { estimateGas, firstFees, readFees } from '../chain/fees.js'
import type { Rpc } from '../chain/rpc.js'
import { type Db, only } from '../db/database.js'
import { type TransactionRow, transactions } from '../db/schema/wallets.js'
import { max, type Stake, toWholeUnits, WEI_PER_UNIT } from '../domain/amount.js'
import type { Origin, Transfer } from '../domain/transaction.js'
import { enqueue } from '../jobs/worker.js'
import { TRANSACTION_WORKER } from './transaction-rows.js'

/** If no bot has signed it by then, it is dropped. */
export const SPONSOR_WITHDRAWAL_LIFE_MS = 10 * 60_000

export type SponsorWithdrawal =
  | { kind: 'queued'; id: number; amount: bigint }
  | { kind: 'too-much'; available: bigint }
  | { kind: 'would-revert' | 'fees-too-high' }

/** Puts a transfer of POL in the sponsor's queue, so that it cannot take the nonce of a player's claim. */
export async function queueSponsorWithdrawal(
  { db, rpc, now }: { db: Db; rpc: Rpc; now(): number },
  sponsor: {
    address: Address
    sign(order: Pick<TransactionRow, 'call' | 'signBy'> & { afterBlock: bigint }): Promise<Origin>
  },
  { to, typed }: { to: Address; typed: Stake },
): Promise<SponsorWithdrawal> {
  const transfer = (amount: bigint): Transfer => ({ kind: 'send', token: 'pol', to, amount })
  const [{ pol, block }, market] = await Promise.all([readAccount(rpc, sponsor.address), readFees(rpc)])
  if (pol === 0n) return { kind: 'too-much', available: 0n }
  const gas = await estimateGas(rpc, sponsor.address, transfer(1n))
  if (gas === undefined) return { kind: 'would-revert' }
  const fees = firstFees(market, gas)
  if (!fees) return { kind: 'fees-too-high' }
  const spare = max(pol - gas * fees.maxFeePerGas, 0n)
  const available = toWholeUnits(spare)
  const amount = typed === 'max' ? available : typed * WEI_PER_UNIT
  if (amount === 0n || amount > available) return { kind: 'too-much', available }

  const order = { call: transfer(amount), signBy: new Date(now() + SPONSOR_WITHDRAWAL_LIFE_MS) }
  const origin = await sponsor.sign({ ...order, afterBlock: block })
  const row = { ...order, origin, sender: sponsor.address, sponsored: true, queuedAt: new Date(now()) }
  return db.transaction(async (tx) => {
    const { id } = only(await tx.insert(transactions).values(row).returning({ id: transactions.id }))
    await enqueue(tx, TRANSACTION_WORKER, id)
    return { kind: 'queued', id, amount }
  })
}
