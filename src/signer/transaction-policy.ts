import { and, eq, not } from 'drizzle-orm'
import type { Address } from 'viem'
import type { Db } from '../db/database.js'
import { orders } from '../db/schema/betting.js'
import type { TransactionRow, WalletRow } from '../db/schema/wallets.js'
import { mayWithdrawTo } from '../domain/address-book.js'
import { signingDeadline } from '../domain/order.js'
import { TamperedError } from '../domain/tampered-error.js'
import {
  approvalForSwap,
  type Call,
  grantsApproval,
  isWithdrawal,
  networkOf,
  type Origin,
} from '../domain/transaction.js'
import { contractsInDoubt } from '../players/pause.js'
import { checkRestrictions } from '../players/restrictions.js'
import { loadBook } from './address-book.js'
import { loadConfirmedCard } from './cards.js'
import type { KeyDeps } from './deps.js'
import { canonicalJson, readMac, requireMac, type Vouched } from './row-macs.js'
import { loadSafeguards } from './safeguards.js'

const SIGN_CALL_WITHIN_MS = 10 * 60_000

export type PolicyRefusal = 'too-late' | 'unwanted' | 'not-in-book' | 'contract-changed'

/** What a top-up was permitted for. It is signed only while the wallet still needs it, so a copy pays nothing. */
export interface TopUpFacts {
  /** The most POL that the wallet may hold once it has arrived. */
  upTo: bigint
  /** How many transactions the wallet had made. Null for a top-up that release 0.1.0 queued. */
  walletNonce: number | null
  signBy: number
}

/** What a transaction's origin allows. */
export interface Permit {
  /** Whether the row's call and sender are the ones that were confirmed. */
  matches: boolean
  refusal?: PolicyRefusal | undefined
  /** The first signature must come before this, in Unix milliseconds. */
  signBy?: number
  nonceFloor?: number | undefined
  topUp?: TopUpFacts
}

type LoadPermit = (
  deps: KeyDeps,
  tx: Db,
  wallet: WalletRow,
  row: TransactionRow,
  id: string,
) => Promise<Permit>

const same = (a: Call, b: Call): boolean => canonicalJson(a) === canonicalJson(b)

/** Whether the wallet that the card is for sends the transaction itself. */
const isFromWallet = (
  wallet: WalletRow,
  card: { ownAddress: Address | null },
  row: TransactionRow,
): boolean =>
  !row.sponsored && row.sender === (card.ownAddress ?? wallet.address) && row.ownAddress === card.ownAddress

const callDeadline = (call: Call, confirmedAt: number): number =>
  call.kind === 'swap' ? Number(call.deadline) * 1000 : confirmedAt + SIGN_CALL_WITHIN_MS

export const topUpPermit = (id: string, call: Call): Vouched => ({ subject: `top-up:${id}`, terms: call })

