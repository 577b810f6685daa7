import { and, eq, inArray, not, sql } from 'drizzle-orm'
import type { Db } from '../../db/database.js'
import type { CashoutRow } from '../../db/schema/betting.js'
import { cashouts } from '../../db/schema/betting.js'
import { dropOpenCards } from '../../wallet/card-lifecycle.js'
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

/** Applies only if nobody has moved the row on, or sent it, since it was read. */
export async function changeCashout(
  db: Db,
  row: CashoutRow,
  change: Partial<CashoutRow>,
): Promise<CashoutRow | undefined> {
  const unchanged = and(eq(cashouts.id, row.id), eq(cashouts.state, row.state), eq(cashouts.posts, row.posts))
  return (await db.update(cashouts).set(change).where(unchanged).returning())[0]
}
