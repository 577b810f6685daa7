import { and, eq } from 'drizzle-orm'
import type { Hex } from 'viem'
import { cashoutBody, typedCashout } from '../clients/azuro/cashouts.js'
import { orderBody, typedOrder } from '../clients/azuro/typed-order.js'
import type { Db } from '../db/database.js'
import { type CashoutRow, cashouts, type OrderRow, orders, type QuoteRow } from '../db/schema/betting.js'
import type { WalletRow } from '../db/schema/wallets.js'
import { DAY_MS } from '../domain/durations.js'
import { ownWalletDeadline, signingDeadline } from '../domain/order.js'
import { TamperedError } from '../domain/tampered-error.js'
import { checkOrderRestrictions, type Restriction } from '../players/restrictions.js'
import { raiseAlarm } from './alarm.js'
import { loadConfirmedCard } from './cards.js'
import type { SignerDeps } from './deps.js'
import { canonicalJson, readMac, saveMac, type Vouched } from './row-macs.js'
import { loadWallet, openAccount } from './wallet-keys.js'

/*
 * Azuro's two kinds of signed order. Neither can pay twice, since a bet's nonce and a bet's token are each good for
 * one use on chain.
 */

export type OrderRefusal =
  | Restriction['kind']
  | 'too-late'
  /** Another instance has moved the row on. */
  | 'changed'
  /** It was signed before, and its row has been put back. */
  | 'replayed'

/** How long the proof that an order was signed is kept. The order has lapsed long before. */
const KEEP_SIGNED_MS = 30 * DAY_MS

export type OrderKey = Pick<OrderRow, 'id' | 'playerId'>

const signedOrder = ({ playerId, nonce, inOwnWallet }: OrderRow): Vouched => ({
  subject: `order:${playerId}:${nonce}`,
  terms: null,
  ofOwnWallet: inOwnWallet,
})

export interface AuthorizedOrder {
  row: OrderRow
  card: QuoteRow
  wallet: WalletRow
}

/** Authenticates a confirmed order against its card, and applies the policy. It locks the wallet. */
export async function authorizeOrder(
  deps: SignerDeps,
  tx: Db,
  { id, playerId }: OrderKey,
): Promise<AuthorizedOrder | OrderRefusal> {
  const wallet = await loadWallet(deps, tx, playerId)
  const [row] = await tx
    .select()
    .from(orders)
    .where(and(eq(orders.id, id), eq(orders.playerId, playerId)))
  if (row?.state !== 'confirmed') return 'changed'
  if (await readMac(deps, tx, wallet, signedOrder(row))) {
    await raiseAlarm(deps, new TamperedError(signedOrder(row).subject, playerId))
    return 'replayed'
  }
  const { card, confirmedAt } = await loadConfirmedCard(deps, tx, wallet, 'bet', row.quoteId)
  const shown = card.bets.find(({ order }) => order.nonce === row.nonce)
  const isFromCardsWallet =
    row.bettor === (card.ownAddress ?? wallet.address) && row.inOwnWallet === (card.ownAddress !== null)
  if (!shown || canonicalJson(shown) !== canonicalJson(row.bet) || !isFromCardsWallet)
    throw new TamperedError(`order:${id}`, playerId)

  const { order } = shown
  if (deps.now() >= (row.inOwnWallet ? ownWalletDeadline : signingDeadline)(order, confirmedAt))
    return 'too-late'
  if (!deps.realMoney) return 'paused'
  return (await checkOrderRestrictions(tx, row, deps.now()))?.kind ?? { row, card, wallet }
}

/** Why the order would not be signed now, if it would not. */
export async function checkOrder(deps: SignerDeps, order: OrderKey): Promise<OrderRefusal | undefined> {
  const verdict = await deps.db.transaction((tx) => authorizeOrder(deps, tx, order))
  return typeof verdict === 'string' ? verdict : undefined
}

/** Signs a confirmed bet and stores the request, with the wallet locked. `block` is one that cannot have the bet yet. */
export function signOrder(deps: SignerDeps, key: OrderKey, block: bigint): Promise<OrderRefusal | undefined> {
  return deps.db.transaction(async (tx) => {
    const verdict = await authorizeOrder(deps, tx, key)
    if (typeof verdict === 'string') return verdict
    const { row, wallet } = verdict
    if (row.inOwnWallet) return 'changed'
    const signature = await openAccount(deps, wallet).signTypedData(typedOrder(row.bet.order))
    return storeSignedOrder(deps, tx, { ...verdict, row: { ...row, signedAtBlock: block } }, signature)
  })
}

export async function storeSignedOrder(
  deps: SignerDeps,
  tx: Db,
  { row, wallet }: AuthorizedOrder,
  signature: Hex,
): Promise<'changed' | undefined> {
  const { signedAtBlock } = row
  const body = orderBody(row.bet.order, row.bettor, signature)
  const stored = await tx
    .update(orders)
    .set({ state: 'signed', body, signedAt: new Date(deps.now()), signedAtBlock })
    .where(and(eq(orders.id, row.id), eq(orders.state, 'confirmed')))
    .returning({ id: orders.id })
  if (stored.length === 0) return 'changed'
  await saveMac(deps, tx, wallet, signedOrder(row), { keepUntil: new Date(deps.now() + KEEP_SIGNED_MS) })
  return undefined
}

export type CashoutKey = Pick<CashoutRow, 'id' | 'playerId'>

export type CashoutRefusal = 'too-late' | 'changed'

/** Authenticates a confirmed cash-out. It locks the wallet. */
export async function authorizeCashout(
  deps: SignerDeps,
  tx: Db,
  { id, playerId }: CashoutKey,
): Promise<{ card: CashoutRow; wallet: WalletRow } | CashoutRefusal> {
  const wallet = await loadWallet(deps, tx, playerId)
  const { card } = await loadConfirmedCard(deps, tx, wallet, 'cashout', id)
  if (card.state !== 'confirmed') return 'changed'
  return deps.now() >= card.submitBy.getTime() ? 'too-late' : { card, wallet }
}

/** Signs a confirmed cash-out and stores the request, in the caller's transaction. */
export async function signCashout(
  deps: SignerDeps,
  tx: Db,
  key: CashoutKey,
): Promise<CashoutRefusal | undefined> {
  const verdict = await authorizeCashout(deps, tx, key)
  if (typeof verdict === 'string') return verdict
  const { card, wallet } = verdict
  if (card.ownAddress) return 'changed'
  return storeSignedCashout(
    deps,
    tx,
    card,
    await openAccount(deps, wallet).signTypedData(typedCashout(card.order)),
  )
}

export async function storeSignedCashout(
  deps: SignerDeps,
  tx: Db,
  card: CashoutRow,
  signature: Hex,
): Promise<'changed' | undefined> {
  const stored = await tx
    .update(cashouts)
    .set({
      state: 'signed',
      body: cashoutBody(card.calculationId, card.order, signature),
      signedAt: new Date(deps.now()),
    })
    .where(and(eq(cashouts.id, card.id), eq(cashouts.state, 'confirmed')))
    .returning({ id: cashouts.id })
  return stored.length === 0 ? 'changed' : undefined
}
