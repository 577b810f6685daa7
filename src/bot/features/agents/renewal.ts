import { findProposalOfCard, moveProposal } from '../../../players/proposals.js'
import type { BotDeps } from '../../telegram/context.js'
import { type Html, lines } from '../../ui/html.js'
import type { Translator } from '../../ui/translator.js'

/** What goes with a card that takes the place of one that has expired. */
export interface Renewal {
  note: Html
  /** Call it before the fresh card is shown. */
  adopt(cardId: string): Promise<void>
}

/** An agent's card stays marked as the agent's, and its proposal follows the fresh card. */
export async function renewCard({ db }: BotDeps, t: Translator, expiredId: string): Promise<Renewal> {
  const proposal = await findProposalOfCard(db, expiredId)
  return {
    note: lines(proposal && t('agent-proposes', { name: proposal.agent }), t('card-expired')),
    adopt: async (cardId) => proposal && moveProposal(db, proposal.id, cardId),
  }
}
