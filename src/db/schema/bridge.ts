import { sql } from 'drizzle-orm'
import { bigint, boolean, index, integer, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core'
import type { BridgeQuote, BridgeState } from '../../domain/bridge-deposit.js'
import type { SwigFailure, SwigTopUpState, SwigTransfer } from '../../domain/swig.js'
import { address, dueAt, hex, json, time, uint256 } from '../columns.js'
import { playerId } from './players.js'

/** A deposit from another network, from the moment that its address is shown. */
export const bridgeDeposits = pgTable(
  'bridge_deposits',
  {
    id: text().primaryKey(),
    playerId: playerId(),
    quote: json<BridgeQuote>().notNull(),
    state: text().$type<BridgeState>().notNull().default('waiting'),
    changedAt: time().notNull(),
    /** The player has said that they are not waiting for it. It is still followed, and a change of state clears this. */
    dismissed: boolean().notNull().default(false),
    /** It is no longer followed. */
    final: boolean().notNull().default(false),
    /** What 1Click says that it has received, or in `refunded` sent back, in the asset's base units. */
    reportedAmount: uint256(),
    /** Only a transfer from this block of Polygon on can be its payout. */
    fromBlock: bigint({ mode: 'bigint' }).notNull(),
    /** The transfer that paid it. */
    payoutHash: hex(),
    payoutLogIndex: integer(),
    paidOut: uint256(),
    /** The message that shows its progress. */
    messageId: integer(),
    /** The transaction on Solana, if the bot sent it from a Swig. */
    solanaSignature: text(),
    dueAt: dueAt(),
  },
  (table) => [
    uniqueIndex('bridge_deposits_one_per_payout').on(table.payoutHash, table.payoutLogIndex),
    index('bridge_deposits_by_player').on(table.playerId),
    index('bridge_deposits_due').on(table.dueAt).where(sql`not final`),
  ],
)

/** The Swig that a player tops up from. It allows nothing: the role on Solana does. */
export const swigLinks = pgTable('swig_links', {
  playerId: playerId().primaryKey(),
  address: text().notNull(),
})

/** A card for a top-up from a Swig, or for returning SOL. A confirmed top-up has a row in `bridge_deposits` with the same id. */
export const swigTopUps = pgTable(
  'swig_top_ups',
  {
    id: text().primaryKey(),
    playerId: playerId(),
    transfer: json<SwigTransfer>().notNull(),
    /** Set if the money goes to the player's own wallet. */
    ownAddress: address(),
    state: text().$type<SwigTopUpState>().notNull().default('open'),
    failure: text().$type<SwigFailure>(),
    expiresAt: time().notNull(),
    messageId: integer(),
    /** The signed transaction in base64, which is stored before it is sent. */
    signedBytes: text(),
    signature: text(),
    /** Solana's slot when it was signed, and the last block height at which it can be included. */
    signedSlot: bigint({ mode: 'bigint' }),
    lastValidHeight: bigint({ mode: 'bigint' }),
    dueAt: dueAt(),
  },
  (table) => [
    uniqueIndex('swig_top_ups_one_open').on(table.playerId).where(sql`state = 'open'`),
    uniqueIndex('swig_top_ups_one_in_flight').on(table.playerId).where(sql`state in ('confirmed', 'signed')`),
  ],
)

export type BridgeDeposit = typeof bridgeDeposits.$inferSelect
export type SwigTopUp = typeof swigTopUps.$inferSelect
