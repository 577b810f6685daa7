import type { QuoteRow } from '../../db/schema/betting.js'
import { quotes } from '../../db/schema/betting.js'
import type { TypedKind } from '../../wallet/card-lifecycle.js'

declare module '../../domain/notice.js' {
  interface NoticeKinds {
    /** With `corrects`, the chain has reversed what the card said, and an edit alone would go unnoticed. */
    'bet-progress': { quoteId: string; corrects?: true }
  }
}

export const BET_CARD: TypedKind<QuoteRow> = {
  name: 'bet',
  table: quotes,
  openStates: ['open'],
  expiry: 'expiresAt',
  progressNotice: (quoteId) => ({ kind: 'bet-progress', quoteId }),
}
