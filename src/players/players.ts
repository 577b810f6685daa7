import { eq, sql } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { players } from '../db/schema/players.js'
import { wallets } from '../db/schema/wallets.js'
import { type Language, type Preferences, parsePreferences } from '../domain/preferences.js'
import type { Owner } from './wallet-lock.js'

export interface Player extends Owner {
  appLanguage: Language
  preferences: Preferences
}

export const PLAYER_COLUMNS = {
  id: players.id,
  address: wallets.address,
  appLanguage: players.appLanguage,
  preferences: players.preferences,
}

export function buildPlayer(
  row: Omit<Player, 'preferences'> & { preferences: Partial<Preferences> },
): Player {
  return { ...row, preferences: parsePreferences(row.preferences) }
}

/** The player as a list of one, or an empty list for someone who has no account. */
export async function selectPlayer(db: Db, id: number): Promise<Player[]> {
  const rows = await db
    .select(PLAYER_COLUMNS)
    .from(players)
    .innerJoin(wallets, eq(wallets.playerId, players.id))
    .where(eq(players.id, id))
  return rows.map(buildPlayer)
}

export async function findPlayer(db: Db, id: number): Promise<Player | undefined> {
  return (await selectPlayer(db, id))[0]
}

export async function noteAppLanguage(db: Db, id: number, appLanguage: Language): Promise<void> {
  await db.update(players).set({ appLanguage }).where(eq(players.id, id))
}

export async function savePreferences(db: Db, player: Player, change: Partial<Preferences>): Promise<Player> {
  const merged = sql`${players.preferences} || ${sql.param(change, players.preferences)}`
  await db.update(players).set({ preferences: merged }).where(eq(players.id, player.id))
  return { ...player, preferences: { ...player.preferences, ...change } }
}
