import type { Notice } from '../domain/notice.js'
import type { ClaimOffer } from './claim/offer-claim.js'
import type { Quoted } from './place/quote.js'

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
