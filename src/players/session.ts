import { and, eq, type SQL, sql } from 'drizzle-orm'
import type { PgTable } from 'drizzle-orm/pg-core'
import type { Db } from '../db/database.js'
import { playAccounts } from '../db/schema/play.js'
import { dialogs, liveOddsMessages, players, receipts } from '../db/schema/players.js'
import { exclusions, safeguards, secretMessages } from '../db/schema/safeguards.js'
import { type WalletRow, wallets } from '../db/schema/wallets.js'
import { chatQueues } from '../db/schema/work.js'
import type { Challenge } from '../domain/challenge.js'
import { buildPlayer, PLAYER_COLUMNS, type Player } from './players.js'

/** What handling any update from a player needs to know. A table that browsing reads here needs the `session_change` trigger. */
export interface Session {
  player: Player
  /** Their open dialog, as the conversations plugin stored it. */
  dialog: string | null
  chatQueueClosed: boolean
  /** The message is a card that has been confirmed. */
  onReceipt: boolean
  onLiveOdds: boolean
  /** The message that they sent has already been taken for a secret. */
  onSecret: boolean
  challenge: Challenge | null
  challengedAt: Date | null
  promptId: number | null
  excludedUntil: Date | null
  /** When they last went from one mode to the other. */
  switchedAt: Date | null
}

interface SessionRow extends Session {
  /** For the signer, which checks the player's addresses against them. */
  envelopes: Pick<WalletRow, 'keyVersion' | 'sealedKey' | 'sealedOwnAddress'> | null
}

export type ReadSession = (playerId: number, messageId: number | undefined) => Promise<SessionRow | undefined>

/** This is on the path of most updates, so it is one query, built once. */
export function prepareSessionQuery(db: Db): ReadSession {
  const messageId = sql.placeholder('messageId')
  const has = (table: PgTable, where: SQL | undefined) =>
    sql<boolean>`exists (select from ${table} where ${where})`
  const query = db
    .select({
      ...PLAYER_COLUMNS,
      envelopes: {
        keyVersion: wallets.keyVersion,
        sealedKey: wallets.sealedKey,
        sealedOwnAddress: wallets.sealedOwnAddress,
      },
      dialog: sql<
        string | null
      >`(select ${dialogs.state} from ${dialogs} where ${dialogs.key} = ${players.id}::text)`,
      chatQueueClosed: has(chatQueues, and(eq(chatQueues.id, players.id), sql`${chatQueues.closed}`)),
      onReceipt: has(receipts, and(eq(receipts.playerId, players.id), eq(receipts.messageId, messageId))),
      onLiveOdds: has(
        liveOddsMessages,
        and(eq(liveOddsMessages.id, players.id), eq(liveOddsMessages.messageId, messageId)),
      ),
      onSecret: has(
        secretMessages,
        and(eq(secretMessages.chatId, players.id), eq(secretMessages.messageId, messageId)),
      ),
      challenge: safeguards.challenge,
      challengedAt: safeguards.challengedAt,
      promptId: safeguards.promptId,
      excludedUntil: exclusions.until,
      switchedAt: playAccounts.switchedAt,
    })
    .from(players)
    .leftJoin(wallets, eq(wallets.playerId, players.id))
    .leftJoin(playAccounts, eq(playAccounts.playerId, players.id))
    .leftJoin(safeguards, eq(safeguards.playerId, players.id))
    .leftJoin(exclusions, eq(exclusions.userId, players.id))
    .where(eq(players.id, sql.placeholder('playerId')))
    .prepare('session')
  return async (playerId, messageId) => {
    const [row] = await query.execute({ playerId, messageId: messageId ?? 0 })
    if (!row) return undefined
    const { id, heldAddress, ownAddress, usesOwn, appLanguage, preferences, playing, ...session } = row
    const player = buildPlayer({ id, heldAddress, ownAddress, usesOwn, appLanguage, preferences, playing })
    return player && { player, ...session }
  }
}
