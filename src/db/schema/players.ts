import { sql } from 'drizzle-orm'
import { index, integer, pgTable, primaryKey, text } from 'drizzle-orm/pg-core'
import type { Language, Preferences } from '../../domain/preferences.js'
import { dueAt, json, telegramId, time } from '../columns.js'

export const players = pgTable(
  'players',
  {
    id: telegramId().primaryKey(),
    /** When they confirmed their age and their right to bet. */
    joinedAt: time().notNull(),
    /** The language of their Telegram app when it was last seen, for notices. */
    appLanguage: text().$type<Language>().notNull(),
    preferences: json<Partial<Preferences>>().notNull().default(sql`'{}'::jsonb`),
    /** When they last wrote or tapped, to within five minutes. */
    seenAt: time(),
  },
  (table) => [index('players_seen').on(table.seenAt)],
)

/** A column for rows that are erased with their player. */
export const playerId = () =>
  telegramId()
    .notNull()
    .references(() => players.id, { onDelete: 'cascade' })

/** The state of a chat's open dialog, as the conversations plugin keeps it. */
export const dialogs = pgTable('dialogs', {
  key: text().primaryKey(),
  /** JSON as text. It holds the question that was asked, and nothing that was typed. */
  state: text().notNull(),
  /** The player's message that led to the question, if a tap did not. */
  askedIn: integer(),
  updatedAt: time().notNull().defaultNow(),
})

/** The one message of a player's that is following a live game. */
export const liveOddsMessages = pgTable(
  'live_cards',
  {
    id: telegramId()
      .primaryKey()
      .references(() => players.id, { onDelete: 'cascade' }),
    messageId: integer().notNull(),
    gameId: text().notNull(),
    until: time().notNull(),
    /** The odds on its buttons. A suspended outcome is zero. */
    shown: json<Record<string, bigint>>().notNull(),
    dueAt: dueAt(),
  },
  (table) => [index('live_cards_due').on(table.dueAt)],
)

/** The messages of cards that have been confirmed, which no later screen may replace. */
export const receipts = pgTable(
  'receipts',
  { playerId: playerId(), messageId: integer().notNull() },
  (table) => [primaryKey({ columns: [table.playerId, table.messageId] })],
)

export const followedTeams = pgTable(
  'followed_teams',
  { playerId: playerId(), teamKey: text().notNull(), name: text().notNull() },
  (table) => [
    primaryKey({ columns: [table.playerId, table.teamKey] }),
    index('followed_teams_by_team').on(table.teamKey),
  ],
)

/** The kick-offs that a player has been told of. A game that is postponed gets another row. */
export const kickoffReminders = pgTable(
  'kickoff_reminders',
  { playerId: playerId(), gameId: text().notNull(), startsAt: time().notNull() },
  (table) => [primaryKey({ columns: [table.playerId, table.gameId, table.startsAt] })],
)
