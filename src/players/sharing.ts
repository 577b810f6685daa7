import { and, desc, eq, gt, gte, inArray, lte, type SQL, sql } from 'drizzle-orm'
import type { PgColumn } from 'drizzle-orm/pg-core'
import { isAmong } from '../db/columns.js'
import type { Db } from '../db/database.js'
import { type BetRow, bets } from '../db/schema/betting.js'
import { groups, type Share, shares } from '../db/schema/groups.js'
import { exclusions } from '../db/schema/safeguards.js'
import type { BetState } from '../domain/bet.js'
import type { Notice } from '../domain/notice.js'
import { ODDS_ONE } from '../domain/odds.js'
import { type Period, periodStart } from '../domain/record.js'
import { notifyMany } from '../jobs/outbox.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    /** For a group. A bet that is `open` and corrects nothing has just been placed. */
    'shared-bet': { playerId: number; betId: string; state: BetState; corrects?: BetState }
  }
}

const ofMember = (groupId: number, userId: number) =>
  and(eq(shares.groupId, groupId), eq(shares.userId, userId))

export const sharerIsNotOnBreak = (now: number): SQL =>
  sql`not exists (select from ${exclusions} where ${exclusions.userId} = ${shares.userId} and ${gt(exclusions.until, new Date(now))})`

/** The one rule of what a group may see: a member's bets from their opting in onwards, unless they are on a break. */
export const consented = (table: Record<'playerId' | 'placedAt', PgColumn>, now: number): SQL | undefined =>
  and(eq(shares.userId, table.playerId), gte(table.placedAt, shares.since), sharerIsNotOnBreak(now))

/** A second tap keeps the moment of the first. */
export async function startSharing(db: Db, share: Omit<Share, 'showsAmounts'>): Promise<void> {
  await db
    .insert(shares)
    .values(share)
    .onConflictDoUpdate({ target: [shares.groupId, shares.userId], set: { name: share.name } })
}

export async function stopSharing(db: Db, groupId: number, userId: number): Promise<void> {
  await db.delete(shares).where(ofMember(groupId, userId))
}

/** False for someone who is not sharing. */
export async function showAmounts(
  db: Db,
  groupId: number,
  userId: number,
  showsAmounts: boolean,
): Promise<boolean> {
  return (
    (await db.update(shares).set({ showsAmounts }).where(ofMember(groupId, userId)).returning()).length > 0
  )
}

/**
 * Queues the news for every group that wants it; `visibleBets` is checked again when it is sent. Call it in the
 * transaction that makes it true.
 */
export async function tellGroups(tx: Db, news: readonly Omit<Notice<'shared-bet'>, 'kind'>[]): Promise<void> {
  if (news.length === 0) return
  const betIds = news.map(({ betId }) => betId)
  const audience = await tx
    .select({
      chatId: groups.id,
      postsPlaced: groups.postsPlaced,
      playerId: bets.playerId,
      betId: bets.betId,
    })
    .from(bets)
    .innerJoin(shares, eq(shares.userId, bets.playerId))
    .innerJoin(groups, and(eq(groups.id, shares.groupId), lte(groups.minStake, bets.stake)))
    .where(isAmong(bets.betId, betIds))
  const posts = news.flatMap((item) => {
    const justPlaced = item.state === 'open' && !item.corrects
    return audience
      .filter(({ playerId, betId }) => playerId === item.playerId && betId === item.betId)
      .filter(({ postsPlaced }) => postsPlaced || !justPlaced)
      .map(({ chatId }) => ({ chatId, notice: { kind: 'shared-bet' as const, ...item } }))
  })
  await notifyMany(tx, posts)
}

/** Those of these bets that the group may still see: consent can end while a post waits. */
export function visibleBets(
  db: Db,
  groupId: number,
  betIds: readonly string[],
  now: number,
): Promise<{ bet: BetRow; share: Share }[]> {
  return db
    .select({ bet: bets, share: shares })
    .from(bets)
    .innerJoin(shares, consented(bets, now))
    .where(and(eq(shares.groupId, groupId), inArray(bets.betId, [...betIds])))
}

export interface Standing {
  userId: number
  name: string
  /** Returned for each unit staked, with twelve decimals like odds. */
  rate: bigint
  bets: number
  won: number
}

/** Members by return per unit staked. Void bets say nothing of skill, and are left out. */
export function standings(
  db: Db,
  groupId: number,
  period: Period,
  now: number,
  limit: number,
): Promise<Standing[]> {
  const rate =
    sql`div(sum(${bets.payout}) * ${sql.raw(String(ODDS_ONE))}, greatest(sum(${bets.stake}), 1))`.mapWith(
      BigInt,
    )
  const count = sql`count(*)`.mapWith(Number)
  return db
    .select({
      userId: shares.userId,
      name: shares.name,
      rate,
      bets: count,
      won: sql`count(*) filter (where ${bets.state} = 'won')`.mapWith(Number),
    })
    .from(shares)
    .innerJoin(bets, consented(bets, now))
    .where(
      and(
        eq(shares.groupId, groupId),
        inArray(bets.state, ['won', 'lost', 'cashed-out']),
        gte(bets.settledAt, periodStart(period, now)),
      ),
    )
    .groupBy(shares.userId, shares.name)
    .orderBy(desc(rate), desc(count), shares.name)
    .limit(limit)
}

/** The way out for someone who can no longer reach a group's own button. */
export async function stopAllSharing(db: Db, userId: number): Promise<void> {
  await db.delete(shares).where(eq(shares.userId, userId))
}
