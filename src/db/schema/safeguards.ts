import { sql } from 'drizzle-orm'
import {
  bigint,
  bigserial,
  boolean,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
} from 'drizzle-orm/pg-core'
import type { Challenge } from '../../domain/challenge.js'
import type { LimitKind } from '../../domain/limit-kinds.js'
import type { SecurityEvent } from '../../domain/security-event.js'
import { address, dueAt, json, telegramId, time, uint256 } from '../columns.js'
import { playerId } from './players.js'

export const safeguards = pgTable('safeguards', {
  playerId: playerId().primaryKey(),
  /** Withdrawals go only to the address book until then. A lock with no end has a date far ahead. */
  bookLockedUntil: time(),
  codesOn: boolean().notNull().default(false),
  /** The time step of the last code that was accepted. No code of that step or an earlier one is. */
  lastCodeStep: bigint({ mode: 'number' }).notNull().default(0),
  wrongCodes: integer().notNull().default(0),
  codesLockedUntil: time(),
  challenge: json<Challenge>(),
  challengedAt: time(),
  /** When a right code was given for the challenge. */
  codeAcceptedAt: time(),
  /** When TOTP is turned off, because the player has reported their authenticator lost. */
  totpEndsAt: time(),
  totpEndReminded: boolean().notNull().default(false),
  /** The message that asks for the code or passphrase. */
  promptId: integer(),
})

export const addressBook = pgTable(
  'address_book',
  { playerId: playerId(), address: address().notNull(), label: text().notNull(), usableAt: time().notNull() },
  (table) => [primaryKey({ columns: [table.playerId, table.address] })],
)

export const securityEvents = pgTable(
  'security_events',
  {
    id: bigserial({ mode: 'number' }).primaryKey(),
    playerId: playerId(),
    event: json<SecurityEvent>().notNull(),
    at: time().notNull(),
  },
  (table) => [index('security_events_by_player').on(table.playerId, table.id)],
)

/** Messages that hold a secret. A row outlasts its message, so that the same message is known if it comes again. */
export const secretMessages = pgTable(
  'secret_messages',
  {
    id: bigserial({ mode: 'number' }).primaryKey(),
    chatId: telegramId().notNull(),
    messageId: integer().notNull(),
    deleted: boolean().notNull().default(false),
    dueAt: dueAt(),
  },
  (table) => [
    uniqueIndex('secret_messages_one').on(table.chatId, table.messageId),
    index('secret_messages_due').on(table.dueAt).where(sql`not deleted`),
  ],
)

export const limits = pgTable(
  'limits',
  {
    playerId: playerId(),
    kind: text().$type<LimitKind>().notNull(),
    amount: uint256().notNull(),
    /** From then on the player may confirm `raiseTo`. With no `raiseTo`, that removes the limit. */
    raiseAt: time(),
    raiseTo: uint256(),
  },
  (table) => [primaryKey({ columns: [table.playerId, table.kind] })],
)

/** Time-outs and self-exclusions. They outlive an erased account. */
export const exclusions = pgTable('exclusions', {
  userId: telegramId().primaryKey(),
  until: time().notNull(),
})

export type SafeguardsRow = typeof safeguards.$inferSelect
export type Limit = typeof limits.$inferSelect
