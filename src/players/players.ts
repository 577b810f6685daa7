import { eq, sql } from 'drizzle-orm'
import type { Address } from 'viem'
import type { Db } from '../db/database.js'
import { playAccounts } from '../db/schema/play.js'
import { players } from '../db/schema/players.js'
import { wallets } from '../db/schema/wallets.js'
import type { MoneyMode } from '../domain/money-mode.js'
import { type Language, type Preferences, parsePreferences } from '../domain/preferences.js'

export interface Player {
  id: number
  /** Null for someone who only plays for points. */
  address: Address | null
  appLanguage: Language
  preferences: Preferences
  moneyMode: MoneyMode
  /** They have been in play mode, so real-money screens must say what they are. */
  hasPlayed: boolean
}

export interface WalletHolder extends Player {
  address: Address
}

export const hasWallet = (player: Player): player is WalletHolder => player.address !== null

export const PLAYER_COLUMNS = {
  id: players.id,
  address: wallets.address,
  appLanguage: players.appLanguage,
  preferences: players.preferences,
  playing: playAccounts.active,
}

type PlayerRow = Pick<Player, 'id' | 'address' | 'appLanguage'> & {
  preferences: Partial<Preferences>
  playing: boolean | null
}

/** Undefined unless they have a wallet or points. */
export function buildPlayer({ playing, ...row }: PlayerRow): Player | undefined {
  if (row.address === null && playing === null) return undefined
  const moneyMode = playing || row.address === null ? 'play' : 'real'
  return { ...row, preferences: parsePreferences(row.preferences), moneyMode, hasPlayed: playing !== null }
}

export async function findPlayer(db: Db, id: number): Promise<Player | undefined> {
  const [row] = await db
    .select(PLAYER_COLUMNS)
    .from(players)
    .leftJoin(wallets, eq(wallets.playerId, players.id))
    .leftJoin(playAccounts, eq(playAccounts.playerId, players.id))
    .where(eq(players.id, id))
  return row && buildPlayer(row)
}

export async function findWalletHolder(db: Db, id: number): Promise<WalletHolder | undefined> {
  const player = await findPlayer(db, id)
  return player && hasWallet(player) ? player : undefined
}

/** Adds the player if they are new, and locks their row, so that one transaction at a time opens or erases an account. */
export async function ensurePlayer(tx: Db, id: number, appLanguage: Language, now: number): Promise<void> {
  await tx
    .insert(players)
    .values({ id, appLanguage, joinedAt: new Date(now) })
    .onConflictDoUpdate({ target: players.id, set: { appLanguage } })
}

export async function noteAppLanguage(db: Db, id: number, appLanguage: Language): Promise<void> {
  await db.update(players).set({ appLanguage }).where(eq(players.id, id))
}

export async function savePreferences(db: Db, player: Player, change: Partial<Preferences>): Promise<Player> {
  const merged = sql`${players.preferences} || ${sql.param(change, players.preferences)}`
  await db.update(players).set({ preferences: merged }).where(eq(players.id, player.id))
  return { ...player, preferences: { ...player.preferences, ...change } }
}
