import { eq } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { type CallCard, callCards } from '../db/schema/wallets.js'
import { mayWithdrawTo } from '../domain/address-book.js'
import { max } from '../domain/amount.js'
import { POLYGON } from '../domain/networks.js'
import type { Token } from '../domain/tokens.js'
import { approvalForSwap, type Call, grantsApproval, isWithdrawal, networkOf } from '../domain/transaction.js'
import { contractsInDoubt } from '../players/pause.js'
import { type WalletHolder, withWallet } from '../players/players.js'
import type { Owner } from '../players/wallet-lock.js'
import { CALL_CARD } from './call-card.js'
import type { CardTap, Expired, TapOutcome } from './card-lifecycle.js'
import { confirmCard, findCard } from './card-lifecycle.js'
import type { WalletDeps } from './deps.js'
import { type Funds, leavingIn, liveOrders, readAvailable, readFunds, totalOrderCost } from './funds.js'
import { queueTransaction, unfinishedTransactions } from './transaction-rows.js'

export type CallRefusal =
  | { kind: 'not-in-book' | 'busy' | 'contract-changed' }
  | { kind: 'no-token'; token: Token; available: bigint }
  | { kind: 'no-funds'; available: bigint; reserved: bigint }

type NotYet = CallRefusal | { kind: 'needs-second' | 'needs-code'; card: CallCard }

export interface CallTap extends CardTap {
  /** The tap was on the second confirmation. */
  second?: boolean
}

/** The player's tap on Confirm, for any card with one call. It checks every safeguard and queues the call. */
export async function confirmCallCard(
  deps: WalletDeps,
  player: WalletHolder,
  tap: CallTap,
): Promise<TapOutcome | Expired<CallCard> | NotYet> {
  const { now, signer } = deps
  const seen = await findCard(deps.db, CALL_CARD, player.id, tap.cardId)
  const owner = seen ? withWallet(player, seen.ownAddress) : player
  const funds = seen && (await readFundsForCall(deps, owner, seen.call))
  return confirmCard<CallCard, NotYet>(deps, CALL_CARD, owner.id, tap, {
    async take(tx, card) {
      const refusal = await checkCall(deps, tx, owner, card.call, funds)
      if (refusal) return { refusal }
      if (card.doubtful && !(card.state === 'warned' && tap.second)) {
        await tx.update(callCards).set({ state: 'warned' }).where(eq(callCards.id, card.id))
        return { refusal: { kind: 'needs-second', card } }
      }
      if (await signer.askCodeForCall(tx, card, tap.messageId))
        return { refusal: { kind: 'needs-code', card } }
      // A wallet's transactions go in the order in which they were queued.
      const approval = card.call.kind === 'swap' && approvalForSwap(card.call)
      const queuedAt = new Date(now())
      if (approval)
        await queueTransaction(tx, {
          owner,
          call: approval,
          origin: { kind: 'swap-approval', id: card.id },
          queuedAt,
        })
      const transactionId = await queueTransaction(tx, {
        owner,
        call: card.call,
        origin: { kind: 'call', id: card.id },
        notice: CALL_CARD.progressNotice(card.id),
        queuedAt,
      })
      return { change: { state: 'taken', transactionId } }
    },
  })
}

/** A call on another network needs nothing of Polygon. */
export async function readFundsForCall(
  deps: WalletDeps,
  owner: Owner,
  call: Call,
): Promise<Funds | undefined> {
  return networkOf(call) === POLYGON ? readFunds(deps, owner) : undefined
}

/** `funds` was read first, so whatever has been confirmed since is reserved out of it here. */
export async function checkCall(
  { rpc, signer, now }: WalletDeps,
  db: Db,
  owner: Owner,
  call: Call,
  funds: Funds | undefined,
): Promise<CallRefusal | undefined> {
  if (isWithdrawal(call) && !mayWithdrawTo(await signer.readBook(db, owner.id), call.to, now()))
    return { kind: 'not-in-book' }
  // Other networks have no reservations, so a call there waits until the one before it is in a block.
  if (networkOf(call) !== POLYGON) {
    const before = await unfinishedTransactions(db, owner, networkOf(call))
    return before.some((row) => row.hash === null) ? { kind: 'busy' } : undefined
  }
  if (!funds) throw new Error('A call on Polygon was checked without its funds')
  if (grantsApproval(call) && (await contractsInDoubt(db))) return { kind: 'contract-changed' }
  const live = (await liveOrders(db, owner.id, owner.address)).filter(
    (row) => !funds.usedNonces.has(row.nonce),
  )
  if (call.kind !== 'send' && call.kind !== 'swap') {
    // An order that was handed to the player's own wallet and then given up needs no allowance. Revoking stops it landing.
    const wanted = live.filter((row) => !(row.inOwnWallet && row.reason))
    // `approve` replaces the allowance, so refuse it while a bet that is on its way still needs the old one. Revoking
    // from a contract that has changed cannot wait for that.
    const breaksBets = call.kind === 'approve' && wanted.length > 0 && !(await contractsInDoubt(db))
    return breaksBets ? { kind: 'busy' } : undefined
  }
  const sending = await unfinishedTransactions(db, owner)
  // A second swap's approval would replace the first one's.
  if (call.kind === 'swap' && sending.some((row) => row.call.kind === 'swap' && row.state !== 'mined'))
    return { kind: 'busy' }
  const { token } = call
  if (token === 'usdc' || token === 'usdce') {
    const available = await readAvailable({ db, rpc }, owner, token)
    return call.amount > available ? { kind: 'no-token', token, available } : undefined
  }
  // Refuse a POL withdrawal while pending transactions still need it for gas.
  if (call.token === 'pol')
    return live.length > 0 || sending.some((row) => row.state !== 'mined') ? { kind: 'busy' } : undefined
  const orders = new Map([...funds.inFlight, ...live].map((row) => [row.id, row]))
  const reserved = totalOrderCost([...orders.values()]) + max(funds.leaving, leavingIn(sending, funds.block))
  const available = max(funds.usdt - reserved, 0n)
  return call.amount > available ? { kind: 'no-funds', available, reserved } : undefined
}
