import { sql } from 'drizzle-orm'
import { bigint, bigserial, index, integer, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core'
import type { Attempt, Call, TransactionFailure, TransactionState } from '../../domain/call.js'
import { address, dueAt, hex, json, telegramId, time } from '../columns.js'
import { players } from './players.js'

/** Which master key each version stands for. A fingerprint cannot be turned back into its key. */
export const masterKeys = pgTable('master_keys', {
  version: integer().primaryKey(),
  fingerprint: text().notNull().unique(),
})

export const wallets = pgTable('wallets', {
  playerId: telegramId()
    .primaryKey()
    .references(() => players.id, { onDelete: 'cascade' }),
  address: address().notNull().unique(),
  keyVersion: integer()
    .notNull()
    .references(() => masterKeys.version),
  sealedKey: text().notNull(),
})

export const transactions = pgTable(
  'transactions',
  {
    id: bigserial({ mode: 'number' }).primaryKey(),
    playerId: telegramId()
      .notNull()
      .references(() => players.id, { onDelete: 'cascade' }),
    sender: address().notNull(),
    call: json<Call>().notNull(),
    state: text().$type<TransactionState>().notNull().default('queued'),
    failure: text().$type<TransactionFailure>(),
    queuedAt: time().notNull(),
    /** It fails unsigned after this. */
    signBy: time(),
    nonce: integer(),
    gas: bigint({ mode: 'bigint' }),
    attempts: json<Attempt[]>().notNull().default(sql`'[]'::jsonb`),
    /** When a node last answered to the latest attempt. */
    broadcastAt: time(),
    /** When its nonce was first seen spent with no receipt of ours. */
    missingSince: time(),
    /** The attempt that was mined, and where. */
    hash: hex(),
    block: bigint({ mode: 'bigint' }),
    dueAt: dueAt(),
  },
  (table) => [
    uniqueIndex('transactions_one_per_nonce').on(table.sender, table.nonce),
    index('transactions_by_player').on(table.playerId, table.id),
    index('transactions_due').on(table.dueAt).where(sql`state in ('queued', 'sent', 'mined')`),
  ],
)

export type TransactionRow = typeof transactions.$inferSelect
