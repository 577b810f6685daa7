import type { ProposalEnding } from '../../db/schema/agents.js'
import { endProposal } from '../../players/proposals.js'
import { type AnyCardKind, type CardRow, cancelCard } from '../../wallet/card-lifecycle.js'
import { noteScreen } from '../features/start/actions.js'
import type { BotDeps, PlayerContext } from './context.js'

/**
 * For a tap on a card that has expired. An agent's is not renewed, since the agent may have been told that it had ended.
 * False if the card is the player's own.
 */
export async function showExpiredProposal(
  { db }: BotDeps,
  ctx: PlayerContext,
  cardId: string,
): Promise<boolean> {
  const isProposal = await endProposal(db, cardId, 'expired')
  if (isProposal) await ctx.show(noteScreen(ctx.t, ctx.t('agent-proposal-expired')))
  return isProposal
}

/** For a tap that was refused. An agent's card ends there, and the agent can learn why. */
export async function endRefusedProposal<Row extends CardRow>(
  deps: BotDeps,
  { player }: PlayerContext,
  card: { kind: AnyCardKind<Row>; id: string },
  why: ProposalEnding,
): Promise<void> {
  if (await endProposal(deps.db, card.id, why)) await cancelCard(deps, card.kind, player.id, card.id)
}
