import { sql } from 'drizzle-orm'
import { bigint, bigserial, boolean, index, integer, pgTable, text } from 'drizzle-orm/pg-core'
import type { Notice } from '../../domain/notice.js'
import { address, dueAt, json, telegramId, time } from '../columns.js'

/** One for each chat. Its lease keeps the chat's notices in order and within Telegram's rate limits. */
export const chatQueues = pgTable('mailboxes', {
  id: telegramId().primaryKey(),
  /** Telegram refuses this chat. Its notices wait until it is heard from again. */
  closed: boolean().notNull().default(false),
  /** How often it has been opened, so that a refusal from before the latest opening does not close it. */
  openings: integer().notNull().default(0),
  dueAt: dueAt(),
})

export const notices = pgTable(
  'notices',
  {
    id: bigserial({ mode: 'number' }).primaryKey(),
    chatId: telegramId().notNull(),
    notice: json<Notice>().notNull(),
    queuedAt: time().notNull().defaultNow(),
    sentAt: time(),
  },
  (table) => [index('notices_unsent').on(table.chatId, table.id).where(sql`sent_at is null`)],
)

/** The next free moment of a rate limit that all instances share. */
export const throttles = pgTable('paces', { id: text().primaryKey(), nextAt: time().notNull() })

/** Recurring work that one instance at a time does for everybody. */
export const periodicJobs = pgTable('routines', {
  id: text().primaryKey(),
  /** Where it has read up to: a block, or the id of a row. */
  cursor: bigint({ mode: 'number' }),
  /** The moment up to which its source was known to be complete, or at which it last acted. */
  freshAt: time(),
  dueAt: dueAt(),
})

/** While there is a row, no new bet is taken. */
export const pauses = pgTable('pauses', {
  reason: text().$type<'operator' | 'contract-changed' | 'restored'>().primaryKey(),
  since: time().notNull(),
})

/** The code behind each pinned contract when it was last checked. Null for one that is no proxy. */
export const implementations = pgTable('implementations', { name: text().primaryKey(), address: address() })

/** A change of a contract's code, whose holders of an approval are yet to be told. */
export const contractChanges = pgTable('contract_changes', {
  id: bigserial({ mode: 'number' }).primaryKey(),
  name: text().notNull(),
  /** The players up to this id have been told. */
  toldUpTo: telegramId().notNull().default(0),
  dueAt: dueAt(),
})

/** While there is a row, the admins have been told of this trouble and are not told again. */
export const alerts = pgTable('alerts', { id: text().primaryKey() })

/**
 * Updates that Telegram has been told it may forget, and whose handlers have not finished. See `bot/telegram/inbox.ts`.
 */
export const storedUpdates = pgTable('stored_updates', {
  /** Telegram's update id. */
  id: bigint({ mode: 'number' }).primaryKey(),
  /** Sealed, because an update holds whatever was typed. */
  sealed: text().notNull(),
  keyVersion: integer().notNull(),
  storedAt: time().notNull().defaultNow(),
  /** How often an instance has taken it over from one that died. */
  recoveries: integer().notNull().default(0),
  /** The end of the lease of the instance that is handling it. */
  dueAt: dueAt(),
})
