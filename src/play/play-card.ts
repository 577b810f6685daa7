import type { Db } from '../db/database.js'
import { type PlayCard, playCards } from '../db/schema/play.js'
import { excludedUntil } from '../players/exclusion.js'
import { readPauses } from '../players/pause.js'
import type { TypedKind } from '../wallet/card-lifecycle.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    'play-progress': { cardId: string }
    /** Takes an agent's card to its player. */
    'proposed-play-progress': { cardId: string }
  }
}

export const PLAY_CARD: TypedKind<PlayCard, 'play'> = {
  name: 'play',
  table: playCards,
  openStates: ['open'],
  expiry: 'expiresAt',
  progressNotice: (cardId) => ({ kind: 'play-progress', cardId }),
}

/** What can still stop a bet when its card is confirmed. */
export type PlayRestriction =
  | { kind: 'excluded'; until: Date }
  | { kind: 'paused' }
  | { kind: 'no-points'; needed: bigint; balance: bigint }

export type PlayRefusal = PlayRestriction | { kind: 'odds-too-high' | 'below-minimum' | 'too-precise' }

/** A break or a pause. A pause for a contract's change has nothing to do with points, and limits in USDT do not count them. */
export async function checkPlayRestrictions(
  db: Db,
  playerId: number,
  now: number,
): Promise<PlayRestriction | undefined> {
  const until = await excludedUntil(db, playerId, now)
  if (until) return { kind: 'excluded', until }
  return (await readPauses(db)).some(({ reason }) => reason !== 'contract-changed')
    ? { kind: 'paused' }
    : undefined
}
