import { eq, sql } from 'drizzle-orm'
import { type Db, only } from '../db/database.js'
import { slips } from '../db/schema/betting.js'
import { players } from '../db/schema/players.js'
import { wallets } from '../db/schema/wallets.js'
import { type Language, type Preferences, preferencesOf } from '../domain/preferences.js'
import type { Owner, WalletDeps } from '../wallet/wallet.js'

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

export function playerOf(row: Omit<Player, 'preferences'> & { preferences: Partial<Preferences> }): Player {
  return { ...row, preferences: preferencesOf(row.preferences) }
}

async function select(db: Db, id: number): Promise<Player[]> {
  const rows = await db
    .select(PLAYER_COLUMNS)
    .from(players)
    .innerJoin(wallets, eq(wallets.playerId, players.id))
    .where(eq(players.id, id))
  return rows.map(playerOf)
}

export async function findPlayer(db: Db, id: number): Promise<Player | undefined> {
  return (await select(db, id))[0]
}

/** Opens an account with a wallet, for someone who has confirmed their age. A second call changes nothing. */
export function signUp({ db, keyring, now }: WalletDeps, id: number, appLanguage: Language): Promise<Player> {
  return db.transaction(async (tx) => {
    const row = { id, appLanguage, joinedAt: new Date(now()) }
    if ((await tx.insert(players).values(row).onConflictDoNothing().returning()).length > 0) {
      await keyring.createWallet(tx, id)
      await tx.insert(slips).values({ playerId: id })
    }
    return only(await select(tx, id))
  })
}

export async function noteAppLanguage(db: Db, id: number, appLanguage: Language): Promise<void> {
  await db.update(players).set({ appLanguage }).where(eq(players.id, id))
}

export async function savePreferences(db: Db, player: Player, change: Partial<Preferences>): Promise<Player> {
  const merged = sql`${players.preferences} || ${sql.param(change, players.preferences)}`
  await db.update(players).set({ preferences: merged }).where(eq(players.id, player.id))
  return { ...player, preferences: { ...player.preferences, ...change } }
}
