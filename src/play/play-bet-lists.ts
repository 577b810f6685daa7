import { and, asc, desc, eq, gte, inArray, ne, type SQL, sql } from 'drizzle-orm'
import { type Db, only } from '../db/database.js'
import { type PlayBet, playBets } from '../db/schema/play.js'
import type { BetCounts, BetTab, ListedBet } from '../domain/bet.js'

/** Points are paid with the result, so nothing is ever left to claim. */
const TABS: Record<BetTab, SQL> = {
  open: eq(playBets.state, 'open'),
  claimable: sql`false`,
  settled: ne(playBets.state, 'open'),
}

export function toListedBet(bet: PlayBet): ListedBet {
  return { ...bet, betId: String(bet.id), fee: 0n, paid: true }
}

const selectBets = (db: Db, playerId: number, matching?: SQL) =>
  db
    .select()
    .from(playBets)
    .where(and(eq(playBets.playerId, playerId), matching))

export async function countPlayBets(db: Db, playerId: number): Promise<BetCounts> {
  const count = (tab: BetTab): SQL<number> => sql`count(*) filter (where ${TABS[tab]})`.mapWith(Number)
  const counts = await db
    .select({ open: count('open'), settled: count('settled') })
    .from(playBets)
    .where(eq(playBets.playerId, playerId))
  return { ...only(counts), claimable: 0, toClaim: 0n }
}

/** Newest first. */
export async function listPlayBets(
  db: Db,
  playerId: number,
  tab: BetTab,
  range: { offset: number; limit: number },
): Promise<ListedBet[]> {
  return (
    await selectBets(db, playerId, TABS[tab])
      .orderBy(desc(playBets.id))
      .offset(range.offset)
      .limit(range.limit)
  ).map(toListedBet)
}

export async function findPlayBets(
  db: Db,
  playerId: number,
  betIds: readonly string[],
): Promise<ListedBet[]> {
  const ids = betIds.map(Number).filter(Number.isSafeInteger)
  return (await selectBets(db, playerId, inArray(playBets.id, ids))).map(toListedBet)
}

export async function listBetsOfCard(db: Db, playerId: number, cardId: string): Promise<ListedBet[]> {
  return (await selectBets(db, playerId, eq(playBets.cardId, cardId)).orderBy(asc(playBets.position))).map(
    toListedBet,
  )
}

/** In the order in which they were settled. */
export async function playBetsSettledSince(db: Db, playerId: number, since: Date): Promise<ListedBet[]> {
  return (
    await selectBets(db, playerId, gte(playBets.settledAt, since)).orderBy(
      asc(playBets.settledAt),
      asc(playBets.id),
    )
  ).map(toListedBet)
}

/** Oldest first. */
export async function allPlayBets(db: Db, playerId: number): Promise<ListedBet[]> {
  return (await selectBets(db, playerId).orderBy(asc(playBets.id))).map(toListedBet)
}
