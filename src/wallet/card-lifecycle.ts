import { and, eq, gte, inArray, lt, type SQL } from 'drizzle-orm'
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core'
import { type Db, only } from '../db/database.js'
import { receipts } from '../db/schema/players.js'
import type { Notice } from '../domain/notice.js'
import type { CardName } from '../domain/transaction.js'
import { notify } from '../jobs/outbox.js'
import { lockPlayAccount } from '../players/play-lock.js'
import { lockWallet } from '../players/wallet-lock.js'
import type { WalletDeps } from './deps.js'
import { wasLatelyRestored } from './restores.js'

/** How long a card with a price on it can be confirmed. */
export const CARD_LIFE_MS = 120_000

/** The state of a card that was cancelled, replaced or left to expire. */
export const DROPPED = 'dropped'

export interface CardRow {
  id: string
  playerId: number
  state: string
  messageId: number | null
}

type CardTable<Row> = PgTable & Record<keyof CardRow, PgColumn> & { $inferSelect: Row }

/**
 * A card is the stored thing that a player is shown and may confirm. Every kind has the same life:
 *
 *     open -> confirmed, and on through states of the kind's own
 *       |
 *       +---> dropped
 *
 * Each change to an open card is made with the wallet locked, so a card is confirmed or dropped, never both. Whoever
 * stores one must hand it to `signer.recordCard` in the same transaction, or it cannot be confirmed. A `play` card
 * signs nothing, so the signer never sees it, and the play account is locked in place of the wallet.
 */
export interface CardKind<Row extends CardRow, Name = CardName> {
  /** What the signer knows it by. */
  name: Name
  table: CardTable<Row>
  openStates: readonly Row['state'][]
  /** The column with the moment from which it can no longer be confirmed. */
  expiry: keyof Row & ('expiresAt' | 'submitBy')
  /** Redraws the card from its rows. */
  progressNotice(cardId: string): Notice
}

export type AnyCardKind<Row extends CardRow> = CardKind<Row, CardName | 'swig' | 'play'>

export type CardDeps = Pick<WalletDeps, 'db' | 'now' | 'signer'>

const lockOwner = (tx: Db, { name }: { name: string }, playerId: number): Promise<unknown> =>
  name === 'play' ? lockPlayAccount(tx, playerId) : lockWallet(tx, playerId)

/** A tap on one card's Confirm. */
export interface CardTap {
  cardId: string
  /** Undefined when nobody tapped, as with auto-claim. */
  messageId: number | undefined
}

/** What a tap on Confirm comes to, whatever the card is for. */
export interface TapOutcome {
  kind: 'confirmed' | 'already-confirmed' | 'outdated' | 'unknown' | 'lost-in-restore'
}

/** The card can no longer be acted on. Only one tap is told this, and it may ask for a fresh card. */
export interface Expired<Row> {
  kind: 'expired'
  card: Row
}

/** The kind's own part in a confirmation. Both run in its transaction, with the wallet locked. */
interface ConfirmSteps<Row, Refusal> {
  /** A refusal that is given even for a card that has expired. It leaves the card open. */
  checkFirst?(tx: Db, card: Row): Promise<Refusal | undefined>
  /** Queues the work and returns the change to the card, or else refuses, or finds the card overtaken by events. */
  take(tx: Db, card: Row): Promise<{ change: Partial<Row> } | { refusal: Refusal } | 'expired'>
}

const isOpen = <Row extends CardRow>({ table, openStates }: AnyCardKind<Row>): SQL =>
  inArray(table.state, [...openStates])

export async function findCard<Row extends CardRow>(
  db: Db,
  kind: AnyCardKind<Row>,
  playerId: number,
  id: string,
): Promise<Row | undefined> {
  const { table } = kind
  const [row] = await db
    .select()
    .from(table as PgTable)
    .where(and(eq(table.id, id), eq(table.playerId, playerId)))
  return row as Row | undefined
}

/** Locks the wallet, and drops those of the player's open cards that match. */
export async function dropOpenCards<Row extends CardRow>(
  tx: Db,
  kind: AnyCardKind<Row>,
  playerId: number,
  matching?: SQL,
): Promise<void> {
  await lockOwner(tx, kind, playerId)
  await tx
    .update(kind.table as PgTable)
    .set({ state: DROPPED })
    .where(and(eq(kind.table.playerId, playerId), isOpen(kind), matching))
}

