import { randomBytes } from 'node:crypto'

export const CARD_ID = /^[0-9a-f]{20}$/

/** Random, so that a button made for one database never names a card in another. */
export function newCardId(): string {
  return randomBytes(10).toString('hex')
}
