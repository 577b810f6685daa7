import { and, asc, eq } from 'drizzle-orm'
import { encodeCall } from '../chain/encode-call.js'
import { bumpFees, cancelGas, type Market, readFees } from '../chain/fees.js'
import { type FeeAccount, readFeeAccount } from '../chain/other-networks.js'
import { type TransactionRow, transactions } from '../db/schema/wallets.js'
import { asUnauthentic } from '../domain/tampered-error.js'
import { type Fees, networkOf } from '../domain/transaction.js'
import { type StepResult, wait } from '../jobs/worker.js'
import type { WalletDeps } from './deps.js'
import { coverCost } from './sponsor.js'
import { readTopUp, requestTopUp } from './top-ups.js'
import { changeAndRedraw, failTransaction, IN_PLAY, ofSameSender } from './transaction-rows.js'
import { lostSponsor } from './transaction-signing.js'

/** How long after a top-up that failed another is asked for. */
const TOP_UP_AGAIN_MS = 60_000

/** One that cannot be re-priced for this long is cancelled even if nothing waits for it, so that its card gets an end. */
const GIVE_UP_AFTER_MS = { sponsored: 2 * 60_000, own: 30 * 60_000 }

interface Stuck {
  row: TransactionRow
  market: Market
  account: FeeAccount
  /** Its last offer, or its tip, is under the going rate. Otherwise it is only slow. */
  underpriced: boolean
}

/**
 * For a transaction that has not been mined in a while, and so holds up its sender's queue. In order of preference it
 * is re-priced, topped up so that it can be, or cancelled.
 */
export async function unstick(deps: WalletDeps, row: TransactionRow): Promise<StepResult> {
  const { db, rpc, signer } = deps
  const later = wait(deps.timings.stuckTransactionPoll)
  const refusal = await signer.checkTransaction(row).catch(asUnauthentic)
  if (refusal === 'changed' || (lostSponsor(deps, row) && refusal !== 'unauthentic')) return later
  const network = networkOf(row.call)
  const [market, account] = await Promise.all([
    readFees(rpc, network.fees),
    readFeeAccount(rpc, network, row.sender),
  ])
  const last = row.attempts.at(-1)
  const underpriced =
    !last || last.maxFeePerGas < market.going || last.maxPriorityFeePerGas < market.maxPriorityFeePerGas
  const stuck = { row, market, account, underpriced }
  const [behind] = await db
    .select()
    .from(transactions)
    .where(and(ofSameSender(row), eq(transactions.state, 'queued'), IN_PLAY))
    .orderBy(asc(transactions.id))
    .limit(1)

  if (!refusal) {
    const [gas, { value }] = [row.gas ?? 0n, encodeCall(row.call)]
    const fees = nextFees(stuck, gas, account.coin - value)
    if (fees && (await coverCost(deps, row, gas * fees.maxFeePerGas)))
      return (await signer.signReplacement(row, fees)) ? later : 'again'
    if (underpriced && (await awaitsTopUp(deps, stuck, row, gas, value))) return later
    if (underpriced) await showShortfall(deps, stuck, gas, value)
    const overdue = deps.now() - (last?.signedAt ?? 0) > GIVE_UP_AFTER_MS[row.sponsored ? 'sponsored' : 'own']
    if (!overdue && !(underpriced && (row.sponsored || behind))) return later
  }

  // The sponsor's caps do not apply: a cancellation is small, and everybody else's claims wait for it.
  const fees = nextFees(stuck, cancelGas(row), account.coin)
  if (!fees && refusal === 'unauthentic') return failTransaction(db, row, refusal)
  if (!fees) {
    if (behind) await awaitsTopUp(deps, stuck, behind, cancelGas(row), 0n)
    return later
  }
  const unsigned = await signer.signCancellation(row, fees).catch(asUnauthentic)
  return unsigned === 'unauthentic' ? failTransaction(db, row, unsigned) : 'again'
}

/**
 * Fees within the budget that replace the last attempt. Undefined if they would still be under the going rate: such an
 * attempt would not be mined, and the next one would have to outbid it.
 */
function nextFees({ row, market, underpriced }: Stuck, gas: bigint, budget: bigint): Fees | undefined {
  const fees = bumpFees(row.attempts, market, gas, budget, networkOf(row.call).fees)
  return fees && (!underpriced || fees.maxFeePerGas >= market.going) ? fees : undefined
}

/** Asks the sponsor for the POL to replace the stuck transaction, on behalf of `wanted`. True while that is on its way. */
async function awaitsTopUp(
  deps: WalletDeps,
  stuck: Stuck,
  wanted: TransactionRow,
  gas: bigint,
  value: bigint,
): Promise<boolean> {
  const { account, market } = stuck
  const topUp = await readTopUp(deps, wanted, account)
  if (topUp?.state === 'coming') return true
  if (topUp?.state === 'failed' && topUp.ageMs < TOP_UP_AGAIN_MS) return false
  const missing = findShortfall(stuck, gas, value)
  return missing > 0n && requestTopUp(deps, wanted, account, missing, market)
}

/** What the sender lacks for a replacement. Zero or less if its balance is not what stops one. */
function findShortfall(stuck: Stuck, gas: bigint, value: bigint): bigint {
  const fees = nextFees(stuck, gas, networkOf(stuck.row.call).fees.costCap)
  return fees ? gas * fees.maxFeePerGas + value - stuck.account.coin : 0n
}

/** Has the card say, once, how much of the network's coin would get it moving. */
async function showShortfall({ db }: WalletDeps, stuck: Stuck, gas: bigint, value: bigint): Promise<void> {
  const shortOf = findShortfall(stuck, gas, value)
  if (shortOf > 0n && !stuck.row.sponsored && stuck.row.shortOf === null)
    await changeAndRedraw(db, stuck.row, { shortOf })
}
