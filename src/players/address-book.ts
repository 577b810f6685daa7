import { and, asc, eq } from 'drizzle-orm'
import type { Address } from 'viem'
import type { Db } from '../db/database.js'
import { addressBook, type BookEntry } from '../db/schema/safeguards.js'
import { COOLING_OFF_MS } from '../domain/limit-kinds.js'
import { notify } from '../jobs/outbox.js'
import type { JobDeps } from '../jobs/worker.js'
import { readSafeguards, saveSafeguards } from './safeguards.js'
import { lockWallet } from './wallet-lock.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    'address-waiting': { address: Address }
    'unlock-waiting': object
  }
}

export const MAX_BOOK_ENTRIES = 20

const NO_END = new Date('9999-01-01')

export interface Book {
  entries: BookEntry[]
  locked: boolean
  /** When the lock ends, if the player has asked for that. */
  unlocksAt: Date | undefined
}

export async function readBook(db: Db, playerId: number, now: number): Promise<Book> {
  const entries = await db
    .select()
    .from(addressBook)
    .where(eq(addressBook.playerId, playerId))
    .orderBy(asc(addressBook.usableAt), asc(addressBook.label))
  const until = (await readSafeguards(db, playerId))?.bookLockedUntil
  const locked = until ? until.getTime() > now : false
  return { entries, locked, unlocksAt: until && locked && until < NO_END ? until : undefined }
}

export function mayWithdrawTo(book: Book, address: Address, now: number): boolean {
  return (
    !book.locked || book.entries.some((entry) => entry.address === address && entry.usableAt.getTime() <= now)
  )
}

function withBook<T>(
  { db, now }: JobDeps,
  playerId: number,
  work: (tx: Db, book: Book) => Promise<T>,
): Promise<T> {
  return db.transaction(async (tx) => {
    await lockWallet(tx, playerId)
    return work(tx, await readBook(tx, playerId, now()))
  })
}

/** Under the lock a new address waits, and the player is told. Saving one again only renames it. False if full. */
export function saveAddress(
  deps: JobDeps,
  playerId: number,
  address: Address,
  label: string,
): Promise<boolean> {
  return withBook(deps, playerId, async (tx, book) => {
    const isNew = book.entries.every((entry) => entry.address !== address)
    if (isNew && book.entries.length >= MAX_BOOK_ENTRIES) return false
    const usableAt = new Date(deps.now() + (book.locked ? COOLING_OFF_MS : 0))
    await tx
      .insert(addressBook)
      .values({ playerId, address, label, usableAt })
      .onConflictDoUpdate({ target: [addressBook.playerId, addressBook.address], set: { label } })
    if (isNew && book.locked) await notify(tx, playerId, { kind: 'address-waiting', address })
    return true
  })
}

export async function removeAddress(db: Db, playerId: number, address: Address): Promise<void> {
  await db
    .delete(addressBook)
    .where(and(eq(addressBook.playerId, playerId), eq(addressBook.address, address)))
}

/** Immediate. It also cancels an unlocking that is waiting. */
export function lockBook(deps: JobDeps, playerId: number): Promise<void> {
  return withBook(deps, playerId, (tx) => saveSafeguards(tx, playerId, { bookLockedUntil: NO_END }))
}

export function requestUnlock(deps: JobDeps, playerId: number): Promise<void> {
  return withBook(deps, playerId, async (tx, book) => {
    if (!book.locked || book.unlocksAt) return
    await saveSafeguards(tx, playerId, { bookLockedUntil: new Date(deps.now() + COOLING_OFF_MS) })
    await notify(tx, playerId, { kind: 'unlock-waiting' })
  })
}
