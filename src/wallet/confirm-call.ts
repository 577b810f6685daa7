import { eq } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { type CallCard, callCards } from '../db/schema/wallets.js'
import { max } from '../domain/amount.js'
import type { Call } from '../domain/transaction.js'
import { mayWithdrawTo, readBook } from '../players/address-book.js'
import type { Owner } from '../players/wallet-lock.js'
import { CALL_CARD } from './call-card.js'
import type { CardTap, Expired, TapOutcome } from './card-lifecycle.js'
import { confirmCard } from './card-lifecycle.js'
import type { WalletDeps } from './deps.js'
import { type Funds, leavingIn, liveOrders, readFunds, totalOrderCost } from './funds.js'
import { isTotpOn } from './totp.js'
import { queueTransaction, unfinishedTransactions } from './transaction-rows.js'

const SIGN_WITHIN_MS = 10 * 60_000

export type CallRefusal =
  { kind: 'not-in-book' | 'busy' } | { kind: 'no-funds'; available: bigint; reserved: bigint }

type NotYet = CallRefusal | { kind: 'needs-second' | 'needs-code'; card: CallCard }

export interface CallTap extends CardTap {
  /** The tap was on the second confirmation. */
  second?: boolean
  /** An authenticator code has just been accepted for this card. */
  verified?: boolean
}

/** The player's tap on Confirm, for a withdrawal or an allowance. It checks every safeguard and queues the call. */
export async function confirmCallCard(
  deps: WalletDeps,
  owner: Owner,
  tap: CallTap,
): Promise<TapOutcome | Expired<CallCard> | NotYet> {
  const { now } = deps
  const funds = await readFunds(deps, owner)
  return confirmCard<CallCard, NotYet>(deps, CALL_CARD, owner.id, tap, {
    async take(tx, card) {
      const refusal = await checkCall(tx, owner, card.call, funds, now())
      if (refusal) return { refusal }
      if (card.doubtful && !(card.state === 'warned' && tap.second)) {
        await tx.update(callCards).set({ state: 'warned' }).where(eq(callCards.id, card.id))
        return { refusal: { kind: 'needs-second', card } }
      }
      if (card.call.kind === 'send' && !tap.verified && (await isTotpOn(tx, owner.id)))
        return { refusal: { kind: 'needs-code', card } }
      const transactionId = await queueTransaction(tx, {
        owner,
        call: card.call,
        notice: CALL_CARD.progressNotice(card.id),
        queuedAt: new Date(now()),
        signBy: new Date(now() + SIGN_WITHIN_MS),
      })
      return { change: { state: 'taken', transactionId } }
    },
  })
}

/** `funds` was read first, so whatever has been confirmed since is reserved out of it here. */
export async function checkCall(
  db: Db,
  owner: Owner,
  call: Call,
  funds: Funds,
  now: number,
): Promise<CallRefusal | undefined> {
  const live = (await liveOrders(db, owner.id)).filter((row) => !funds.usedNonces.has(row.nonce))
  // `approve` replaces the allowance, so refuse it while a bet that is on its way still needs the old one.
  if (call.kind !== 'send') return live.length > 0 ? { kind: 'busy' } : undefined
  if (!mayWithdrawTo(await readBook(db, owner.id, now), call.to, now)) return { kind: 'not-in-book' }
  const sending = await unfinishedTransactions(db, owner)
  // Refuse a POL withdrawal while pending transactions still need it for gas.
  if (call.token === 'pol')
    return live.length > 0 || sending.some((row) => row.state !== 'mined') ? { kind: 'busy' } : undefined
  const orders = new Map([...funds.inFlight, ...live].map((row) => [row.id, row]))
  const reserved = totalOrderCost([...orders.values()]) + max(funds.leaving, leavingIn(sending, funds.block))
  const available = max(funds.usdt - reserved, 0n)
  return call.amount > available ? { kind: 'no-funds', available, reserved } : undefined
}
