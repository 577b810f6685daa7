import { sql } from 'drizzle-orm'
import { bigint, bigserial, boolean, index, integer, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core'
import type { BetLeg, BetState, ResultSource } from '../../domain/bet.js'
import type { CashoutFailure, CashoutOrder, CashoutState } from '../../domain/cashout.js'
import type { NotPlaced, OrderState, OrderWait, QuotedBet, Source } from '../../domain/order.js'
import type { SlipLeg, SlipMode } from '../../domain/slip.js'
import type { TypedBet } from '../../domain/typed-bet.js'
import { address, dueAt, hex, json, time, uint256 } from '../columns.js'
import { playerId } from './players.js'
import { ownWalletColumns, transactions } from './wallets.js'

const transactionId = () =>
  bigint({ mode: 'number' }).references(() => transactions.id, { onDelete: 'set null' })

/** Each mode has a table of slips with these. */
export const slipColumns = () => ({
  playerId: playerId().primaryKey(),
  legs: json<SlipLeg[]>().notNull().default(sql`'[]'::jsonb`),
  mode: text().$type<SlipMode>().notNull().default('combo'),
  revision: integer().notNull().default(0),
  typedBet: json<TypedBet>(),
})

export const slips = pgTable('slips', slipColumns())

/** A card: what the player was shown, and so all that their tap on it can sign. */
export const quotes = pgTable(
  'quotes',
  {
    id: text().primaryKey(),
    playerId: playerId(),
    slipRevision: integer().notNull(),
    mode: text().$type<SlipMode>().notNull(),
    bets: json<QuotedBet[]>().notNull(),
    /** The allowance to be set first, if the one on chain was too low. */
    approval: uint256(),
    slippage: integer().notNull(),
    state: text().$type<'open' | 'taken' | 'dropped'>().notNull().default('open'),
    expiresAt: time().notNull(),
    /** False for a bet that was asked for in a sentence, whose picks are not the slip's. */
    fromSlip: boolean().notNull().default(true),
    /** The card's message, once it is confirmed or if it was typed for. */
    messageId: integer(),
    /** The player's message that asked for it. An edit of that ends the card. */
    typedIn: integer(),
    ...ownWalletColumns(),
  },
  (table) => [uniqueIndex('quotes_one_open').on(table.playerId).where(sql`state = 'open'`)],
)

export const orders = pgTable(
  'orders',
  {
    id: bigserial({ mode: 'number' }).primaryKey(),
    quoteId: text()
      .notNull()
      .references(() => quotes.id, { onDelete: 'cascade' }),
    playerId: playerId(),
    bettor: address().notNull(),
    /** The bettor is the player's own wallet. */
    inOwnWallet: boolean().notNull().default(false),
    /** When that wallet was first asked to sign it. From then on others may hold its signature. */
    handedOutAt: time(),
    nonce: uint256().notNull(),
    bet: json<QuotedBet>().notNull(),
    state: text().$type<OrderState>().notNull().default('confirmed'),
    waitingFor: text().$type<OrderWait>(),
    confirmedAt: time().notNull(),
    approvalId: transactionId(),
    /** The signed request, stored before it is first sent. */
    body: text(),
    signedAt: time(),
    /** The bet cannot be in an earlier block. */
    signedAtBlock: bigint({ mode: 'bigint' }),
    /** Counted before each send. */
    posts: integer().notNull().default(0),
    postedAt: time(),
    /** Azuro has taken or refused the request, so it is never sent again. */
    answered: boolean().notNull().default(false),
    /** Why it is not placed. On a signed order, a refusal of Azuro's or ours that the chain is yet to bear out. */
    reason: json<NotPlaced>(),
    betId: text(),
    hash: hex(),
    block: bigint({ mode: 'bigint' }),
    /** The chain can no longer change the state. */
    final: boolean().notNull().default(false),
    dueAt: dueAt(),
  },
  (table) => [
    uniqueIndex('orders_one_per_nonce').on(table.playerId, table.nonce),
    index('orders_by_quote').on(table.quoteId),
    index('orders_due').on(table.dueAt).where(sql`not final`),
  ],
)

export const bets = pgTable(
  'bets',
  {
    id: bigserial({ mode: 'number' }).primaryKey(),
    playerId: playerId(),
    /** The number of the bet's token on chain. */
    betId: text().notNull(),
    /** The player's own wallet, if that made the bet. Null for the held one. */
    ownAddress: address(),
    /** Names the bet in links, where its number would lead anyone to the wallet. */
    alias: text().notNull().unique().default(sql`replace(gen_random_uuid()::text, '-', '')`),
    legs: json<BetLeg[]>().notNull(),
    stake: uint256().notNull(),
    /** The relayer's fee, as far as it is known. */
    fee: uint256().notNull().default(sql`0`),
    odds: uint256().notNull(),
    hash: hex().notNull(),
    placedAt: time().notNull(),
    state: text().$type<BetState>().notNull().default('open'),
    resultSource: text().$type<ResultSource>().notNull().default('index'),
    settledAt: time(),
    payout: uint256().notNull().default(sql`0`),
    paid: boolean().notNull().default(false),
    /** The confirmed claim that holds this bet. */
    claimId: text(),
    /** Auto-claim leaves it alone until then. */
    autoClaimAt: time().notNull().default(sql`'epoch'`),
    /** The block that this row's result was read at. An older answer of the index is ignored. */
    indexedAtBlock: bigint({ mode: 'number' }).notNull().default(0),
  },
  (table) => [
    uniqueIndex('bets_one_per_token').on(table.betId, table.playerId),
    index('bets_unclaimed').on(table.autoClaimAt).where(sql`state in ('won', 'void') and not paid`),
    index('bets_by_player').on(table.playerId, table.placedAt),
    index('bets_unfinished')
      .on(table.id)
      .where(sql`state = 'open' or (state in ('won', 'void') and not paid)`),
  ],
)

export const claims = pgTable(
  'claims',
  {
    id: text().primaryKey(),
    playerId: playerId(),
    /** What the dry run promised for each bet, in the order of the call. */
    items: json<{ betId: string; amount: bigint }[]>().notNull(),
    source: text().$type<Source>().notNull(),
    /** The first field in which Pinwin's transaction differed. */
    mismatch: text(),
    /** The most that the sponsor pays to send it, if the sponsor does. */
    sponsoredGas: uint256(),
    state: text().$type<'open' | 'dropped' | 'sending' | 'paid' | 'failed'>().notNull().default('open'),
    expiresAt: time().notNull(),
    messageId: integer(),
    transactionId: transactionId(),
    /** Read from the receipt. */
    paid: uint256(),
    ...ownWalletColumns(),
    dueAt: dueAt(),
  },
  (table) => [index('claims_due').on(table.dueAt).where(sql`state = 'sending'`)],
)

export const cashouts = pgTable(
  'cashouts',
  {
    id: text().primaryKey(),
    playerId: playerId(),
    owner: address().notNull(),
    betId: text().notNull(),
    calculationId: text().notNull(),
    order: json<CashoutOrder>().notNull(),
    /** The least that it pays, and once it is paid, what the chain says that it paid. */
    amount: uint256().notNull(),
    needsApproval: boolean().notNull(),
    /** Azuro takes no signature for the offer after this. */
    submitBy: time().notNull(),
    /** The sale cannot be in an earlier block. */
    offeredAtBlock: bigint({ mode: 'bigint' }).notNull(),
    state: text().$type<CashoutState>().notNull().default('open'),
    failure: json<CashoutFailure>(),
    messageId: integer(),
    approvalId: transactionId(),
    /** The signed request, stored before it is first sent. */
    body: text(),
    signedAt: time(),
    posts: integer().notNull().default(0),
    /** Azuro has taken or refused the request, so it is never sent again. */
    answered: boolean().notNull().default(false),
    /** Azuro's id for it, which only the reply to the request gives. */
    remoteId: text(),
    ...ownWalletColumns(),
    /** When the player's own wallet was first asked to sign it. */
    handedOutAt: time(),
    hash: hex(),
    /** True when its worker has nothing to do: before it is confirmed, and once its outcome is final. */
    final: boolean().notNull().default(true),
    dueAt: dueAt(),
  },
  (table) => [
    uniqueIndex('cashouts_one_live')
      .on(table.playerId, table.betId)
      .where(sql`state in ('open', 'confirmed', 'signed', 'paid')`),
    index('cashouts_due').on(table.dueAt).where(sql`not final`),
  ],
)

export type CashoutRow = typeof cashouts.$inferSelect
export type QuoteRow = typeof quotes.$inferSelect
export type OrderRow = typeof orders.$inferSelect
export type BetRow = typeof bets.$inferSelect
export type ClaimRow = typeof claims.$inferSelect
