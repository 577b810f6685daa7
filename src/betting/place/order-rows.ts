import { and, asc, eq, inArray, isNull, not, type SQL, sql } from 'drizzle-orm'
import type { Placement } from '../../chain/placements.js'
import { type Db, only } from '../../db/database.js'
import { bets, type OrderRow, orders, quotes } from '../../db/schema/betting.js'
import type { BetLeg } from '../../domain/bet.js'
import { combinedOdds } from '../../domain/odds.js'
import type { NotPlaced, OrderWait } from '../../domain/order.js'
import { sameSelection } from '../../domain/slip.js'
import { notify } from '../../jobs/outbox.js'
import { realSlip, restoreLegs } from '../../picks/slips.js'
import { findProposalOfCard } from '../../players/proposals.js'
import { tellGroups } from '../../players/sharing.js'
import { notifyCard } from '../../wallet/card-lifecycle.js'
import { BET_CARD } from './bet-card.js'

export const ORDER_WORKER = 'order'

/** The orders that are not yet known to be placed or not placed. */
export const ORDER_UNDECIDED: SQL = sql`not ${orders.final} and ${orders.state} in ('confirmed', 'signed')`

export function loadQuoteOrders(db: Db, quoteId: string): Promise<OrderRow[]> {
  return db.select().from(orders).where(eq(orders.quoteId, quoteId)).orderBy(asc(orders.id))
}

export async function hasUnfinishedOrders(db: Db, playerId: number): Promise<boolean> {
  return (await db.$count(orders, and(eq(orders.playerId, playerId), not(orders.final)))) > 0
}

/** Applies only if no other worker has moved the order on, sent it or handed it out since it was read. */
export async function changeOrder(
  db: Db,
  row: OrderRow,
  change: Partial<OrderRow>,
): Promise<OrderRow | undefined> {
  const unchanged = and(
    eq(orders.id, row.id),
    eq(orders.state, row.state),
    eq(orders.posts, row.posts),
    eq(orders.final, false),
    row.handedOutAt ? undefined : isNull(orders.handedOutAt),
  )
  return (await db.update(orders).set(change).where(unchanged).returning())[0]
}

/** A change that the player is told of. It commits together with its notice and with whatever `also` does. */
function announce(
  db: Db,
  row: OrderRow,
  change: Partial<OrderRow>,
  also?: (tx: Db) => Promise<unknown>,
): Promise<void> {
  return db.transaction(async (tx) => {
    if (!(await changeOrder(tx, row, change))) return
    await also?.(tx)
    await notifyCard(tx, BET_CARD, { id: row.quoteId, playerId: row.playerId })
    const reversed = (row.state === 'placed' || row.state === 'not-placed') && change.state !== row.state
    if (reversed)
      await notify(tx, row.playerId, { kind: 'bet-progress', quoteId: row.quoteId, corrects: true })
  })
}

export async function markWaiting(db: Db, row: OrderRow, waitingFor: OrderWait): Promise<void> {
  if (row.waitingFor !== waitingFor) await announce(db, row, { waitingFor })
}

/**
 * For unplaced orders that may have been signed and sent without a record. They are never signed or sent from now on,
 * and are followed on chain until they land or lapse.
 */
export async function markUnknown(db: Db, which?: SQL): Promise<void> {
  await db
    .update(orders)
    .set({
      state: 'signed',
      answered: true,
      posts: sql`greatest(${orders.posts}, 1)`,
      signedAt: sql`coalesce(${orders.signedAt}, ${orders.confirmedAt})`,
    })
    .where(and(inArray(orders.state, ['confirmed', 'signed']), not(orders.final), which))
}

/** Pass `final` only with proof that the signature was never sent, or can no longer be used. */
export function markNotPlaced(db: Db, row: OrderRow, reason: NotPlaced, final: boolean): Promise<void> {
  return announce(db, row, { state: 'not-placed', waitingFor: null, reason, final }, async (tx) => {
    // An agent's picks were never the slip's.
    if (await findProposalOfCard(tx, row.quoteId)) return
    const quote = only(await tx.select().from(quotes).where(eq(quotes.id, row.quoteId)))
    await restoreLegs(tx, realSlip(row.playerId), row.bet.legs, {
      legs: quote.bets.flatMap((bet) => bet.legs),
      mode: quote.mode,
    })
  })
}

/**
 * Ends an order that the bot has never sent. One that was handed out may have been signed and sent by others, so it stays
 * not yet known, with this reason beside it, until it lands or lapses.
 */
export function markUnsent(db: Db, row: OrderRow, reason: NotPlaced): Promise<void> {
  if (!row.handedOutAt) return markNotPlaced(db, row, reason, true)
  const neverToSend = { body: null, answered: true, posts: 1, signedAt: row.handedOutAt }
  return announce(db, row, { state: 'signed', waitingFor: 'unknown', reason, ...neverToSend })
}

export function markPlaced(db: Db, row: OrderRow, placement: Placement): Promise<void> {
  const { betId, hash, block } = placement
  const legs = row.bet.legs.map(({ comboBarred: _barred, ...leg }): BetLeg => {
    const odds = placement.legs.find((placed) => sameSelection(placed, leg))?.odds ?? leg.odds
    return { ...leg, odds, result: 'open' }
  })
  const { isFeeSponsored, relayerFeeAmount } = row.bet.order.clientData
  const fee = isFeeSponsored ? 0n : relayerFeeAmount
  const odds = combinedOdds(legs.map((leg) => leg.odds))
  return announce(
    db,
    row,
    { state: 'placed', waitingFor: null, reason: null, betId, hash, block },
    async (tx) => {
      if (row.betId !== betId) await forgetBet(tx, row)
      await tx
        .insert(bets)
        .values({
          playerId: row.playerId,
          betId,
          ownAddress: row.inOwnWallet ? row.bettor : null,
          legs,
          stake: placement.amount,
          fee,
          odds,
          hash,
          placedAt: row.confirmedAt,
        })
        // The index watcher may already have imported this bet.
        .onConflictDoUpdate({ target: [bets.betId, bets.playerId], set: { fee, hash } })
      if (row.betId === null) await tellGroups(tx, [{ playerId: row.playerId, betId, state: 'open' }])
    },
  )
}

/** For a bet whose block was reorganised away. Its signature can still be used, so the outcome is open again. */
export function markUnplaced(db: Db, row: OrderRow): Promise<void> {
  const change = { state: 'signed', waitingFor: 'unknown', betId: null, hash: null, block: null } as const
  return announce(db, row, change, (tx) => forgetBet(tx, row))
}

async function forgetBet(tx: Db, { playerId, betId }: OrderRow): Promise<void> {
  if (betId !== null) await tx.delete(bets).where(and(eq(bets.playerId, playerId), eq(bets.betId, betId)))
}

/** Whether `markUnsent` has left it to land or lapse. */
export function isWithheld(row: OrderRow): row is OrderRow & { reason: NotPlaced } {
  return row.state === 'signed' && row.reason !== null && row.reason.kind !== 'rejected'
}

/** Whether the bot is still trying to have it placed. */
export const isUnderWay = (row: OrderRow): boolean =>
  row.state === 'confirmed' || (row.state === 'signed' && !isWithheld(row))
