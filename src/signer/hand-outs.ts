import { and, eq } from 'drizzle-orm'
import { type Hex, hashTypedData, type TypedDataDefinition } from 'viem'
import { type EncodedCall, encodeCall } from '../chain/encode-call.js'
import { readTransactionCount } from '../chain/nonces.js'
import { rpcFor } from '../chain/other-networks.js'
import { verifySignature } from '../chain/signatures.js'
import { typedCashout } from '../clients/azuro/cashouts.js'
import { typedOrder } from '../clients/azuro/typed-order.js'
import { cashouts, orders } from '../db/schema/betting.js'
import { type TransactionRow, transactions } from '../db/schema/wallets.js'
import { min } from '../domain/amount.js'
import { type Call, grantsApproval, mustNotRepeat, networkOf } from '../domain/transaction.js'
import { contractsInDoubt } from '../players/pause.js'
import type { SignerDeps } from './deps.js'
import {
  authorizeCashout,
  authorizeOrder,
  type CashoutKey,
  type CashoutRefusal,
  type OrderKey,
  type OrderRefusal,
  storeSignedCashout,
  storeSignedOrder,
} from './sign-orders.js'
import { type TransactionRefusal, withRow } from './sign-transactions.js'
import { loadPermit } from './transaction-policy.js'

/*
 * Where the key is in the player's own wallet, the signer hands out what is to be signed, under the policy that it
 * applies to its own signatures. It records that it has before anything leaves, and checks what comes back.
 */

/** What the player's wallet is asked for. */
export type HandOut =
  | { kind: 'send'; transaction: EncodedCall }
  | { kind: 'sign'; typedData: TypedDataDefinition<Record<string, unknown>, string> }

async function handOutApproval(deps: SignerDeps, call: Call): Promise<HandOut | 'contract-changed'> {
  await deps.checkContracts()
  return (await contractsInDoubt(deps.db))
    ? 'contract-changed'
    : { kind: 'send', transaction: encodeCall(call) }
}

/** The approval that the order's card showed, or `wanted` if that is smaller. */
export async function handOutBetApproval(
  deps: SignerDeps,
  key: OrderKey,
  wanted: bigint,
): Promise<HandOut | OrderRefusal | 'contract-changed'> {
  const verdict = await deps.db.transaction((tx) => authorizeOrder(deps, tx, key))
  if (typeof verdict === 'string') return verdict
  const { approval, ownAddress } = verdict.card
  if (approval === null || ownAddress === null) return 'changed'
  return handOutApproval(deps, { kind: 'approve', amount: min(wanted, approval) })
}

/** `block` is one that cannot have the bet yet. */
export function handOutOrder(
  deps: SignerDeps,
  key: OrderKey,
  block: bigint,
): Promise<HandOut | OrderRefusal> {
  return deps.db.transaction(async (tx): Promise<HandOut | OrderRefusal> => {
    const verdict = await authorizeOrder(deps, tx, key)
    if (typeof verdict === 'string') return verdict
    const { row } = verdict
    const recorded = await tx
      .update(orders)
      .set({
        handedOutAt: row.handedOutAt ?? new Date(deps.now()),
        signedAtBlock: row.signedAtBlock ?? block,
      })
      .where(and(eq(orders.id, row.id), eq(orders.state, 'confirmed'), eq(orders.inOwnWallet, true)))
      .returning({ id: orders.id })
    return recorded.length === 0 ? 'changed' : { kind: 'sign', typedData: typedOrder(row.bet.order) }
  })
}

