import { and, eq, inArray } from 'drizzle-orm'
import { type Db, only } from '../db/database.js'
import { notifyConfirmed } from '../db/outbox.js'
import { type CallCard, callCards } from '../db/schema/wallets.js'
import { max } from '../domain/amount.js'
import type { Call } from '../domain/call.js'
import { newCardId, type TapOutcome } from '../domain/card.js'
import { mayWithdrawTo, readBook } from './address-book.js'
import { codesAreOn } from './codes.js'
import { costOfAll, type Funds, leavingIn, liveOrders, readFunds } from './funds.js'
import { queueTransaction, unfinishedTransactions } from './transactions.js'
import { lockWallet, type Owner, type WalletDeps } from './wallet.js'

/** No price moves under these cards, so they leave time to check an address and fetch a code. */
const LIFE_MS = 5 * 60_000

const SIGN_WITHIN_MS = 10 * 60_000

const UNDECIDED: CallCard['state'][] = ['open', 'warned']

export type CallRefusal =
  { kind: 'not-in-book' | 'busy' } | { kind: 'no-funds'; available: bigint; reserved: bigint }

export type CallConfirmation =
  TapOutcome | CallRefusal | { kind: 'expired' | 'needs-second' | 'needs-code'; card: CallCard }

export interface CallTap {
  cardId: string
  messageId: number | undefined
  /** The tap was on the second confirmation. */
  second?: boolean
  /** An authenticator code has just been accepted for this card. */
  verified?: boolean
}

export async function findCallCard(db: Db, playerId: number, id: string): Promise<CallCard | undefined> {
  return (
    await db
      .select()
      .from(callCards)
      .where(and(eq(callCards.id, id), eq(callCards.playerId, playerId)))
  )[0]
}

/** Stores the call as the wallet's one open card. */
export function openCallCard(
  { db, now }: WalletDeps,
  playerId: number,
  call: Call,
  doubtful = false,
): Promise<CallCard> {
  return db.transaction(async (tx) => {
    await lockWallet(tx, playerId)
    await tx
      .update(callCards)
      .set({ state: 'dropped' })
      .where(and(eq(callCards.playerId, playerId), inArray(callCards.state, UNDECIDED)))
    return only(
      await tx
        .insert(callCards)
        .values({ id: newCardId(), playerId, call, doubtful, expiresAt: new Date(now() + LIFE_MS) })
        .returning(),
    )
  })
}

/** The player's tap on Confirm. One transaction checks every safeguard, takes the card and queues the call. */
export async function confirmCallCard(
  deps: WalletDeps,
  owner: Owner,
  tap: CallTap,
): Promise<CallConfirmation> {
  const { db, now } = deps
  const funds = await readFunds(deps, owner)
  return db.transaction(async (tx): Promise<CallConfirmation> => {
    await lockWallet(tx, owner.id)
    const card = await findCallCard(tx, owner.id, tap.cardId)
    if (!card) return { kind: 'unknown' }
    if (!UNDECIDED.includes(card.state))
      return { kind: card.state === 'taken' ? 'already-confirmed' : 'outdated' }
    const change = (values: Partial<CallCard>) =>
      tx.update(callCards).set(values).where(eq(callCards.id, card.id))
    if (now() >= card.expiresAt.getTime())
      return change({ state: 'dropped' }).then(() => ({ kind: 'expired', card }))
    const refusal = await refusalOf(tx, owner, card.call, funds, now())
    if (refusal) return refusal
    if (card.doubtful && !(card.state === 'warned' && tap.second))
      return change({ state: 'warned' }).then(() => ({ kind: 'needs-second', card }))
    if (card.call.kind === 'send' && !tap.verified && (await codesAreOn(tx, owner.id)))
      return { kind: 'needs-code', card }

    const notice = { kind: 'call-progress', cardId: card.id } as const
    const times = { queuedAt: new Date(now()), signBy: new Date(now() + SIGN_WITHIN_MS) }
    const transactionId = await queueTransaction(tx, { owner, call: card.call, notice, ...times })
    await change({ state: 'taken', transactionId, messageId: tap.messageId ?? null })
    await notifyConfirmed(tx, owner.id, tap.messageId, notice)
    return { kind: 'confirmed' }
  })
}

/** `funds` was read first, so whatever has been confirmed since is reserved out of it here. */
export async function refusalOf(
  db: Db,
  owner: Owner,
  call: Call,
  funds: Funds,
  now: number,
): Promise<CallRefusal | undefined> {
  const live = (await liveOrders(db, owner.id)).filter((row) => !funds.usedNonces.has(row.nonce))
  // `approve` overwrites, and could starve a bet that is on its way.
  if (call.kind !== 'send') return live.length > 0 ? { kind: 'busy' } : undefined
  if (!mayWithdrawTo(await readBook(db, owner.id, now), call.to, now)) return { kind: 'not-in-book' }
  const sending = await unfinishedTransactions(db, owner)
  // POL is what those pay their fees with.
  if (call.token === 'pol')
    return live.length > 0 || sending.some((row) => row.state !== 'mined') ? { kind: 'busy' } : undefined
  const orders = new Map([...funds.inFlight, ...live].map((row) => [row.id, row]))
  const reserved = costOfAll([...orders.values()]) + max(funds.leaving, leavingIn(sending, funds.block))
  const available = max(funds.usdt - reserved, 0n)
  return call.amount > available ? { kind: 'no-funds', available, reserved } : undefined
}

/** Returns the card as it then stands. */
export async function cancelCallCard(db: Db, playerId: number, id: string): Promise<CallCard | undefined> {
  return db.transaction(async (tx) => {
    await lockWallet(tx, playerId)
    await tx
      .update(callCards)
      .set({ state: 'dropped' })
      .where(and(eq(callCards.id, id), eq(callCards.playerId, playerId), inArray(callCards.state, UNDECIDED)))
    return findCallCard(tx, playerId, id)
  })
}

export async function moveCallCard(db: Db, id: string, messageId: number): Promise<void> {
  await db.update(callCards).set({ messageId }).where(eq(callCards.id, id))
}
