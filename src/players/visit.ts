import { and, eq, type SQL, sql } from 'drizzle-orm'
import type { PgTable } from 'drizzle-orm/pg-core'
import type { Db } from '../db/database.js'
import { dialogs, liveCards, players, receipts } from '../db/schema/players.js'
import { exclusions, safeguards, secretMessages } from '../db/schema/safeguards.js'
import { wallets } from '../db/schema/wallets.js'
import { mailboxes } from '../db/schema/work.js'
import type { Challenge } from '../domain/challenge.js'
import { PLAYER_COLUMNS, type Player, playerOf } from './players.js'

/** What handling any update from a player needs to know. */
export interface Visit {
  player: Player
  /** Their open dialog, as the conversations plugin stored it. */
  dialog: string | null
  mailboxClosed: boolean
  /** The message is a card that has been confirmed. */
  onReceipt: boolean
  onLiveCard: boolean
  /** The message that they sent has already been taken for a secret. */
  onSecret: boolean
  challenge: Challenge | null
  challengedAt: Date | null
  promptId: number | null
  excludedUntil: Date | null
}

export type ReadVisit = (playerId: number, messageId: number | undefined) => Promise<Visit | undefined>

/** This is on the path of every tap, so it is one query, built once. */
export function prepareVisit(db: Db): ReadVisit {
  const messageId = sql.placeholder('messageId')
  const has = (table: PgTable, where: SQL | undefined) =>
    sql<boolean>`exists (select from ${table} where ${where})`
  const query = db
    .select({
      ...PLAYER_COLUMNS,
      dialog: sql<
        string | null
      >`(select ${dialogs.state} from ${dialogs} where ${dialogs.key} = ${players.id}::text)`,
      mailboxClosed: has(mailboxes, and(eq(mailboxes.id, players.id), sql`${mailboxes.closed}`)),
      onReceipt: has(receipts, and(eq(receipts.playerId, players.id), eq(receipts.messageId, messageId))),
      onLiveCard: has(liveCards, and(eq(liveCards.id, players.id), eq(liveCards.messageId, messageId))),
      onSecret: has(
        secretMessages,
        and(eq(secretMessages.chatId, players.id), eq(secretMessages.messageId, messageId)),
      ),
      challenge: safeguards.challenge,
      challengedAt: safeguards.challengedAt,
      promptId: safeguards.promptId,
      excludedUntil: exclusions.until,
    })
    .from(players)
    .innerJoin(wallets, eq(wallets.playerId, players.id))
    .leftJoin(safeguards, eq(safeguards.playerId, players.id))
    .leftJoin(exclusions, eq(exclusions.userId, players.id))
    .where(eq(players.id, sql.placeholder('playerId')))
    .prepare('visit')
  return async (playerId, messageId) => {
    const [row] = await query.execute({ playerId, messageId: messageId ?? 0 })
    if (!row) return undefined
    const { id, address, appLanguage, preferences, ...visit } = row
    return { ...visit, player: playerOf({ id, address, appLanguage, preferences }) }
  }
}
