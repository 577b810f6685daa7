import { sql } from 'drizzle-orm'
import {
  bigint,
  bigserial,
  boolean,
  check,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
} from 'drizzle-orm/pg-core'
import type { BetLeg, Result } from '../../domain/bet.js'
import type { FeedName } from '../../domain/money-mode.js'
import type { SlipLeg } from '../../domain/slip.js'
import { json, telegramId, time, uint256 } from '../columns.js'
import { slipColumns } from './betting.js'
import { groups } from './groups.js'
import { playerId } from './players.js'

/** Whoever changes a player's points, play cards or play bets locks this row first. */
export const playAccounts = pgTable(
  'play_accounts',
  {
    playerId: playerId().primaryKey(),
    /** The player is in play mode. */
    active: boolean().notNull(),
    switchedAt: time(),
    /** The sum of their entries. */
    balance: uint256().notNull().default(sql`0`),
    /** When they were last given points, at the start or as a top-up. */
    givenAt: time().notNull(),
  },
  () => [check('play_balance_not_negative', sql`balance >= 0`)],
)

const accountId = () =>
  telegramId()
    .notNull()
    .references(() => playAccounts.playerId, { onDelete: 'cascade' })

export const playSlips = pgTable('play_slips', slipColumns())

export const playCards = pgTable(
  'play_cards',
  {
    id: text().primaryKey(),
    playerId: accountId(),
    feed: text().$type<FeedName>().notNull(),
    slipRevision: integer().notNull(),
    bets: json<{ legs: SlipLeg[]; odds: bigint }[]>().notNull(),
    /** On each of its bets. */
    stake: uint256().notNull(),
    slippage: integer().notNull(),
    state: text().$type<'open' | 'taken' | 'dropped'>().notNull().default('open'),
    expiresAt: time().notNull(),
    fromSlip: boolean().notNull(),
    messageId: integer(),
    typedIn: integer(),
  },
  (table) => [
    uniqueIndex('play_cards_one_open').on(table.playerId).where(sql`state = 'open'`),
    index('play_cards_by_player').on(table.playerId, table.typedIn),
  ],
)

export const playBets = pgTable(
  'play_bets',
  {
    id: bigserial({ mode: 'number' }).primaryKey(),
    playerId: accountId(),
    cardId: text().notNull(),
    /** Its place on the card. */
    position: integer().notNull(),
    /** Names the bet in links, where its number could be guessed. */
    alias: text().notNull().unique().default(sql`replace(gen_random_uuid()::text, '-', '')`),
    legs: json<BetLeg[]>().notNull(),
    stake: uint256().notNull(),
    odds: uint256().notNull(),
    placedAt: time().notNull(),
    state: text().$type<Result>().notNull().default('open'),
    payout: uint256().notNull().default(sql`0`),
    settledAt: time(),
  },
  (table) => [
    uniqueIndex('play_bets_once').on(table.cardId, table.position),
    index('play_bets_by_player').on(table.playerId, table.placedAt),
  ],
)

const betId = () => bigint({ mode: 'number' }).references(() => playBets.id, { onDelete: 'cascade' })

/** The legs that open bets are waiting for. Each is settled by the feed that priced it, whatever PLAY_FEED is by then. */
export const playOpenPicks = pgTable(
  'play_open_picks',
  {
    betId: betId().notNull(),
    feed: text().$type<FeedName>().notNull(),
    conditionId: text().notNull(),
    outcomeId: text().notNull(),
    refundAt: time().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.betId, table.conditionId] }),
    index('play_open_picks_by_outcome').on(table.feed, table.conditionId, table.outcomeId),
  ],
)

/** The ledger. A stake is negative. */
export const playEntries = pgTable(
  'play_entries',
  {
    id: bigserial({ mode: 'number' }).primaryKey(),
    playerId: accountId(),
    kind: text().$type<'start' | 'top-up' | 'stake' | 'payout'>().notNull(),
    amount: uint256().notNull(),
    betId: betId(),
    at: time().notNull(),
  },
  (table) => [
    uniqueIndex('play_entries_once_per_bet').on(table.betId, table.kind),
    index('play_entries_by_player').on(table.playerId, table.id),
  ],
)

export const seasons = pgTable(
  'seasons',
  {
    id: bigserial({ mode: 'number' }).primaryKey(),
    groupId: telegramId()
      .notNull()
      .references(() => groups.id, { onDelete: 'cascade' }),
    /** Counts the group's seasons, from 1. */
    number: integer().notNull(),
    startedAt: time().notNull(),
    endedAt: time(),
    roundUpAt: time().notNull(),
  },
  (table) => [uniqueIndex('seasons_one_running').on(table.groupId).where(sql`ended_at is null`)],
)

const seasonId = () =>
  bigint({ mode: 'number' })
    .notNull()
    .references(() => seasons.id, { onDelete: 'cascade' })

/** Written when the bet is placed, so that nobody can choose afterwards which bets count. */
export const seasonBets = pgTable(
  'season_bets',
  {
    seasonId: seasonId(),
    betId: betId().notNull(),
    /** The part of the stake that counts in this season. */
    counted: uint256().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.seasonId, table.betId] }),
    index('season_bets_by_bet').on(table.betId),
  ],
)

/** The final table of a season that has ended, which later changes of consent hide rows of but never reorder. */
export const seasonPlaces = pgTable(
  'season_places',
  {
    seasonId: seasonId(),
    playerId: accountId(),
    place: integer().notNull(),
    profit: uint256().notNull(),
    bets: integer().notNull(),
    won: integer().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.seasonId, table.playerId] }),
    index('season_places_by_player').on(table.playerId),
  ],
)

export type PlayAccount = typeof playAccounts.$inferSelect
export type PlayCard = typeof playCards.$inferSelect
export type PlayBet = typeof playBets.$inferSelect
export type PlayEntry = typeof playEntries.$inferSelect
export type Season = typeof seasons.$inferSelect
