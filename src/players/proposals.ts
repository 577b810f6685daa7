import { and, eq, lt } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { type AgentToken, type Proposal, proposals } from '../db/schema/agents.js'
import { newCardId } from '../domain/card-id.js'
import type { Notice } from '../domain/notice.js'
import { notify } from '../jobs/outbox.js'

/** Records that an open card is an agent's, and queues the notice that takes it to the player. Returns the proposal's id. */
export function addProposal(
  db: Db,
  token: AgentToken,
  card: Pick<Proposal, 'kind' | 'cardId'>,
  notice: Notice,
  now: number,
): Promise<string> {
  return db.transaction(async (tx) => {
    const id = newCardId()
    const { playerId } = token
    await tx
      .insert(proposals)
      .values({ ...card, id, playerId, tokenId: token.id, agent: token.name, madeAt: new Date(now) })
    await notify(tx, playerId, notice)
    return id
  })
}

/** An agent sees only its own. */
export async function findProposal(db: Db, token: AgentToken, id: string): Promise<Proposal | undefined> {
  return (
    await db
      .select()
      .from(proposals)
      .where(and(eq(proposals.id, id), eq(proposals.tokenId, token.id)))
  )[0]
}

export async function findProposalOfCard(db: Db, cardId: string): Promise<Proposal | undefined> {
  return (await db.select().from(proposals).where(eq(proposals.cardId, cardId)))[0]
}

export async function moveProposal(db: Db, id: string, cardId: string): Promise<void> {
  await db.update(proposals).set({ cardId }).where(eq(proposals.id, id))
}

export async function pruneProposals(db: Db, before: Date): Promise<void> {
  await db.delete(proposals).where(lt(proposals.madeAt, before))
}
