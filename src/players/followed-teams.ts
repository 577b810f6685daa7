import { and, asc, eq, inArray, lt, sql } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { playAccounts } from '../db/schema/play.js'
import { followedTeams, kickoffReminders, players } from '../db/schema/players.js'
import type { Game } from '../domain/catalogue.js'
import type { MoneyMode } from '../domain/money-mode.js'
import { fold } from '../domain/search.js'
import { shortKey } from '../domain/text.js'

export const MAX_FOLLOWED_TEAMS = 20

export interface Team {
  teamKey: string
  name: string
}

/** The feed gives a team no id, and clubs in different sports share names. */
export const teamsOf = ({ teams, league }: Game): Team[] =>
  teams.map((name) => ({ name, teamKey: shortKey(league.sport.slug, fold(name)) }))

export function listFollowedTeams(db: Db, playerId: number): Promise<Team[]> {
  return db
    .select()
    .from(followedTeams)
    .where(eq(followedTeams.playerId, playerId))
    .orderBy(asc(followedTeams.name))
}

/** False if the player follows too many already. */
export async function followTeam(db: Db, playerId: number, team: Team): Promise<boolean> {
  const others = (await listFollowedTeams(db, playerId)).filter(({ teamKey }) => teamKey !== team.teamKey)
  if (others.length >= MAX_FOLLOWED_TEAMS) return false
  await db
    .insert(followedTeams)
    .values({ playerId, ...team })
    .onConflictDoNothing()
  return true
}

export async function unfollowTeam(db: Db, playerId: number, teamKey: string): Promise<void> {
  await db
    .delete(followedTeams)
    .where(and(eq(followedTeams.playerId, playerId), eq(followedTeams.teamKey, teamKey)))
}

function selectReminded(db: Db, moneyMode: MoneyMode, teamKeys?: string[]) {
  return db
    .selectDistinct({ playerId: followedTeams.playerId })
    .from(followedTeams)
    .innerJoin(players, eq(players.id, followedTeams.playerId))
    .leftJoin(playAccounts, eq(playAccounts.playerId, players.id))
    .where(
      and(
        sql`coalesce(${playAccounts.active}, false) = ${moneyMode === 'play'}`,
        sql`${players.preferences} @> '{"kickoffReminders": true}'`,
        teamKeys && inArray(followedTeams.teamKey, teamKeys),
      ),
    )
}

export async function isAnybodyReminded(db: Db, moneyMode: MoneyMode): Promise<boolean> {
  return (await selectReminded(db, moneyMode).limit(1)).length > 0
}

/** The players in this mode who are to be told of this kick-off and have not been. It records that they now are. */
export async function takeReminders(tx: Db, moneyMode: MoneyMode, game: Game): Promise<number[]> {
  const followers = selectReminded(
    tx,
    moneyMode,
    teamsOf(game).map(({ teamKey }) => teamKey),
  )
  const added = await tx.execute<{
    id: string
  }>(sql`insert into ${kickoffReminders} (player_id, game_id, starts_at)
    select player_id, ${game.id}, to_timestamp(${game.startsAt}) from (${followers}) as followers
    on conflict do nothing returning player_id as id`)
  return added.map(({ id }) => Number(id))
}

export async function pruneReminders(db: Db, before: Date): Promise<void> {
  await db.delete(kickoffReminders).where(lt(kickoffReminders.startsAt, before))
}
