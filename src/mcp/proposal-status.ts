import { findBets } from '../betting/bet-lists.js'
import { CLAIM_CARD } from '../betting/claim/claim-card.js'
import { BET_CARD } from '../betting/place/bet-card.js'
import { loadQuoteOrders } from '../betting/place/order-rows.js'
import type { Proposal } from '../db/schema/agents.js'
import { formatUsdt } from '../domain/amount.js'
import { playSlip, readSlip, realSlip, type SlipOwner } from '../picks/slips.js'
import { listBetsOfCard } from '../play/play-bet-lists.js'
import { PLAY_CARD } from '../play/play-card.js'
import { DROPPED, findCard } from '../wallet/card-lifecycle.js'
import { describeBet } from './account-tools.js'
import { describeMode, type McpDeps } from './agent.js'

type Card = { state: string; expiresAt: Date; slipRevision?: number }

/** Undefined for a card that has been confirmed. One that never was is pruned after two days. */
async function readUnconfirmed(
  { db, now }: McpDeps,
  card: Card | undefined,
  slip?: SlipOwner,
): Promise<object | undefined> {
  if (!card) return { status: 'expired' }
  if (card.state === DROPPED) return { status: 'cancelled' }
  if (card.state !== 'open') return undefined
  // A change to the slip ends every bet card that was open.
  if (slip && (await readSlip(db, slip)).revision !== card.slipRevision) return { status: 'cancelled' }
  return now() >= card.expiresAt.getTime()
    ? { status: 'expired' }
    : { status: 'waiting', expires_at: card.expiresAt }
}

async function readBet(deps: McpDeps, { playerId, cardId }: Proposal): Promise<object> {
  const { db } = deps
  const unconfirmed = await readUnconfirmed(
    deps,
    await findCard(db, BET_CARD, playerId, cardId),
    realSlip(playerId),
  )
  if (unconfirmed) return unconfirmed
  const [order] = await loadQuoteOrders(db, cardId)
  // Until a refusal is final, the signed order could still land.
  if (order?.state === 'not-placed')
    return { status: 'not_placed', reason: order.reason?.kind, final: order.final }
  const [bet] = order?.state === 'placed' && order.betId ? await findBets(db, playerId, [order.betId]) : []
  return bet ? { status: 'placed', bet: describeBet(bet, 'real') } : { status: 'in_progress' }
}

async function readPlayBet(deps: McpDeps, { playerId, cardId }: Proposal): Promise<object> {
  const unconfirmed = await readUnconfirmed(
    deps,
    await findCard(deps.db, PLAY_CARD, playerId, cardId),
    playSlip(playerId),
  )
  const [bet] = unconfirmed ? [] : await listBetsOfCard(deps.db, playerId, cardId)
  return unconfirmed ?? { status: 'placed', bet: bet && describeBet(bet, 'play') }
}

async function readClaim(deps: McpDeps, { playerId, cardId }: Proposal): Promise<object> {
  const claim = await findCard(deps.db, CLAIM_CARD, playerId, cardId)
  if (claim?.state === 'paid') return { status: 'paid', amount: formatUsdt(claim.paid ?? 0n) }
  return (
    (await readUnconfirmed(deps, claim)) ?? { status: claim?.state === 'failed' ? 'failed' : 'in_progress' }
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
