import { and, eq, inArray, isNull, not, sql } from 'drizzle-orm'
import type { Db } from '../../db/database.js'
import type { CashoutRow } from '../../db/schema/betting.js'
import { cashouts } from '../../db/schema/betting.js'
import type { CashoutFailure } from '../../domain/cashout.js'
import { notify } from '../../jobs/outbox.js'
import { dropOpenCards, notifyCard } from '../../wallet/card-lifecycle.js'
import { CASHOUT_CARD } from './cashout-card.js'

export const CASHOUT_WORKER = 'cashout'

/** Whether this bot has sold the bet or is selling it. */
export async function isSelling(db: Db, playerId: number, betId: string): Promise<boolean> {
  const selling = inArray(cashouts.state, ['confirmed', 'signed', 'paid'])
  return (
    (await db.$count(cashouts, and(eq(cashouts.playerId, playerId), eq(cashouts.betId, betId), selling))) > 0
  )
}

export async function hasUnfinishedCashouts(db: Db, playerId: number): Promise<boolean> {
  return (await db.$count(cashouts, and(eq(cashouts.playerId, playerId), not(cashouts.final)))) > 0
}

export function dropOffers(tx: Db, playerId: number, betId: string): Promise<void> {
  return dropOpenCards(tx, CASHOUT_CARD, playerId, eq(cashouts.betId, betId))
}

/** After a restore, when any unfinished cash-out may have been signed and sent. The chain then settles each. */
export async function markCashoutsUnknown(db: Db): Promise<void> {
  await db
    .update(cashouts)
    .set({ state: 'signed', answered: true, posts: sql`greatest(${cashouts.posts}, 1)` })
    .where(inArray(cashouts.state, ['confirmed', 'signed']))
}

/** Applies only if nobody has moved the row on, sent it or handed it out since it was read. */
export async function changeCashout(
  db: Db,
  row: CashoutRow,
  change: Partial<CashoutRow>,
): Promise<CashoutRow | undefined> {
  const unchanged = and(
    eq(cashouts.id, row.id),
    eq(cashouts.state, row.state),
    eq(cashouts.posts, row.posts),
    row.handedOutAt ? undefined : isNull(cashouts.handedOutAt),
  )
  return (await db.update(cashouts).set(change).where(unchanged).returning())[0]
}

/** A change that the player is told of. It commits together with its notice and with whatever `also` does. */
export function announceCashout(
  db: Db,
  row: CashoutRow,
  change: Partial<CashoutRow>,
  also?: (tx: Db) => Promise<unknown>,
): Promise<void> {
  return db.transaction(async (tx) => {
    if (!(await changeCashout(tx, row, change))) return
    await also?.(tx)
    await notifyCard(tx, CASHOUT_CARD, row)
    if (row.state === 'failed' && change.state === 'paid')
      await notify(tx, row.playerId, { kind: 'cashout-progress', cashoutId: row.id, corrects: true })
  })
}

/** Pass `final` only with proof that the signature was never sent, or can no longer be used. */
export function failCashout(db: Db, row: CashoutRow, failure: CashoutFailure, final: boolean): Promise<void> {
  return announceCashout(db, row, { state: 'failed', failure, final })
}

/** Ends a cash-out that the bot has never sent. If it was handed out, the chain is watched until its order lapses. */
export function failUnsent(db: Db, row: CashoutRow, failure: CashoutFailure): Promise<void> {
  return failCashout(db, row, failure, row.handedOutAt === null)
}
