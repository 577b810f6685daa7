import { index, pgTable, text } from 'drizzle-orm/pg-core'
import { time } from '../columns.js'
import { playerId } from './players.js'

/** Revoking one deletes its row. */
export const agentTokens = pgTable(
  'agent_tokens',
  {
    id: text().primaryKey(),
    playerId: playerId(),
    name: text().notNull(),
    /** SHA-256 of the token, which is stored nowhere. */
    hash: text().notNull().unique(),
    madeAt: time().notNull(),
    usedAt: time(),
  },
  (table) => [index('agent_tokens_by_player').on(table.playerId)],
)

/** A card that an agent has asked for. */
export const proposals = pgTable(
  'proposals',
  {
    id: text().primaryKey(),
    playerId: playerId(),
    tokenId: text().notNull(),
    /** The token's name when it proposed this. */
    agent: text().notNull(),
    kind: text().$type<'bet' | 'play-bet' | 'claim'>().notNull(),
    /** A card that has expired gives way to a fresh one when the player taps it, and this follows that. */
    cardId: text().notNull().unique(),
    madeAt: time().notNull(),
  },
  (table) => [index('proposals_by_player').on(table.playerId)],
)

export type AgentToken = typeof agentTokens.$inferSelect
export type Proposal = typeof proposals.$inferSelect