/** Stores the request for an order that was handed out, if its bettor signed those very bytes and policy still allows. */
export async function takeOrderSignature(
  deps: SignerDeps,
  key: OrderKey,
  given: Hex,
): Promise<OrderRefusal | 'wrong-signature' | undefined> {
  const before = await deps.db.transaction((tx) => authorizeOrder(deps, tx, key))
  if (typeof before === 'string') return before
  const { bettor, bet, handedOutAt } = before.row
  // The chain is asked without the lock, so the policy is applied again afterwards.
  const signature =
    handedOutAt && (await verifySignature(deps.rpc, bettor, hashTypedData(typedOrder(bet.order)), given))
  if (!signature) return 'wrong-signature'
  return deps.db.transaction(async (tx) => {
    const verdict = await authorizeOrder(deps, tx, key)
    return typeof verdict === 'string' ? verdict : storeSignedOrder(deps, tx, before, signature)
  })
}

export async function handOutCashoutApproval(
  deps: SignerDeps,
  key: CashoutKey,
): Promise<HandOut | CashoutRefusal | 'contract-changed'> {
  const verdict = await deps.db.transaction((tx) => authorizeCashout(deps, tx, key))
  if (typeof verdict === 'string') return verdict
  const { needsApproval, ownAddress } = verdict.card
  return needsApproval && ownAddress ? handOutApproval(deps, { kind: 'approve-cashout' }) : 'changed'
}

export function handOutCashout(deps: SignerDeps, key: CashoutKey): Promise<HandOut | CashoutRefusal> {
  return deps.db.transaction(async (tx): Promise<HandOut | CashoutRefusal> => {
    const verdict = await authorizeCashout(deps, tx, key)
    if (typeof verdict === 'string') return verdict
    const { card } = verdict
    if (!card.ownAddress) return 'changed'
    const recorded = await tx
      .update(cashouts)
      .set({ handedOutAt: card.handedOutAt ?? new Date(deps.now()) })
      .where(and(eq(cashouts.id, card.id), eq(cashouts.state, 'confirmed')))
      .returning({ id: cashouts.id })
    return recorded.length === 0 ? 'changed' : { kind: 'sign', typedData: typedCashout(card.order) }
  })
}

export async function takeCashoutSignature(
  deps: SignerDeps,
  key: CashoutKey,
  given: Hex,
): Promise<CashoutRefusal | 'wrong-signature' | undefined> {
  const before = await deps.db.transaction((tx) => authorizeCashout(deps, tx, key))
  if (typeof before === 'string') return before
  const { owner, order, handedOutAt } = before.card
  const signature =
    handedOutAt && (await verifySignature(deps.rpc, owner, hashTypedData(typedCashout(order)), given))
  if (!signature) return 'wrong-signature'
  return deps.db.transaction(async (tx) => {
    const verdict = await authorizeCashout(deps, tx, key)
    return typeof verdict === 'string' ? verdict : storeSignedCashout(deps, tx, before.card, signature)
  })
}

/** A queued call. `block` is one from before the wallet can have sent it. */
export async function handOutTransaction(
  deps: SignerDeps,
  seen: TransactionRow,
  block: bigint,
): Promise<HandOut | TransactionRefusal | 'already-asked'> {
  const { call, sender } = seen
  if (grantsApproval(call)) await deps.checkContracts()
  const onlyOnce = mustNotRepeat(call)
  const nonce = onlyOnce ? await readTransactionCount(rpcFor(deps, networkOf(call)), sender, 'pending') : 0
  return withRow(deps, deps.db, seen, async (tx, wallet, row): ReturnType<typeof handOutTransaction> => {
    if (!wallet || row.state !== 'queued' || row.sender !== row.ownAddress) return 'changed'
    const { refusal, nonceFloor = 0 } = await loadPermit(deps, tx, wallet, row)
    if (refusal) return refusal
    if (onlyOnce && row.handedOutAt && (nonce > nonceFloor || !row.walletRefused)) return 'already-asked'
    await tx
      .update(transactions)
      .set({
        handedOutAt: row.handedOutAt ?? new Date(deps.now()),
        searchFrom: row.searchFrom ?? block,
        walletRefused: false,
      })
      .where(eq(transactions.id, row.id))
    return { kind: 'send', transaction: encodeCall(row.call) }
  })
}
