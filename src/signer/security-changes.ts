import { and, gt, isNotNull, lt, or } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { addressBook, safeguards } from '../db/schema/safeguards.js'
import { type Book, MAX_BOOK_ENTRIES } from '../domain/address-book.js'
import type { SecurityChange } from '../domain/challenge.js'
import { asUnauthentic } from '../domain/tampered-error.js'
import { logSecurityEvent } from '../players/safeguards.js'
import { addEntry, loadBook, NO_END, startUnlockWait } from './address-book.js'
import { clearChallenge, hasCodeFor, passCodeCheck } from './challenges.js'
import type { KeyDeps } from './deps.js'
import { startTotpWait } from './lost-authenticator.js'
import { forgetTotpSecret, type Guarded, saveSafeguards, withSafeguards } from './safeguards.js'

export interface Security {
  codesOn: boolean
  /** When TOTP ends, if the player has reported their authenticator lost. */
  totpEndsAt: Date | null
  book: Book
}

export function readSecurity(deps: KeyDeps, playerId: number): Promise<Security> {
  return withSafeguards(deps, deps.db, playerId, async (guarded) => {
    const { codesOn, totpEndsAt } = guarded.safeguards
    return { codesOn, totpEndsAt, book: await loadBook(deps, guarded) }
  })
}

/** `done` also if things already were as wanted. */
export function changeSecurity(
  deps: KeyDeps,
  playerId: number,
  change: SecurityChange,
): Promise<'done' | 'needs-code' | 'book-full'> {
  return withSafeguards(deps, deps.db, playerId, async (guarded) => {
    const book = await loadBook(deps, guarded)
    if (isAlreadySo(guarded, book, change)) return 'done'
    const isNewEntry =
      change.kind === 'save-address' && book.entries.every(({ address }) => address !== change.address)
    if (isNewEntry && book.entries.length >= MAX_BOOK_ENTRIES) return 'book-full'

    if (change.kind === 'enable-codes') {
      // The first code proves that the player's app has the secret.
      if (!hasCodeFor(deps, guarded, change)) return 'needs-code'
      await clearChallenge(deps, guarded)
    } else if (!cancelsWait(book, change, deps.now()) && !(await passCodeCheck(deps, guarded, change)))
      return 'needs-code'
    if (change.kind === 'disable-codes') await forgetTotpSecret(guarded)
    await apply(deps, guarded, change, isNewEntry)
    const event = change.kind === 'lock' && book.unlocksAt ? ({ kind: 'keep-lock' } as const) : change
    await logSecurityEvent(guarded.tx, playerId, event, deps.now())
    return 'done'
  })
}

/** Whether an agent's token may be made in this transaction. If not, a code has been asked for. */
export function allowAgentToken(deps: KeyDeps, tx: Db, playerId: number): Promise<boolean> {
  return withSafeguards(deps, tx, playerId, (guarded) =>
    passCodeCheck(deps, guarded, { kind: 'new-agent-token' }),
  )
}

function isAlreadySo({ safeguards }: Guarded, book: Book, change: SecurityChange): boolean {
  switch (change.kind) {
    case 'enable-codes':
    case 'disable-codes':
      return safeguards.codesOn === (change.kind === 'enable-codes')
    case 'lock':
      return book.locked && !book.unlocksAt
    case 'unlock':
      return !book.locked || book.unlocksAt !== undefined
    case 'save-address':
      return book.entries.some(({ address, label }) => address === change.address && label === change.label)
    case 'remove-address':
      return book.entries.every(({ address }) => address !== change.address)
  }
}

/** The Cancel on a warning needs no code: it only puts things back as they were, and the code may be what was stolen. */
function cancelsWait(book: Book, change: SecurityChange, now: number): boolean {
  if (change.kind === 'lock') return book.unlocksAt !== undefined
  return (
    change.kind === 'remove-address' &&
    book.locked &&
    book.entries.some(({ address, usableAt }) => address === change.address && usableAt.getTime() > now)
  )
}

function apply(deps: KeyDeps, guarded: Guarded, change: SecurityChange, isNewEntry: boolean): Promise<void> {
  const { entries } = guarded.safeguards
  switch (change.kind) {
    case 'enable-codes':
    case 'disable-codes':
      return saveSafeguards(deps, guarded, { codesOn: change.kind === 'enable-codes', totpEndsAt: null })
    case 'lock':
      return saveSafeguards(deps, guarded, { bookLockedUntil: NO_END })
    case 'unlock':
      return startUnlockWait(deps, guarded)
    case 'save-address':
      if (isNewEntry) return addEntry(deps, guarded, change.address, change.label)
      return saveSafeguards(deps, guarded, {
        entries: entries.map((entry) =>
          entry.address === change.address ? { ...entry, label: change.label } : entry,
        ),
      })
    case 'remove-address':
      return saveSafeguards(deps, guarded, {
        entries: entries.filter(({ address }) => address !== change.address),
      })
  }
}

/**
 * After a restore. A wait that was running at `backupAt` may have been cancelled since, and would now end unseen, so
 * each starts again, with its notice.
 */
export async function restartWaits(deps: KeyDeps, tx: Db, backupAt: Date): Promise<void> {
  const unlocking = and(gt(safeguards.bookLockedUntil, backupAt), lt(safeguards.bookLockedUntil, NO_END))
  const waiting = await tx
    .select({ playerId: safeguards.playerId })
    .from(safeguards)
    .where(or(unlocking, isNotNull(safeguards.totpEndsAt)))
    .union(
      tx
        .select({ playerId: addressBook.playerId })
        .from(addressBook)
        .where(gt(addressBook.usableAt, backupAt)),
    )
  for (const { playerId } of waiting) {
    await withSafeguards(deps, tx, playerId, async (guarded) => {
      const { bookLockedUntil, totpEndsAt, entries } = guarded.safeguards
      if (totpEndsAt) await startTotpWait(deps, guarded)
      if (!bookLockedUntil || bookLockedUntil <= backupAt) return
      if (bookLockedUntil < NO_END) await startUnlockWait(deps, guarded)
      for (const { address, label, usableAt } of entries)
        if (usableAt > backupAt) await addEntry(deps, guarded, address, label)
    }).catch(asUnauthentic)
  }
}
