import type { Address } from 'viem'
import type { Db } from '../db/database.js'
import type { Book } from '../domain/address-book.js'
import { COOLING_OFF_MS } from '../domain/limit-kinds.js'
import { notify } from '../jobs/outbox.js'
import type { KeyDeps } from './deps.js'
import { type Guarded, saveSafeguards, withSafeguards } from './safeguards.js'
import { loadNextWallet } from './wallet-keys.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    'address-waiting': { address: Address }
    'unlock-waiting': object
  }
}

/** The end of a lock that nobody has asked to lift. */
export const NO_END = new Date('9999-01-01')

export async function loadBook(deps: KeyDeps, { tx, wallet, safeguards }: Guarded): Promise<Book> {
  const until = safeguards.bookLockedUntil
  const locked = until !== null && until.getTime() > deps.now()
  return {
    entries: safeguards.entries.toSorted(
      (a, b) => a.usableAt.getTime() - b.usableAt.getTime() || a.label.localeCompare(b.label),
    ),
    locked,
    unlocksAt: locked && until < NO_END ? until : undefined,
    nextWallet: (await loadNextWallet(deps, tx, wallet.playerId))?.address,
  }
}

export function readBook(deps: KeyDeps, db: Db, playerId: number): Promise<Book> {
  return withSafeguards(deps, db, playerId, (guarded) => loadBook(deps, guarded))
}

/** Adds an address, which under the lock must wait and is announced, or starts its wait again. */
export async function addEntry(
  deps: KeyDeps,
  guarded: Guarded,
  address: Address,
  label: string,
): Promise<void> {
  const { locked, entries } = await loadBook(deps, guarded)
  const usableAt = new Date(deps.now() + (locked ? COOLING_OFF_MS : 0))
  const others = entries.filter((entry) => entry.address !== address)
  await saveSafeguards(deps, guarded, { entries: [...others, { address, label, usableAt }] })
  if (locked) await notify(guarded.tx, guarded.wallet.playerId, { kind: 'address-waiting', address })
}

export async function startUnlockWait(deps: KeyDeps, guarded: Guarded): Promise<void> {
  await saveSafeguards(deps, guarded, { bookLockedUntil: new Date(deps.now() + COOLING_OFF_MS) })
  await notify(guarded.tx, guarded.wallet.playerId, { kind: 'unlock-waiting' })
}
