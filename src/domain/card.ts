import { randomBytes } from 'node:crypto'

/** How long a card can be confirmed. */
export const CARD_LIFE_MS = 120_000

/** What a tap on Confirm comes to, whatever the card is for. */
export interface TapOutcome {
  kind: 'confirmed' | 'already-confirmed' | 'outdated' | 'unknown'
}

/** Random, so that a button made for one database never names a card in another. */
export function newCardId(): string {
  return randomBytes(10).toString('hex')
}
