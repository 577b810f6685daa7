import type { CashoutRow } from '../../db/schema/betting.js'
import { cashouts } from '../../db/schema/betting.js'
import type { CardKind } from '../../wallet/card-lifecycle.js'

declare module '../../domain/notice.js' {
  interface NoticeKinds {
    /** With `corrects`, the chain has reversed what the card said. */
    'cashout-progress': { cashoutId: string; corrects?: true }
  }
}

export const CASHOUT_CARD: CardKind<CashoutRow> = {
  name: 'cashout',
  table: cashouts,
  openStates: ['open'],
  expiry: 'submitBy',
  progressNotice: (cashoutId) => ({ kind: 'cashout-progress', cashoutId }),
}
