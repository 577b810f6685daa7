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

export type ProposalEnding =
  'cancelled' | 'expired' | 'paused' | 'excluded' | 'over-limit' | 'no-points' | 'real-money-off'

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
    cardId: text().notNull().unique(),
    /** Why its card can no longer be confirmed, once that is known. It never changes. */
    ending: text().$type<ProposalEnding>(),
    madeAt: time().notNull(),
  },
  (table) => [index('proposals_by_player').on(table.playerId)],
)

export type AgentToken = typeof agentTokens.$inferSelect
export type Proposal = typeof proposals.$inferSelect
