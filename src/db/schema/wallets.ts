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
import type { Notice } from '../../domain/notice.js'
import type { WalletProblem } from '../../domain/own-wallet.js'
import type { Language } from '../../domain/preferences.js'
import type { Attempt, Call, Origin, TransactionFailure, TransactionState } from '../../domain/transaction.js'
import { address, dueAt, hex, json, telegramId, time, uint256 } from '../columns.js'
import { playerId, players } from './players.js'

/** Which master key each version stands for. A fingerprint cannot be turned back into its key. */
export const masterKeys = pgTable('master_keys', {
  version: integer().primaryKey(),
  fingerprint: text().notNull().unique(),
})

/** A player has a wallet whose key the bot holds, one of their own, or both. */
export const wallets = pgTable('wallets', {
  playerId: playerId().primaryKey(),
  /** The held wallet's. It is null, with its key, for a player who has only their own. */
  address: address().unique(),
  keyVersion: integer()
    .notNull()
    .references(() => masterKeys.version),
  sealedKey: text(),
  /** The authenticator's secret, under the same master key. */
  sealedCodeSecret: text(),
  /** The Moralis stream that has been given this address. */
  streamId: text(),
  ownAddress: address().unique(),
  /** That address in an envelope, which proves that the player connected it. */
  sealedOwnAddress: text(),
  /** New bets come from their own wallet. */
  usesOwn: boolean().notNull().default(false),
})

/** What /connect hands out. Someone with no account can have one. */
export const connectLinks = pgTable('connect_links', {
  id: text().primaryKey(),
  userId: telegramId().notNull().unique(),
  language: text().$type<Language>().notNull(),
  madeAt: time().notNull(),
  /** Set once a wallet has signed in on the page. */
  address: address(),
  /** The signer's proof of the other columns. */
  mac: text().notNull(),
})

/** For each kind of card that the player's own wallet can sign. */
export const ownWalletColumns = () => ({
  /** Set if the card is for the player's own wallet, and null if it is for the held one. */
  ownAddress: address(),
  walletProblem: text().$type<WalletProblem>(),
})

export const transactions = pgTable(
  'transactions',
  {
    id: bigserial({ mode: 'number' }).primaryKey(),
    /** Null for the operator's withdrawal from the sponsor, and for a batch of claims. */
    playerId: telegramId().references(() => players.id, { onDelete: 'cascade' }),
    /** The call's network, which has nonces of its own. */
    chainId: integer().notNull().default(137),
    sender: address().notNull(),
    /** The sender is the operator's wallet, acting for the player. */
    sponsored: boolean().notNull().default(false),
    /** The player's own wallet, if the call is for that. Unless it is sponsored, that wallet sends it from the page. */
    ownAddress: address(),
    /** When the page first asked that wallet to send it. */
    handedOutAt: time(),
    /** That wallet refused the last request, so a call that must not be sent twice may be asked for once more. */
    walletRefused: boolean().notNull().default(false),
    /** How much of the sponsor's caps has been booked for it, in wei. */
    granted: uint256().notNull().default(sql`0`),
    /** The row in `gas_grants` for that amount, which is lowered to what was spent when the transaction ends. */
    grantId: bigint({ mode: 'number' }),
    /** The sponsor's latest transfer of gas for this one. */
    topUpId: bigint({ mode: 'number' }),
    /** The batch that carries this claim, or the last one that did. */
    batchId: bigint({ mode: 'number' }),
    /** Sent to the player when it ends, and whenever its card needs redrawing. */
    notice: json<Notice>(),
    call: json<Call>().notNull(),
    origin: json<Origin>(),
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
    /** When its nonce was first seen spent with no receipt of ours, or a search for its outcome began. */
    missingSince: time(),
    /**
     * Set on a queued row that may have been signed and sent without a record: the database was restored, or the
     * wallet has used a nonce that no row explains. Such a row is never signed, and the chain settles it.
     */
    unknownBecause: text().$type<'restore' | 'nonce'>(),
    /** How much of the network's coin its wallet lacks for a higher fee, while it is stuck. */
    shortOf: uint256(),
    /** The block from which the search for its outcome goes on. */
    searchFrom: bigint({ mode: 'bigint' }),
    /** The attempt that was mined, and where. */
    hash: hex(),
    block: bigint({ mode: 'bigint' }),
    dueAt: dueAt(),
  },
  (table) => [
    uniqueIndex('transactions_one_per_nonce').on(table.chainId, table.sender, table.nonce),
    index('transactions_by_player').on(table.playerId, table.id),
    index('transactions_due').on(table.dueAt).where(sql`state in ('queued', 'batched', 'sent', 'mined')`),
    index('transactions_by_batch').on(table.batchId).where(sql`batch_id is not null`),
  ],
)

/** A card for one call, such as a withdrawal. `warned` is between the two confirmations of a doubtful destination. */
export const callCards = pgTable(
  'call_cards',
  {
    id: text().primaryKey(),
    playerId: playerId(),
    call: json<Call>().notNull(),
    doubtful: boolean().notNull().default(false),
    state: text().$type<'open' | 'warned' | 'dropped' | 'taken'>().notNull().default('open'),
    expiresAt: time().notNull(),
    messageId: integer(),
    /** The player's message that asked for it. An edit of that ends the card. */
    typedIn: integer(),
    transactionId: bigint({ mode: 'number' }).references(() => transactions.id, { onDelete: 'set null' }),
    ...ownWalletColumns(),
  },
  (table) => [uniqueIndex('call_cards_one_open').on(table.playerId).where(sql`state in ('open', 'warned')`)],
)

/**
 * What the sponsor has spent, or at worst will. It outlives an erased account, whose cap would otherwise start again.
 */
export const gasGrants = pgTable(
  'gas_grants',
  {
    id: bigserial({ mode: 'number' }).primaryKey(),
    userId: telegramId().notNull(),
    wei: uint256().notNull(),
    at: time().notNull(),
  },
  (table) => [index('gas_grants_by_time').on(table.at)],
)

/** The transfers that have been announced. */
export const deposits = pgTable(
  'deposits',
  { hash: hex().notNull(), logIndex: integer().notNull(), playerId: playerId() },
  (table) => [primaryKey({ columns: [table.hash, table.logIndex] })],
)

/** The transfers out of a wallet that the bot did not make, and has announced. */
export const outflows = pgTable(
  'outflows',
  { hash: hex().notNull(), logIndex: integer().notNull(), playerId: playerId() },
  (table) => [primaryKey({ columns: [table.hash, table.logIndex] })],
)

/** Blocks that the deposit scan has passed over to keep up, and reads afterwards from the newest back. */
export const depositGaps = pgTable('deposit_gaps', {
  id: bigserial({ mode: 'number' }).primaryKey(),
  fromBlock: bigint({ mode: 'bigint' }).notNull(),
  toBlock: bigint({ mode: 'bigint' }).notNull(),
  /** When the admins were told that no provider has these blocks. */
  reportedAt: time(),
  dueAt: dueAt(),
})

/** Transactions that a webhook has named, and whose receipts are yet to be read. */
export const depositHints = pgTable('deposit_cues', {
  id: hex().primaryKey(),
  heardAt: time().notNull(),
  dueAt: dueAt(),
})

export type WalletRow = typeof wallets.$inferSelect
export type ConnectLink = typeof connectLinks.$inferSelect
export type CallCard = typeof callCards.$inferSelect
export type TransactionRow = typeof transactions.$inferSelect
