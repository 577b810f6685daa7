import { eq, inArray } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { type Proposal, type ProposalEnding, proposals } from '../db/schema/agents.js'
import { claims } from '../db/schema/betting.js'
import type { Notice } from '../domain/notice.js'
import type { JobDeps } from '../jobs/worker.js'
import { playSlip, readSlip, realSlip } from '../picks/slips.js'
import { excludedUntil } from '../players/exclusion.js'
import { DROPPED, dropOpenCards } from '../wallet/card-lifecycle.js'
import { CLAIM_CARD } from './claim/claim-card.js'
import type { ClaimOffer } from './claim/offer-claim.js'
import type { Quoted } from './place/quote.js'

/** What the cards of a bet, a play bet and a claim have in common. */
export type ProposedCard = { state: string; expiresAt: Date; slipRevision?: number }

export type OfferedClaim = Extract<ClaimOffer, { kind: 'offered' }>

declare module '../domain/notice.js' {
  interface NoticeKinds {
    /** Each takes an agent's card to its player. It has what the card says beyond its row. */
    'proposed-bet-progress': { cardId: string; repeats: boolean }
    'proposed-claim-progress': { cardId: string; offer: Omit<OfferedClaim, 'claim'> }
  }
}

export const proposedBetNotice = ({ quote, repeats }: Quoted): Notice => ({
  kind: 'proposed-bet-progress',
  cardId: quote.id,
  repeats,
})

export const proposedClaimNotice = ({ claim, ...offer }: OfferedClaim): Notice => ({
  kind: 'proposed-claim-progress',
  cardId: claim.id,
  offer,
})

/** A player may have several claim cards open, but an agent's newer one ends its older ones, as with bets. */
export function dropProposedClaims(db: Db, playerId: number): Promise<void> {
  const isProposed = inArray(
    claims.id,
    db.select({ id: proposals.cardId }).from(proposals).where(eq(proposals.playerId, playerId)),
  )
  return db.transaction((tx) => dropOpenCards(tx, CLAIM_CARD, playerId, isProposed))
}

/** Why a card that has not been confirmed no longer can be, if it cannot. Such a card is pruned after two days. */
export async function findEnding(
  { db, now, realMoney }: JobDeps & { realMoney: boolean },
  { kind, playerId }: Proposal,
  card: ProposedCard | undefined,
): Promise<ProposalEnding | undefined> {
  if (card?.state === DROPPED) return 'cancelled'
  if (!card || now() >= card.expiresAt.getTime()) return 'expired'
  if (kind === 'claim') return undefined
  if (await excludedUntil(db, playerId, now())) return 'excluded'
  if (kind === 'bet' && !realMoney) return 'real-money-off'
  // A change to the slip ends every bet card that was open.
  const { revision } = await readSlip(db, kind === 'bet' ? realSlip(playerId) : playSlip(playerId))
  return revision === card.slipRevision ? undefined : 'cancelled'
}
