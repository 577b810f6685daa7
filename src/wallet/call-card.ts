import type { CallCard } from '../db/schema/wallets.js'
import { callCards } from '../db/schema/wallets.js'
import type { CardKind } from './card-lifecycle.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    'call-progress': { cardId: string }
  }
}

export const CALL_CARD: CardKind<CallCard> = {
  table: callCards,
  openStates: ['open', 'warned'],
  expiry: 'expiresAt',
  progressNotice: (cardId) => ({ kind: 'call-progress', cardId }),
}
