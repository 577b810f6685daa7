import type { CallCard } from '../db/schema/wallets.js'
import { callCards } from '../db/schema/wallets.js'
import type { TypedKind } from './card-lifecycle.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    /** With `corrects`, the chain has reversed what the card said. */
    'call-progress': { cardId: string; corrects?: true }
  }
}

export const CALL_CARD: TypedKind<CallCard> = {
  name: 'call',
  table: callCards,
  openStates: ['open', 'warned'],
  expiry: 'expiresAt',
  progressNotice: (cardId) => ({ kind: 'call-progress', cardId }),
}
