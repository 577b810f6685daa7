import { and, asc, eq, gt, gte, isNull, or, sql } from 'drizzle-orm'
import type { Address } from 'viem'
import { estimateGas, type Market } from '../chain/fees.js'
import { readPayouts } from '../chain/payouts.js'
import { RpcOutageError } from '../chain/rpc.js'
import { type Db, isDatabaseOutage } from '../db/database.js'
import { type TransactionRow, transactions, wallets } from '../db/schema/wallets.js'
import { max, min } from '../domain/amount.js'
import { POLYGON } from '../domain/networks.js'
import { betsClaimedBy } from '../domain/transaction.js'
import { enqueue } from '../jobs/worker.js'
import type { WalletDeps } from './deps.js'
import { feeWithHeadroom } from './gas.js'
import { listOverCap } from './sponsor.js'
import { claimsInLineWith, isSponsoredClaim } from './sponsor-queue.js'
import { readTransaction, TRANSACTION_WORKER } from './transaction-rows.js'

/** The gas limit that one bet usually adds. It gives the first guess at a batch's size, which an estimate then checks. */
const GAS_PER_BET = 77_000n

/** The most bets in a batch, however low the fees are, since the signer locks all of its members' wallets at once. */
const MAX_BETS = 50

/** What the chain said when the sponsor's turn came. `balance` is the sponsor's, in wei. */
interface Turn {
  nonce: number
  market: Market
  balance: bigint
}

/**
 * Has the claim whose turn it is signed in one transaction with those that wait behind it. False if it must go alone:
 * nothing else waits or fits, or it is itself in doubt. A claim that is left out gets its own turn, and its verdict there.
 */
export async function signAsBatch(deps: WalletDeps, first: TransactionRow, turn: Turn): Promise<boolean> {
  if (!isSponsoredClaim(first) || turn.market.going > POLYGON.fees.feeCap) return false
  try {
    return await signLargestBatch(deps, first, await listPayableClaims(deps, first), turn)
  } catch (error) {
    if (error instanceof RpcOutageError || isDatabaseOutage(error)) throw error
    // The fault may lie in another player's rows, which must not hold up this claim.
    deps.log.warn({ error, id: first.id }, 'a batch of claims could not be made, so one goes alone')
    return false
  }
}

async function signLargestBatch(
  deps: WalletDeps,
  first: TransactionRow,
  payable: readonly TransactionRow[],
  { nonce, market, balance }: Turn,
): Promise<boolean> {
  const budget = min(POLYGON.fees.costCap, balance)
  // As for one player's claim, the budget must still be enough if fees rise by half.
  const gasLimit = budget / max(market.going, feeWithHeadroom(market))
  let mostBets = Math.min(Number(gasLimit / GAS_PER_BET), await readMostBets(deps.db, first))
  let candidates = payable
  for (;;) {
    const members = takeThoseThatFit(candidates, mostBets)
    if (members.length < 2 || members[0]?.id !== first.id) return false
    const betIds = members.flatMap(betsClaimedBy)
    const gas = await estimateGas(deps.rpc, first.sender, { kind: 'claim', betIds })
    if (gas === undefined || gas > gasLimit) {
      // Halving a batch that would revert closes in on the claim at fault, which ends up alone.
      mostBets =
        gas === undefined ? Math.floor(betIds.length / 2) : Number((BigInt(betIds.length) * gasLimit) / gas)
      continue
    }
    // Hold back a ninth of the budget for re-pricing: a node takes a replacement only if it offers a tenth more.
    const maxFeePerGas = max(market.going, min(market.maxFeePerGas, (budget * 8n) / 9n / gas))
    let leftOut = (await listOverCap(deps, members, gas * maxFeePerGas)).map(({ id }) => id)
    if (leftOut.length === 0) {
      const { maxPriorityFeePerGas } = market
      const signing = await deps.signer.signClaimBatch(members, {
        nonce,
        gas,
        maxFeePerGas,
        maxPriorityFeePerGas,
      })
      if (signing.kind === 'signed') {
        await enqueue(deps.db, TRANSACTION_WORKER, signing.batchId)
        return true
      }
      leftOut = signing.memberIds
    }
    candidates = candidates.filter(({ id }) => !leftOut.includes(id))
  }
}

/**
 * A batch can revert for a reason that no dry run shows, and the same one would then be paid for again and again. So
 * a claim whose batch has reverted leads one of half the size, until it goes alone.
 */
async function readMostBets(db: Db, first: TransactionRow): Promise<number> {
  const last = await readTransaction(db, first.batchId)
  return last?.failure === 'reverted'
    ? Math.min(Math.ceil(betsClaimedBy(last).length / 2), MAX_BETS)
    : MAX_BETS
}

/** Oldest first. A bet can be on two claims, if the first was overdue, and the pool would refuse to pay it twice. */
function takeThoseThatFit(candidates: readonly TransactionRow[], mostBets: number): TransactionRow[] {
  const taken = new Set<string>()
  return candidates.filter((row) => {
    const betIds = betsClaimedBy(row)
    if (taken.size + betIds.length > mostBets || betIds.some((betId) => taken.has(betId))) return false
    for (const betId of betIds) taken.add(betId)
    return true
  })
}

/** The oldest waiting claims of which the pool would pay every bet now. The chain is not asked about a lone one. */
async function listPayableClaims(
  { db, rpc, now }: WalletDeps,
  first: TransactionRow,
): Promise<TransactionRow[]> {
  const inTime = or(isNull(transactions.signBy), gt(transactions.signBy, new Date(now())))
  const waiting = await db
    .select({
      row: transactions,
      owner: sql<Address>`coalesce(${transactions.ownAddress}, ${wallets.address})`,
    })
    .from(transactions)
    .innerJoin(wallets, eq(wallets.playerId, transactions.playerId))
    .where(and(claimsInLineWith(first), gte(transactions.id, first.id), inTime))
    .orderBy(asc(transactions.id))
    .limit(MAX_BETS)
  if (waiting.length < 2) return []
  const payouts = await readPayouts(
    rpc,
    waiting.flatMap(({ row, owner }) => betsClaimedBy(row).map((betId) => ({ betId, owner }))),
  )
  return waiting
    .map(({ row }) => row)
    .filter((row) => betsClaimedBy(row).every((betId) => payouts.get(betId)?.kind === 'due'))
}
