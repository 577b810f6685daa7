import type { ClaimRow } from '../../db/schema/betting.js'
import { claims } from '../../db/schema/betting.js'
import type { CardKind } from '../../wallet/card-lifecycle.js'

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
