import type { Address } from 'viem'

export const MAX_BOOK_ENTRIES = 20

export interface BookEntry {
  address: Address
  label: string
  /** Under the lock, it cannot be withdrawn to before this. */
  usableAt: Date
}

export interface Book {
  entries: BookEntry[]
  locked: boolean
  /** When the lock ends, if the player has asked for that. */
  unlocksAt: Date | undefined
  /** The fresh wallet that the player is moving to. It is theirs, so the lock does not apply to it. */
  nextWallet: Address | undefined
}

export function mayWithdrawTo(book: Book, address: Address, now: number): boolean {
  if (!book.locked || address === book.nextWallet) return true
  return book.entries.some((entry) => entry.address === address && entry.usableAt.getTime() <= now)
}
