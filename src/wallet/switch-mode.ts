import { and, eq, inArray } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { playAccounts, playCards } from '../db/schema/play.js'
import type { MoneyMode } from '../domain/money-mode.js'
import { stopFollowing } from '../players/live-odds-messages.js'
import { lockPlayAccount } from '../players/play-lock.js'
import { lockWallet } from '../players/wallet-lock.js'
import { SIGNED_CARD_TABLES } from '../signer/signer.js'
import { DROPPED } from './card-lifecycle.js'

/**
 * Puts the player in this mode, and if that is a change, ends every open card of theirs: one that was made in one mode is
 * never confirmed in the other. Someone who has never played is in real-money mode already.
 */
export async function switchMode(tx: Db, playerId: number, moneyMode: MoneyMode, now: number): Promise<void> {
  await lockWallet(tx, playerId)
  const account = await lockPlayAccount(tx, playerId)
  const active = moneyMode === 'play'
  if (!account || account.active === active) return
  await tx
    .update(playAccounts)
    .set({ active, switchedAt: new Date(now) })
    .where(eq(playAccounts.playerId, playerId))
  await dropAllOpenCards(tx, playerId)
  await stopFollowing(tx, playerId)
}

/** Ends the player's open cards of every kind. Their wallet must be locked. */
export async function dropAllOpenCards(tx: Db, playerId: number): Promise<void> {
  for (const table of [...SIGNED_CARD_TABLES, playCards]) {
    const isOpen = inArray(table.state, ['open', 'warned'] as 'open'[])
    await tx
      .update(table)
      .set({ state: DROPPED })
      .where(and(eq(table.playerId, playerId), isOpen))
  }
}
