import { and, eq, sql } from 'drizzle-orm'
import { paymentsIn } from '../chain/payouts.js'
import { readReceipt } from '../chain/receipts.js'
import type { Db } from '../db/database.js'
import type { Duty } from '../db/duty.js'
import { notify, notifyConfirmed } from '../db/outbox.js'
import { bets, type ClaimRow, claims } from '../db/schema/betting.js'
import { sum } from '../domain/amount.js'
import type { TapOutcome } from '../domain/card.js'
import { findPlayer, type Player } from '../players/players.js'
import { grantGas } from '../wallet/sponsor.js'
import { queueTransaction, readTransaction } from '../wallet/transactions.js'
import { lockWallet } from '../wallet/wallet.js'
import { betsWithIds, findBets } from './bet-lists.js'
import type { BettingDeps } from './betting.js'
import { findHeldBets } from './results.js'
import { settleFromChain } from './settle-from-chain.js'

const POLL_MS = 500

export type ClaimConfirmation =
  | TapOutcome
  /** The card is too old, one of its bets has been claimed since, or the sponsor will no longer pay. Given to one tap only. */
  | { kind: 'expired'; betIds: string[] }

export async function findClaim(db: Db, playerId: number, id: string): Promise<ClaimRow | undefined> {
  const [claim] = await db
    .select()
    .from(claims)
    .where(and(eq(claims.id, id), eq(claims.playerId, playerId)))
  return claim
}

/** The player's tap on Confirm claim. One transaction takes the card and its bets, and queues the call. */
export function confirmClaim(
  deps: BettingDeps,
  player: Player,
  card: { claimId: string; messageId: number | undefined },
): Promise<ClaimConfirmation> {
  const { db, keyring, now } = deps
  return db.transaction(async (tx): Promise<ClaimConfirmation> => {
    await lockWallet(tx, player.id)
    const claim = await findClaim(tx, player.id, card.claimId)
    if (!claim) return { kind: 'unknown' }
    if (claim.state !== 'open') return { kind: claim.state === 'dropped' ? 'outdated' : 'already-confirmed' }

    const betIds = claim.items.map((item) => item.betId)
    const taken = (await findBets(tx, player.id, betIds)).some((bet) => bet.paid || bet.claimId !== null)
    const { sponsoredGas } = claim
    const sponsor = sponsoredGas === null ? undefined : keyring.sponsorAddress
    const stale = taken || now() >= claim.expiresAt.getTime()
    const grant =
      !stale && sponsor && sponsoredGas !== null
        ? await grantGas(deps, tx, player.id, sponsoredGas)
        : undefined
    if (stale || (sponsoredGas !== null && !grant)) {
      await tx.update(claims).set({ state: 'dropped' }).where(eq(claims.id, claim.id))
      return { kind: 'expired', betIds }
    }
    const transactionId = await queueTransaction(tx, {
      owner: player,
      sponsor,
      ...grant,
      call: { kind: 'claim', betIds },
      queuedAt: new Date(now()),
    })
    await tx.update(bets).set({ claimId: claim.id }).where(betsWithIds(player.id, betIds))
    await tx
      .update(claims)
      .set({ state: 'sending', transactionId, messageId: card.messageId ?? null })
      .where(eq(claims.id, claim.id))
    await notifyConfirmed(tx, player.id, card.messageId, { kind: 'claim-progress', claimId: claim.id })
    return { kind: 'confirmed' }
  })
}

export function cancelClaim(
  db: Db,
  playerId: number,
  id: string,
): Promise<'cancelled' | 'already-confirmed'> {
  return db.transaction(async (tx) => {
    await lockWallet(tx, playerId)
    const claim = await findClaim(tx, playerId, id)
    if (claim?.state === 'open') await tx.update(claims).set({ state: 'dropped' }).where(eq(claims.id, id))
    return !claim || claim.state === 'open' || claim.state === 'dropped' ? 'cancelled' : 'already-confirmed'
  })
}

/** Waits for a claim's transaction to be final, and books what its receipt paid. */
export function claimDuty(deps: BettingDeps): Duty {
  const { db, rpc } = deps
  const sending = sql`${claims.state} = 'sending'`
  return {
    name: 'claim',
    table: claims,
    pending: sending,
    async advance(id) {
      const [claim] = await db.select().from(claims).where(eq(claims.id, id))
      const transaction = claim && (await readTransaction(db, claim.transactionId))
      if (!claim || (transaction?.state !== 'done' && transaction?.state !== 'failed')) return POLL_MS
      const receipt =
        transaction.state === 'done' && transaction.hash ? await readReceipt(rpc, transaction.hash) : null
      if (receipt === undefined) return POLL_MS
      const player = await findPlayer(db, claim.playerId)
      const payments = paymentsIn(receipt?.logs ?? [], player?.address ?? transaction.sender)
      // A claim can pay a bet before its result has been noticed, and a paid bet must not show as open.
      const paidEarly = and(betsWithIds(claim.playerId, [...payments.keys()]), eq(bets.state, 'open'))
      await settleFromChain(deps, await findHeldBets(db, paidEarly), payments)

      await db.transaction(async (tx) => {
        const outcome = receipt
          ? ({ state: 'paid', paid: sum([...payments.values()]) } as const)
          : ({ state: 'failed' } as const)
        const ended = await tx
          .update(claims)
          .set(outcome)
          .where(and(eq(claims.id, id), sending))
          .returning()
        if (ended.length === 0) return
        for (const { betId } of claim.items) {
          const payout = payments.get(betId)
          const change = payout === undefined ? { claimId: null } : { paid: true, payout }
          await tx
            .update(bets)
            .set(change)
            .where(betsWithIds(claim.playerId, [betId]))
        }
        await notify(tx, claim.playerId, { kind: 'claim-progress', claimId: id })
      })
      return POLL_MS
    },
  }
}

export async function moveClaimCard(db: Db, claimId: string, messageId: number): Promise<void> {
  await db.update(claims).set({ messageId }).where(eq(claims.id, claimId))
}
