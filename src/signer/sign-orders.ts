import { and, eq } from 'drizzle-orm'
import { cashoutBody, typedCashout } from '../clients/azuro/cashouts.js'
import { orderBody, typedOrder } from '../clients/azuro/typed-order.js'
import type { Db } from '../db/database.js'
import { type CashoutRow, cashouts, type OrderRow, orders } from '../db/schema/betting.js'
import type { WalletRow } from '../db/schema/wallets.js'
import { DAY_MS } from '../domain/limit-kinds.js'
import { signingDeadline } from '../domain/order.js'
import { TamperedError } from '../domain/tampered-error.js'
import { raiseAlarm } from './alarm.js'
import { loadConfirmedCard } from './cards.js'
import type { SignerDeps } from './deps.js'
import { checkRestrictions, type Restriction } from './restrictions.js'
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

/** Long after the order has lapsed. */
const KEEP_SIGNED_MS = 30 * DAY_MS

type Key = Pick<OrderRow, 'id' | 'playerId'>

const signedOrder = ({ playerId, nonce }: OrderRow): Vouched => ({
  subject: `order:${playerId}:${nonce}`,
  terms: null,
})

async function authorizeOrder(
  deps: SignerDeps,
  tx: Db,
  { id, playerId }: Key,
): Promise<{ row: OrderRow; wallet: WalletRow } | OrderRefusal> {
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
  if (!shown || canonicalJson(shown) !== canonicalJson(row.bet) || row.bettor !== wallet.address)
    throw new TamperedError(`order:${id}`, playerId)

  const { order } = shown
  if (deps.now() >= signingDeadline(order, confirmedAt)) return 'too-late'
  if (!deps.realMoney) return 'paused'
  const stake = { stake: order.amount, fee: order.clientData.relayerFeeAmount }
  return (await checkRestrictions(tx, playerId, [stake], deps.now(), id))?.kind ?? { row, wallet }
}

/** Why the order would not be signed now, if it would not. */
export async function checkOrder(deps: SignerDeps, order: Key): Promise<OrderRefusal | undefined> {
  const verdict = await deps.db.transaction((tx) => authorizeOrder(deps, tx, order))
  return typeof verdict === 'string' ? verdict : undefined
}

/** Signs a confirmed bet and stores the request, with the wallet locked. `block` is one that cannot have the bet yet. */
export function signOrder(deps: SignerDeps, key: Key, block: bigint): Promise<OrderRefusal | undefined> {
  return deps.db.transaction(async (tx) => {
    const verdict = await authorizeOrder(deps, tx, key)
    if (typeof verdict === 'string') return verdict
    const { row, wallet } = verdict
    const { order } = row.bet
    const body = orderBody(
      order,
      wallet.address,
      await openAccount(deps, wallet).signTypedData(typedOrder(order)),
    )
    const stored = await tx
      .update(orders)
      .set({ state: 'signed', body, signedAt: new Date(deps.now()), signedAtBlock: block })
      .where(and(eq(orders.id, row.id), eq(orders.state, 'confirmed')))
      .returning({ id: orders.id })
    if (stored.length === 0) return 'changed'
    await saveMac(deps, tx, wallet, signedOrder(row), { keepUntil: new Date(deps.now() + KEEP_SIGNED_MS) })
    return undefined
  })
}

/** Signs a confirmed cash-out and stores the request, in the caller's transaction. */
export async function signCashout(
  deps: SignerDeps,
  tx: Db,
  { id, playerId }: Pick<CashoutRow, 'id' | 'playerId'>,
): Promise<'too-late' | 'changed' | undefined> {
  const wallet = await loadWallet(deps, tx, playerId)
  const { card } = await loadConfirmedCard(deps, tx, wallet, 'cashout', id)
  if (deps.now() >= card.submitBy.getTime()) return 'too-late'
  const signature = await openAccount(deps, wallet).signTypedData(typedCashout(card.order))
  const stored = await tx
    .update(cashouts)
    .set({
      state: 'signed',
      body: cashoutBody(card.calculationId, card.order, signature),
      signedAt: new Date(deps.now()),
    })
    .where(and(eq(cashouts.id, id), eq(cashouts.state, 'confirmed')))
    .returning({ id: cashouts.id })
  return stored.length === 0 ? 'changed' : undefined
}
