import type { ClaimRow } from '../../db/schema/betting.js'
import { claims } from '../../db/schema/betting.js'
import type { CardKind } from '../../wallet/card-lifecycle.js'
import { transactionFlow } from '../../wallet/own/own-transactions.js'
import type { PageFlow } from '../../wallet/own/page-flow.js'

declare module '../../domain/notice.js' {
  interface NoticeKinds {
    'claim-progress': { claimId: string }
  }
}

export const CLAIM_CARD: CardKind<ClaimRow> = {
  name: 'claim',
  table: claims,
  openStates: ['open'],
  expiry: 'expiresAt',
  progressNotice: (claimId) => ({ kind: 'claim-progress', claimId }),
}

/** A claim that the sponsor does not send for the player's own wallet is sent from the page. */
export const CLAIM_FLOW: PageFlow<ClaimRow> = transactionFlow(CLAIM_CARD)
