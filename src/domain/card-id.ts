import { randomBytes } from 'node:crypto'

/** Random, so that a button made for one database never names a card in another. */
export function newCardId(): string {
  return randomBytes(10).toString('hex')
}
