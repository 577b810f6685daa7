import { and, eq, inArray, ne, or } from 'drizzle-orm'
import { isAmong } from '../db/columns.js'
import type { Db } from '../db/database.js'
import { groups, type Share, shares } from '../db/schema/groups.js'
import { playBets } from '../db/schema/play.js'
import type { ListedBet, Result } from '../domain/bet.js'
import { notifyMany } from '../jobs/outbox.js'
import { consented } from '../players/sharing.js'
import { toListedBet } from './play-bet-lists.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    /** For a group. A bet that is `open` has just been placed. */
    'shared-play-bet': { playerId: number; betId: string; state: Result }
  }
}

/** Queues the news of these bets, as they now stand, for every group that wants it. A group's minimum stake is in USDT, and does not apply. */
export async function tellGroupsOfPlayBets(tx: Db, betIds: readonly number[]): Promise<void> {
  const audience = await tx
    .select({ chatId: groups.id, id: playBets.id, playerId: playBets.playerId, state: playBets.state })
    .from(playBets)
    .innerJoin(shares, eq(shares.userId, playBets.playerId))
    .innerJoin(groups, eq(groups.id, shares.groupId))
    .where(and(isAmong(playBets.id, betIds), or(ne(playBets.state, 'open'), eq(groups.postsPlaced, true))))
    .orderBy(playBets.id)
  await notifyMany(
    tx,
    audience.map(({ chatId, id, ...news }) => ({
      chatId,
      notice: { kind: 'shared-play-bet', betId: String(id), ...news },
    })),
  )
}

/** Those of these bets that the group may still see: consent can end while a post waits. */
export async function visiblePlayBets(
  db: Db,
  groupId: number,
  betIds: readonly string[],
  now: number,
): Promise<{ bet: ListedBet; share: Share }[]> {
  const rows = await db
    .select({ bet: playBets, share: shares })
    .from(playBets)
    .innerJoin(shares, consented(playBets, now))
    .where(and(eq(shares.groupId, groupId), inArray(playBets.id, betIds.map(Number))))
  return rows.map(({ bet, share }) => ({ bet: toListedBet(bet), share }))
}