const PERMITS: Record<Exclude<Origin['kind'], 'sponsor-withdrawal' | 'claim-batch'>, LoadPermit> = {
  async call(deps, tx, wallet, row, id) {
    const { card, facts, confirmedAt } = await loadConfirmedCard(deps, tx, wallet, 'call', id)
    const { call } = card
    const barred =
      isWithdrawal(call) &&
      !mayWithdrawTo(await loadBook(deps, await loadSafeguards(deps, tx, wallet)), call.to, deps.now())
    return {
      matches: isFromWallet(wallet, card, row) && same(row.call, call),
      refusal: barred ? 'not-in-book' : undefined,
      signBy: callDeadline(call, confirmedAt),
      nonceFloor: facts.nonceFloor,
    }
  },

  async 'swap-approval'(deps, tx, wallet, row, id) {
    const { card, confirmedAt } = await loadConfirmedCard(deps, tx, wallet, 'call', id)
    const shown = card.call.kind === 'swap' ? approvalForSwap(card.call) : undefined
    return {
      matches: isFromWallet(wallet, card, row) && shown !== undefined && same(row.call, shown),
      signBy: callDeadline(card.call, confirmedAt),
    }
  },

  /** The approval that a bet's card showed, or a smaller one. It serves all of the wallet's unsigned orders. */
  async bet(deps, tx, wallet, row, id) {
    const { card, confirmedAt } = await loadConfirmedCard(deps, tx, wallet, 'bet', id)
    const [{ call }, { playerId }] = [row, wallet]
    const unsigned = await tx
      .select()
      .from(orders)
      .where(and(eq(orders.playerId, playerId), eq(orders.state, 'confirmed'), not(orders.inOwnWallet)))
    const waiting = unsigned.some(
      (order) => deps.now() < signingDeadline(order.bet.order, order.confirmedAt.getTime()),
    )
    const wanted = waiting && !(await checkRestrictions(tx, playerId, [], deps.now()))
    return {
      matches:
        isFromWallet(wallet, card, row) &&
        call.kind === 'approve' &&
        card.approval !== null &&
        call.amount <= card.approval,
      refusal: wanted ? undefined : 'unwanted',
      signBy: Math.max(...card.bets.map(({ order }) => signingDeadline(order, confirmedAt))),
    }
  },

  async claim(deps, tx, wallet, row, id) {
    const { card, facts } = await loadConfirmedCard(deps, tx, wallet, 'claim', id)
    const payerShown = row.sponsored
      ? card.sponsoredGas !== null && row.ownAddress === card.ownAddress
      : isFromWallet(wallet, card, row) && (card.sponsoredGas === null || facts.ownPolShown === true)
    return {
      matches: payerShown && same(row.call, { kind: 'claim', betIds: card.items.map((item) => item.betId) }),
      // The sponsor's is no longer wanted once the wallet's own has taken over.
      refusal: card.transactionId === row.id ? undefined : 'unwanted',
    }
  },

  async cashout(deps, tx, wallet, row, id) {
    const { card } = await loadConfirmedCard(deps, tx, wallet, 'cashout', id)
    return {
      matches: isFromWallet(wallet, card, row) && card.needsApproval && row.call.kind === 'approve-cashout',
      refusal: card.state === 'confirmed' ? undefined : 'unwanted',
      signBy: card.submitBy.getTime(),
    }
  },

  async 'top-up'(deps, tx, wallet, row, id) {
    const topUp = await requireMac<TopUpFacts>(deps, tx, wallet, topUpPermit(id, row.call))
    return { matches: row.sponsored, signBy: topUp.signBy, topUp }
  },
}

/** The record of what has been signed for a row. An origin has one for each sender, so a second row for it is a copy. */
export function signedRecord(row: TransactionRow): Vouched {
  const { id, origin, sender, call, nonce, gas, attempts } = row
  // A bet's approval is signed again, as a new row, if another transaction takes its nonce.
  const which = origin?.kind === 'bet' ? id : sender
  return {
    subject: `transaction:${origin?.kind}:${origin?.id}:${which}`,
    terms: { sender, call, nonce, gas, attempts },
    ofOwnWallet: row.ownAddress !== null,
  }
}

/** Throws TamperedError unless the row's attempts are exactly those that the signer has made for it. */
export async function checkAttempts(
  deps: KeyDeps,
  tx: Db,
  wallet: WalletRow,
  row: TransactionRow,
): Promise<void> {
  const wasSigned = (await readMac(deps, tx, wallet, signedRecord(row))) !== undefined
  if (wasSigned !== (row.state !== 'queued'))
    throw new TamperedError(`transaction:${row.id}`, wallet.playerId)
}

/** Authenticates a transaction's row against its origin, and applies the policy. The wallet must be locked. */
export async function loadPermit(
  deps: KeyDeps,
  tx: Db,
  wallet: WalletRow,
  row: TransactionRow,
): Promise<Permit> {
  const { origin } = row
  const permit =
    origin &&
    origin.kind !== 'sponsor-withdrawal' &&
    origin.kind !== 'claim-batch' &&
    Object.hasOwn(PERMITS, origin.kind)
      ? await PERMITS[origin.kind](deps, tx, wallet, row, origin.id)
      : undefined
  if (!permit?.matches || row.chainId !== networkOf(row.call).chainId)
    throw new TamperedError(`transaction:${row.id}`, wallet.playerId)
  await checkAttempts(deps, tx, wallet, row)

  if (grantsApproval(row.call) && (await contractsInDoubt(tx)))
    return { ...permit, refusal: 'contract-changed' }
  if (row.state === 'queued' && deps.now() >= (permit.signBy ?? Number.POSITIVE_INFINITY))
    return { ...permit, refusal: 'too-late' }
  return row.attempts.at(-1)?.cancels ? { ...permit, refusal: 'unwanted' } : permit
}
