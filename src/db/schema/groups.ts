import { sql } from 'drizzle-orm'
import { boolean, index, integer, pgTable, primaryKey, text } from 'drizzle-orm/pg-core'
import type { Language } from '../../domain/preferences.js'
import { telegramId, time, uint256 } from '../columns.js'

export const groups = pgTable('groups', {
  id: telegramId().primaryKey(),
  /** The forum topic that posts go to. */
  threadId: integer(),
  postsPlaced: boolean().notNull().default(false),
  minStake: uint256().notNull().default(sql`0`),
  language: text().$type<Language>().notNull(),
})

/** A member's consent. It can come before their account, so it does not refer to one. */
export const shares = pgTable(
  'shares',
  {
    groupId: telegramId()
      .notNull()
      .references(() => groups.id, { onDelete: 'cascade' }),
    userId: telegramId().notNull(),
    name: text().notNull(),
    showsAmounts: boolean().notNull().default(false),
    /** No bet confirmed before this is ever shown. */
    since: time().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.groupId, table.userId] }),
    index('shares_by_user').on(table.userId),
  ],
)

export type Group = typeof groups.$inferSelect
export type Share = typeof shares.$inferSelect

/** What followed /bet in a group, which is too long for the link that leads to the private chat. */
export const sentenceLinks = pgTable('sentence_links', {
  id: text().primaryKey(),
  sentence: text().notNull(),
  madeAt: time().notNull(),
})