/** However often and on whichever instance the tap arrives, one transaction takes the card and queues its work. */
export function confirmCard<Row extends CardRow, Refusal = never>(
  { db, now, signer }: CardDeps,
  kind: AnyCardKind<Row>,
  playerId: number,
  { cardId, messageId }: CardTap,
  steps: ConfirmSteps<Row, Refusal>,
): Promise<TapOutcome | Expired<Row> | Refusal> {
  return db.transaction(async (tx): Promise<TapOutcome | Expired<Row> | Refusal> => {
    await lockOwner(tx, kind, playerId)
    const card = await findCard(tx, kind, playerId, cardId)
    if (!card) return { kind: (await wasLatelyRestored(tx, now())) ? 'lost-in-restore' : 'unknown' }
    if (!kind.openStates.includes(card.state))
      return { kind: card.state === DROPPED ? 'outdated' : 'already-confirmed' }
    if (kind.name !== 'play') await signer.checkOpenCard(tx, kind.name, card)
    const refusal = await steps.checkFirst?.(tx, card)
    if (refusal) return refusal

    const taken = now() >= (card[kind.expiry] as Date).getTime() ? 'expired' : await steps.take(tx, card)
    if (taken !== 'expired' && 'refusal' in taken) return taken.refusal
    const change =
      taken === 'expired' ? { state: DROPPED } : { ...taken.change, messageId: messageId ?? null }
    const stillOpen = and(eq(kind.table.id, cardId), isOpen(kind))
    // If anything has changed the card without the lock, this throws, and the queued work is rolled back.
    only(
      await tx
        .update(kind.table as PgTable)
        .set(change)
        .where(stillOpen)
        .returning({ id: kind.table.id }),
    )
    if (taken === 'expired') return { kind: 'expired', card }
    if (kind.name !== 'play') await signer.confirmCard(tx, kind.name, card, messageId)

    // The message is a receipt from now on, which no other screen may replace.
    if (messageId) await tx.insert(receipts).values({ playerId, messageId }).onConflictDoNothing()
    await notifyCard(tx, kind, card)
    return { kind: 'confirmed' }
  })
}

/** Drops the card unless it has been confirmed. `card` is undefined if the player has no such card. */
export function cancelCard<Row extends CardRow>(
  { db, now }: CardDeps,
  kind: AnyCardKind<Row>,
  playerId: number,
  id: string,
): Promise<{ kind: 'cancelled'; card: Row | undefined } | { kind: 'already-confirmed' | 'lost-in-restore' }> {
  return db.transaction(async (tx) => {
    await dropOpenCards(tx, kind, playerId, eq(kind.table.id, id))
    const card = await findCard(tx, kind, playerId, id)
    if (!card && (await wasLatelyRestored(tx, now()))) return { kind: 'lost-in-restore' }
    return !card || card.state === DROPPED ? { kind: 'cancelled', card } : { kind: 'already-confirmed' }
  })
}

/** Has the card redrawn. Call it in the transaction that changes what the card shows. */
export function notifyCard<Row extends CardRow>(
  tx: Db,
  kind: AnyCardKind<Row>,
  card: Pick<Row, 'id' | 'playerId'>,
): Promise<void> {
  return notify(tx, card.playerId, kind.progressNotice(card.id))
}

/** A kind of card that can be asked for by typing. */
export type TypedKind<Row extends CardRow, Name = CardName> = CardKind<Row, Name> & {
  table: { typedIn: PgColumn }
}

export type AnyTypedKind<Row extends CardRow> = TypedKind<Row, CardName | 'play'>

/** Records which of the player's messages an open card answers, if any, and where the card is. */
export async function linkCard<Row extends CardRow>(
  db: Db,
  kind: AnyTypedKind<Row>,
  id: string,
  messages: { typedIn: number | undefined; messageId: number },
): Promise<void> {
  if (messages.typedIn === undefined) return
  await db
    .update(kind.table as PgTable)
    .set(messages)
    .where(and(eq(kind.table.id, id), isOpen(kind)))
}

/** The cards that were asked for by this message of the player's, or by a later one. */
export async function findTypedCards<Row extends CardRow>(
  db: Db,
  { table }: AnyTypedKind<Row>,
  playerId: number,
  typedIn: number,
): Promise<Row[]> {
  const rows = await db
    .select()
    .from(table as PgTable)
    .where(and(eq(table.playerId, playerId), gte(table.typedIn, typedIn)))
  return rows as Row[]
}

/** Records the message that was sent in place of a card's deleted one. */
export async function moveCard<Row extends CardRow>(
  db: Db,
  kind: AnyCardKind<Row>,
  id: string,
  messageId: number,
): Promise<void> {
  await db
    .update(kind.table as PgTable)
    .set({ messageId })
    .where(eq(kind.table.id, id))
}

/** Deletes the cards that expired unconfirmed. A confirmed one stays, as the record of what was signed and why. */
export async function pruneCards<Row extends CardRow>(
  db: Db,
  kind: AnyCardKind<Row>,
  before: Date,
): Promise<void> {
  const { table, openStates, expiry } = kind
  const expiresAt = (table as unknown as Record<typeof expiry, PgColumn>)[expiry]
  await db.delete(table).where(and(inArray(table.state, [...openStates, DROPPED]), lt(expiresAt, before)))
}
