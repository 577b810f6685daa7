import { and, desc, eq, isNull, lte, sql } from 'drizzle-orm'
import { type Db, only } from '../db/database.js'
import { shares } from '../db/schema/groups.js'
import { playBets, type Season, seasonBets, seasons } from '../db/schema/play.js'
import { max, min } from '../domain/amount.js'
import { DAY_MS } from '../domain/durations.js'
import { STARTING_POINTS, TOP_UP_TO } from '../domain/points.js'
import { notify } from '../jobs/outbox.js'
import type { PeriodicJob } from '../jobs/periodic-job.js'
import type { JobDeps } from '../jobs/worker.js'
import { COUNTED_PROFIT, saveFinalTable } from './season-table.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    /** For a group. `at` is the moment of the table, in Unix milliseconds. */
    season: { seasonId: number; event: 'started' | 'round-up' | 'ended'; at: number }
  }
}

export const ROUND_UP_EVERY_MS = 7 * DAY_MS

const isRunning = isNull(seasons.endedAt)

/** The running season, or else the last one. */
export async function findLatestSeason(db: Db, groupId: number): Promise<Season | undefined> {
  return (
    await db.select().from(seasons).where(eq(seasons.groupId, groupId)).orderBy(desc(seasons.id)).limit(1)
  )[0]
}

export async function findSeason(db: Db, id: number): Promise<Season | undefined> {
  return (await db.select().from(seasons).where(eq(seasons.id, id)))[0]
}

/** False if one is running already. */
export function startSeason({ db, now }: JobDeps, groupId: number): Promise<boolean> {
  return db.transaction(async (tx) => {
    const number = ((await findLatestSeason(tx, groupId))?.number ?? 0) + 1
    const row = {
      groupId,
      number,
      startedAt: new Date(now()),
      roundUpAt: new Date(now() + ROUND_UP_EVERY_MS),
    }
    const [season] = await tx.insert(seasons).values(row).onConflictDoNothing().returning()
    if (season)
      await notify(tx, groupId, { kind: 'season', seasonId: season.id, event: 'started', at: now() })
    return season !== undefined
  })
}

/** False unless that season of the group's was running. Bets that are still open do not count in it. */
export function endSeason({ db, now }: JobDeps, groupId: number, seasonId: number): Promise<boolean> {
  return db.transaction(async (tx) => {
    const at = now()
    const [ended] = await tx
      .update(seasons)
      .set({ endedAt: new Date(at) })
      .where(and(eq(seasons.id, seasonId), eq(seasons.groupId, groupId), isRunning))
      .returning()
    if (!ended) return false
    await saveFinalTable(tx, ended, at)
    await notify(tx, groupId, { kind: 'season', seasonId, event: 'ended', at })
    return true
  })
}

/**
 * Enters new bets in the running season of each group where the player shares. Everyone begins a season with the same
 * purse, whatever their balance, and a stake counts only as far as what is left of it: so points from before buy no lead.
 * A purse never falls below a top-up, so nobody is out for good.
 */
export async function countInSeasons(
  tx: Db,
  playerId: number,
  betIds: readonly number[],
  stake: bigint,
): Promise<void> {
  const running = await tx
    .select({ seasonId: seasons.id })
    .from(shares)
    .innerJoin(seasons, and(eq(seasons.groupId, shares.groupId), isRunning))
    .where(eq(shares.userId, playerId))
    .for('key share', { of: seasons })
  for (const { seasonId } of running) {
    const { profit, atStake } = only(
      await tx
        .select({
          profit: sql`coalesce(sum(${COUNTED_PROFIT}) filter (where ${playBets.state} <> 'open'), 0)`.mapWith(
            BigInt,
          ),
          atStake:
            sql`coalesce(sum(${seasonBets.counted}) filter (where ${playBets.state} = 'open'), 0)`.mapWith(
              BigInt,
            ),
        })
        .from(seasonBets)
        .innerJoin(playBets, eq(playBets.id, seasonBets.betId))
        .where(and(eq(seasonBets.seasonId, seasonId), eq(playBets.playerId, playerId))),
    )
    const left = max(STARTING_POINTS + profit, TOP_UP_TO) - atStake
    await tx.insert(seasonBets).values(
      betIds.map((betId, earlier) => ({
        seasonId,
        betId,
        counted: max(min(stake, left - stake * BigInt(earlier)), 0n),
      })),
    )
  }
}

/** After a long stop a season gets one round-up, and not one for each week that was missed. */
export function roundUpJob({ db, now, timings }: JobDeps): PeriodicJob {
  return {
    name: 'season-round-ups',
    everyMs: timings.seasonPoll,
    run: () =>
      db.transaction(async (tx) => {
        const at = now()
        const due = await tx
          .update(seasons)
          .set({ roundUpAt: new Date(at + ROUND_UP_EVERY_MS) })
          .where(and(isRunning, lte(seasons.roundUpAt, new Date(at))))
          .returning()
        for (const { id, groupId } of due)
          await notify(tx, groupId, { kind: 'season', seasonId: id, event: 'round-up', at })
        return undefined
      }),
  }
}
