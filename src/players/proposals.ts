import { and, eq, gt, isNull, lt, sql } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { type AgentToken, type Proposal, type ProposalEnding, proposals } from '../db/schema/agents.js'
import { quotes, slips } from '../db/schema/betting.js'
import { playCards, playSlips } from '../db/schema/play.js'
import { dialogs } from '../db/schema/players.js'
import { newCardId } from '../domain/card-id.js'
import type { MoneyMode } from '../domain/money-mode.js'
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

/** Records why a card was not confirmed, unless an ending is known already. False if the card is no agent's. */
export async function endProposal(db: Db, cardId: string, ending: ProposalEnding): Promise<boolean> {
  const ended = await db
    .update(proposals)
    .set({ ending: sql`coalesce(${proposals.ending}, ${ending})` })
    .where(eq(proposals.cardId, cardId))
    .returning()
  return ended.length > 0
}

/** Whether an agent's bet card can still be confirmed, and came after any question that the player has open. */
export async function isProposalLatest(
  db: Db,
  playerId: number,
  moneyMode: MoneyMode,
  now: number,
): Promise<boolean> {
  const [cards, slip] = moneyMode === 'play' ? [playCards, playSlips] : [quotes, slips]
  const waiting = await db
    .select({ id: proposals.id })
    .from(cards)
    .innerJoin(proposals, eq(proposals.cardId, cards.id))
    .innerJoin(slip, and(eq(slip.playerId, cards.playerId), eq(slip.revision, cards.slipRevision)))
    .leftJoin(dialogs, and(eq(dialogs.key, String(playerId)), gt(dialogs.updatedAt, proposals.madeAt)))
    .where(
      and(
        eq(cards.playerId, playerId),
        eq(cards.state, 'open'),
        gt(cards.expiresAt, new Date(now)),
        isNull(dialogs.key),
      ),
    )
  return waiting.length > 0
}

export async function pruneProposals(db: Db, before: Date): Promise<void> {
  await db.delete(proposals).where(lt(proposals.madeAt, before))
}
