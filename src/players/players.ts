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
  /** The wallet in use: one of the two below. Null for someone who only plays for points. */
  address: Address | null
  /** The wallet in use is their own. */
  own: boolean
  /** The wallet whose key the bot holds. */
  heldAddress: Address | null
  ownAddress: Address | null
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

/** The player, acting with the wallet of a card or a bet: their own at this address, or with null the held one. */
export function withWallet(player: Player, ownAddress: Address | null): WalletHolder {
  const address = ownAddress ?? player.heldAddress
  if (address === null) throw new Error('The bot holds no wallet for this player')
  return { ...player, address, own: ownAddress !== null }
}

export const PLAYER_COLUMNS = {
  id: players.id,
  heldAddress: wallets.address,
  ownAddress: wallets.ownAddress,
  usesOwn: wallets.usesOwn,
  appLanguage: players.appLanguage,
  preferences: players.preferences,
  playing: playAccounts.active,
}

type PlayerRow = Pick<Player, 'id' | 'heldAddress' | 'ownAddress' | 'appLanguage'> & {
  usesOwn: boolean | null
  preferences: Partial<Preferences>
  playing: boolean | null
}

/** Undefined unless they have a wallet or points. */
export function buildPlayer({ playing, usesOwn, ...row }: PlayerRow): Player | undefined {
  const own = row.ownAddress !== null && (usesOwn || row.heldAddress === null)
  const address = own ? row.ownAddress : row.heldAddress
  if (address === null && playing === null) return undefined
  const moneyMode = playing || address === null ? 'play' : 'real'
  const preferences = parsePreferences(row.preferences)
  return { address, own, moneyMode, hasPlayed: playing !== null, ...row, preferences }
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
