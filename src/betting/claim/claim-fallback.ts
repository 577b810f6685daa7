import { and, eq } from 'drizzle-orm'
import type { Address } from 'viem'
import { readTransactionCount } from '../../chain/nonces.js'
import { type Payout, readPayouts } from '../../chain/payouts.js'
import type { Db } from '../../db/database.js'
import { bets, type ClaimRow, claims } from '../../db/schema/betting.js'
import type { TransactionRow } from '../../db/schema/wallets.js'
import { DAY_MS } from '../../domain/durations.js'
import { asUnauthentic } from '../../domain/tampered-error.js'
import { betsClaimedBy, type TransactionFailure } from '../../domain/transaction.js'
import { lockWallet, type Owner } from '../../players/wallet-lock.js'
import { notifyCard } from '../../wallet/card-lifecycle.js'
import { gasFor } from '../../wallet/gas.js'
import { queueTransaction, readTransaction } from '../../wallet/transaction-rows.js'
import { lostSponsor, SPONSOR_PATIENCE_MS } from '../../wallet/transaction-signing.js'
import type { BettingDeps } from '../deps.js'
import { CLAIM_CARD } from './claim-card.js'

/* What happens to a claim that the sponsor cannot send. Two transactions for one bet are safe: the pool pays it once. */

/** The sponsor gets time to re-price one that it has sent. */
const SENT_PATIENCE_MS = 60_000

const RELEASE_BETS_AFTER_MS = 120_000

const SPONSORS_OWN_FAILURES: readonly (TransactionFailure | null)[] = [
  'no-gas',
  'fees-too-high',
  'cancelled',
  'too-late',
]

/** The transaction that carries a claim. A batched claim has got as far as its batch has. */
async function batchOrSelf(db: Db, row: TransactionRow): Promise<TransactionRow> {
  return (row.state === 'batched' && (await readTransaction(db, row.batchId))) || row
}

export async function sponsorHasFailed({ db, now }: BettingDeps, row: TransactionRow): Promise<boolean> {
  const { state, unknownBecause, missingSince } = await batchOrSelf(db, row)
  if (!row.sponsored || unknownBecause || missingSince) return false
  const waitedMs = now() - row.queuedAt.getTime()
  if (state === 'queued') return waitedMs > SPONSOR_PATIENCE_MS
  return state === 'sent' ? waitedMs > SENT_PATIENCE_MS : SPONSORS_OWN_FAILURES.includes(row.failure)
}

/**
 * A former sponsor key's transaction can be neither re-priced nor cancelled, so it may never be mined. Its claim is
 * over once the chain shows that it has not been, and that its bets have nothing left to pay into this wallet.
 */
export async function isAbandonedForGood(
  deps: BettingDeps,
  owner: Address,
  row: TransactionRow,
): Promise<boolean> {
  if (!lostSponsor(deps, row)) return false
  const { db, rpc } = deps
  const claimed = betsClaimedBy(row).map((betId) => ({ betId, owner }))
  if ([...(await readPayouts(rpc, claimed, 'finalized')).values()].some(mayStillPay)) return false
  // The nonce is read last. If it is unspent, whatever paid those bets was another transaction.
  const { state, sender, nonce } = await batchOrSelf(db, row)
  return state === 'sent' && nonce !== null && (await readTransactionCount(rpc, sender, 'latest')) <= nonce
}

function mayStillPay(payout: Payout): boolean {
  return payout.kind === 'due' ? payout.amount > 0n : payout.kind === 'unsettled' && !payout.moved
}

/** Queues the claim from the player's own wallet, if its card said so and the wallet has the POL. */
export async function claimWithOwnPol(
  deps: BettingDeps,
  owner: Owner,
  claim: ClaimRow,
  sponsored: TransactionRow,
): Promise<boolean> {
  const { call } = sponsored
  if ((await deps.signer.mayClaimWithOwnPol(claim).catch(asUnauthentic)) !== true) return false
  if ((await gasFor(deps, owner, call, { ownOnly: true })).kind !== 'own') return false
  await deps.db.transaction(async (tx) => {
    await lockWallet(tx, owner.id)
    const unchanged = and(
      eq(claims.id, claim.id),
      eq(claims.state, 'sending'),
      eq(claims.transactionId, sponsored.id),
    )
    if ((await tx.$count(claims, unchanged)) === 0) return
    const origin = { kind: 'claim', id: claim.id } as const
    const transactionId = await queueTransaction(tx, { owner, call, origin, queuedAt: new Date(deps.now()) })
    await tx.update(claims).set({ transactionId }).where(unchanged)
    await notifyCard(tx, CLAIM_CARD, claim)
  })
  return true
}

/** Lets /claim offer the bets again while the sponsor's transaction is stuck, as it may be for an auto-claim. */
export async function releaseBetsIfOverdue(
  { db, now }: BettingDeps,
  claim: ClaimRow,
  sponsored: TransactionRow,
): Promise<void> {
  if (now() - sponsored.queuedAt.getTime() < RELEASE_BETS_AFTER_MS) return
  await db
    .update(bets)
    .set({ claimId: null, autoClaimAt: new Date(now() + DAY_MS) })
    .where(and(eq(bets.playerId, claim.playerId), eq(bets.claimId, claim.id)))
}
