import { and, eq, gt, inArray, lte, type SQL, sql } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { shares } from '../db/schema/groups.js'
import { playBets, type Season, seasonBets, seasonPlaces } from '../db/schema/play.js'
import { chunk } from '../domain/chunk.js'
import { POINT_STEP } from '../domain/points.js'
import { sharerIsNotOnBreak } from '../players/sharing.js'

const ROWS_PER_INSERT = 1_000

const STEP = sql.raw(String(POINT_STEP))

/** What a settled bet has won or lost on the part of its stake that counts. Only bets move a table, so top-ups never do. */
export const COUNTED_PROFIT: SQL = sql`div(${playBets.payout} * ${seasonBets.counted}, ${playBets.stake} * ${STEP}) * ${STEP} - ${seasonBets.counted}`

export interface SeasonRow {
  userId: number
  name: string
  profit: bigint
  /** Those that were won or lost. */
  bets: number
  won: number
}

export interface RankedRow extends SeasonRow {
  /** From 1. Rows that are level share one. */
  place: number
}

/** Each member who shares and is not on a break, with their bets of the season that were settled in this span. */
export function readSeasonRows(
  db: Db,
  season: Season,
  span: { after: Date; until: Date },
  now: number,
): Promise<SeasonRow[]> {
  const settled = db
    .select({
      playerId: playBets.playerId,
      profit: sql`sum(${COUNTED_PROFIT})`.as('profit'),
      bets: sql`count(*)`.as('bets'),
      won: sql`count(*) filter (where ${playBets.state} = 'won')`.as('won'),
    })
    .from(seasonBets)
    .innerJoin(playBets, eq(playBets.id, seasonBets.betId))
    .where(
      and(
        eq(seasonBets.seasonId, season.id),
        gt(seasonBets.counted, 0n),
        inArray(playBets.state, ['won', 'lost']),
        gt(playBets.settledAt, span.after),
        lte(playBets.settledAt, span.until),
      ),
    )
    .groupBy(playBets.playerId)
    .as('settled')
  return db
    .select({
      userId: shares.userId,
      name: shares.name,
      profit: sql`coalesce(${settled.profit}, 0)`.mapWith(BigInt),
      bets: sql`coalesce(${settled.bets}, 0)`.mapWith(Number),
      won: sql`coalesce(${settled.won}, 0)`.mapWith(Number),
    })
    .from(shares)
    .leftJoin(settled, eq(settled.playerId, shares.userId))
    .where(and(eq(shares.groupId, season.groupId), sharerIsNotOnBreak(now)))
}

/** By profit. Those with no settled bet come last, so that nobody wins by sitting out. */
export function rankRows(rows: readonly SeasonRow[]): RankedRow[] {
  const compare = (a: SeasonRow, b: SeasonRow): number =>
    Number(b.bets > 0) - Number(a.bets > 0) || Number(b.profit - a.profit)
  const ranked: RankedRow[] = []
  for (const row of rows.toSorted((a, b) => compare(a, b) || a.name.localeCompare(b.name))) {
    const above = ranked.at(-1)
    ranked.push({ ...row, place: above && compare(above, row) === 0 ? above.place : ranked.length + 1 })
  }
  return ranked
}

export const findLeaders = (table: readonly RankedRow[]): RankedRow[] =>
  table.filter(({ place, bets }) => place === 1 && bets > 0)

/** Call it in the transaction that ends the season. */
export async function saveFinalTable(tx: Db, season: Season, now: number): Promise<void> {
  const rows = await readSeasonRows(tx, season, { after: new Date(0), until: new Date(now) }, now)
  const places = rankRows(rows.filter(({ bets }) => bets > 0)).map(({ userId, name: _name, ...row }) => ({
    ...row,
    seasonId: season.id,
    playerId: userId,
  }))
  for (const rows of chunk(places, ROWS_PER_INSERT)) await tx.insert(seasonPlaces).values(rows)
}

/** The rows of those who still share and are not on a break, each in the place that it finished in. */
export function readFinalTable(db: Db, season: Season, now: number): Promise<RankedRow[]> {
  const { place, profit, bets, won } = seasonPlaces
  return db
    .select({ userId: shares.userId, name: shares.name, place, profit, bets, won })
    .from(seasonPlaces)
    .innerJoin(shares, and(eq(shares.userId, seasonPlaces.playerId), eq(shares.groupId, season.groupId)))
    .where(and(eq(seasonPlaces.seasonId, season.id), sharerIsNotOnBreak(now)))
    .orderBy(place, shares.name)
}
