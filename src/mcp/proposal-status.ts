import { findBets } from '../betting/bet-lists.js'
import { CLAIM_CARD } from '../betting/claim/claim-card.js'
import { BET_CARD } from '../betting/place/bet-card.js'
import { loadQuoteOrders } from '../betting/place/order-rows.js'
import { findEnding, type ProposedCard } from '../betting/proposed-cards.js'
import type { Proposal, ProposalEnding } from '../db/schema/agents.js'
import { formatUsdt } from '../domain/amount.js'
import { type NotPlaced, rejectionCause } from '../domain/order.js'
import { listBetsOfCard } from '../play/play-bet-lists.js'
import { PLAY_CARD } from '../play/play-card.js'
import { endProposal } from '../players/proposals.js'
import { DROPPED, findCard } from '../wallet/card-lifecycle.js'
import { describeBet } from './account-tools.js'
import { describeMode, type McpDeps } from './agent.js'

const NEXT_STEPS: Record<ProposalEnding, string> = {
  cancelled: 'The player declined it, or another card took its place. Leave it.',
  expired: 'It was not confirmed in time. Ask the player before you propose it again.',
  paused: "New bets are paused by the bot's operator. Try again later.",
  excluded: 'The player is on a break. Propose no more bets.',
  'over-limit': 'It would have passed a limit that the player has set. Stay within it.',
  'no-points': 'The player no longer had enough points. Lower the stake.',
  'real-money-off': 'This bot no longer takes real-money bets.',
}

/** Undefined for a card that has been confirmed. An ending is stored when it is first told, so that it never changes. */
async function readUnconfirmed(
  deps: McpDeps,
  proposal: Proposal,
  card: ProposedCard | undefined,
): Promise<object | undefined> {
  if (card && card.state !== 'open' && card.state !== DROPPED) return undefined
  const ending = proposal.ending ?? (await findEnding(deps, proposal, card))
  if (!ending) return { status: 'waiting', expires_at: card?.expiresAt }
  if (!proposal.ending) await endProposal(deps.db, proposal.cardId, ending)
  return {
    status: ending === 'cancelled' || ending === 'expired' ? ending : 'refused',
    reason: NEXT_STEPS[ending],
  }
}

function explainNotPlaced(reason: NotPlaced | null): string {
  const cause =
    reason?.kind === 'rejected'
      ? `rejected by Azuro: ${rejectionCause(`${reason.code} ${reason.message}`) ?? 'other'}`
      : reason?.kind
  return `It was not placed (${cause}), and the player's card says more. Ask them before you propose it again.`
}

async function readBet(deps: McpDeps, proposal: Proposal): Promise<object> {
  const { db } = deps
  const { playerId, cardId } = proposal
  const unconfirmed = await readUnconfirmed(deps, proposal, await findCard(db, BET_CARD, playerId, cardId))
  if (unconfirmed) return unconfirmed
  const [order] = await loadQuoteOrders(db, cardId)
  // Until a refusal is final, the signed order could still land.
  if (order?.state === 'not-placed')
    return { status: 'not_placed', reason: explainNotPlaced(order.reason), final: order.final }
  const [bet] = order?.state === 'placed' && order.betId ? await findBets(db, playerId, [order.betId]) : []
  return bet ? { status: 'placed', bet: describeBet(bet, 'real') } : { status: 'in_progress' }
}

async function readPlayBet(deps: McpDeps, proposal: Proposal): Promise<object> {
  const { playerId, cardId } = proposal
  const unconfirmed = await readUnconfirmed(
    deps,
    proposal,
    await findCard(deps.db, PLAY_CARD, playerId, cardId),
  )
  const [bet] = unconfirmed ? [] : await listBetsOfCard(deps.db, playerId, cardId)
  return unconfirmed ?? { status: 'placed', bet: bet && describeBet(bet, 'play') }
}

async function readClaim(deps: McpDeps, proposal: Proposal): Promise<object> {
  const claim = await findCard(deps.db, CLAIM_CARD, proposal.playerId, proposal.cardId)
  if (claim?.state === 'paid') return { status: 'paid', amount: formatUsdt(claim.paid ?? 0n) }
  return (
    (await readUnconfirmed(deps, proposal, claim)) ?? {
      status: claim?.state === 'failed' ? 'failed' : 'in_progress',
    }
  )
}

const READERS = { bet: readBet, 'play-bet': readPlayBet, claim: readClaim }

/** How a proposal stands, from its card's own rows. */
export async function describeProposal(deps: McpDeps, proposal: Proposal): Promise<object> {
  return {
    proposal_id: proposal.id,
    ...describeMode(proposal.kind === 'play-bet' ? 'play' : 'real'),
    ...(await READERS[proposal.kind](deps, proposal)),
  }
}
