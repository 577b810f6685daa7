import { sql } from 'drizzle-orm'
import { index, integer, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core'
import { address, json, telegramId, time } from '../columns.js'
import { playerId, players } from './players.js'
import { masterKeys } from './wallets.js'

const keyVersion = () =>
  integer()
    .notNull()
    .references(() => masterKeys.version)

/** See `signer/seeds.ts`. Version 0 is the root, and any other is the seed of the master key of that version. */
export const seeds = pgTable('seeds', {
  version: integer().primaryKey(),
  /** The master key that it is sealed under. */
  keyVersion: keyVersion(),
  sealedSeed: text().notNull(),
})

/** Wallets that are nobody's current one: those that are retired, and the fresh one that a player is moving to. */
export const spareWallets = pgTable(
  'spare_wallets',
  {
    address: address().primaryKey(),
    keyVersion: keyVersion(),
    sealedKey: text().notNull(),
    /** Null once the account is erased. */
    playerId: telegramId().references(() => players.id, { onDelete: 'set null' }),
    retiredAt: time(),
  },
  (table) => [uniqueIndex('spare_wallets_one_next').on(table.playerId).where(sql`retired_at is null`)],
)

/** The signer's proof that it wrote a row of another table. See `signer/row-macs.ts`. */
export const rowMacs = pgTable(
  'row_macs',
  {
    subject: text().primaryKey(),
    playerId: playerId(),
    /** A hash of the row's terms. */
    digest: text().notNull(),
    /** What the signer knows of the row beyond its terms, such as when a card was confirmed. */
    facts: json<object>().notNull(),
    mac: text().notNull(),
    /** It is pruned after this. Null for one that is kept. */
    keepUntil: time(),
  },
  (table) => [index('row_macs_by_player').on(table.playerId)],
)
