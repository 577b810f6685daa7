import { and, desc, eq, inArray, isNotNull, not, or, sql } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { cashouts, claims, orders, quotes } from '../db/schema/betting.js'
import {
  callCards,
  type TransactionRow,
  transactions,
  type WalletRow,
  wallets,
} from '../db/schema/wallets.js'
import { POLYGON } from '../domain/networks.js'
import { asUnauthentic } from '../domain/tampered-error.js'
import type { CardName, Origin } from '../domain/transaction.js'
import { vouchForCard } from './cards.js'
import type { KeyDeps } from './deps.js'
import { saveMac } from './row-macs.js'
import { readUnchecked, vouchForSafeguards } from './safeguards.js'
import { signedRecord, type TopUpFacts, topUpPermit } from './transaction-policy.js'

const isUnfinished = inArray(transactions.state, ['queued', 'sent', 'mined'])

/**
 * Release 0.1.0 stored no MACs. This vouches, once, for its safeguards, its open cards and its unfinished work, as
 * they stand. A transaction that no card accounts for gets no origin, and so is never signed.
 */
export async function carryOverRelease(deps: KeyDeps, tx: Db): Promise<void> {
  const all = await tx.select().from(wallets).for('update')
  const byPlayer = new Map(all.map((wallet) => [wallet.playerId, wallet]))
  for (const wallet of all) {
    const safeguards = await readUnchecked(tx, wallet.playerId)
    // An envelope that does not open is reported when its player next uses it.
    await vouchForSafeguards(deps, { tx, wallet, safeguards }).catch(asUnauthentic)
  }
  for (const { name, card, confirmedAt } of await findLiveCards(deps, tx)) {
    const wallet = byPlayer.get(card.playerId)
    if (wallet)
      await vouchForCard(
        deps,
        tx,
        wallet,
        name,
        card,
        confirmedAt ? { confirmedAt: confirmedAt.getTime() } : {},
      )
  }
  for (const row of await tx.select().from(transactions).where(isUnfinished)) {
    const wallet = row.playerId !== null && byPlayer.get(row.playerId)
    if (wallet) await carryOverTransaction(deps, tx, wallet, row)
  }
  deps.log.warn(
    { wallets: all.length },
    'authenticated the rows of release 0.1.0. This must happen only once',
  )
}

interface LiveCard {
  name: CardName
  card: { id: string; playerId: number }
  /** Null for one that is open. */
  confirmedAt: Date | null
}

async function findLiveCards({ now }: KeyDeps, tx: Db): Promise<LiveCard[]> {
  const bets = await tx
    .select({ card: quotes, confirmedAt: orders.confirmedAt })
    .from(quotes)
    .leftJoin(orders, eq(orders.quoteId, quotes.id))
    .where(
      or(
        eq(quotes.state, 'open'),
        not(orders.final),
        inArray(
          quotes.playerId,
          tx.select({ id: transactions.playerId }).from(transactions).where(isUnfinished),
        ),
      ),
    )
  const calls = await tx
    .select({ card: callCards, confirmedAt: transactions.queuedAt })
    .from(callCards)
    .leftJoin(transactions, eq(transactions.id, callCards.transactionId))
    .where(or(inArray(callCards.state, ['open', 'warned']), isUnfinished))
  const claimCards = await tx
    .select()
    .from(claims)
    .where(inArray(claims.state, ['open', 'sending']))
  const cashoutCards = await tx
    .select()
    .from(cashouts)
    .where(
      or(
        eq(cashouts.state, 'open'),
        not(cashouts.final),
        inArray(
          cashouts.approvalId,
          tx.select({ id: transactions.id }).from(transactions).where(isUnfinished),
        ),
      ),
    )
  // No rule depends on when a claim or a cash-out was confirmed.
  const undated =
    (name: CardName) =>
    (card: LiveCard['card'] & { state: string }): LiveCard => ({
      name,
      card,
      confirmedAt: card.state === 'open' ? null : new Date(now()),
    })
  return [
    ...bets.map((found): LiveCard => ({ name: 'bet', ...found })),
    ...calls.map((found): LiveCard => ({ name: 'call', ...found })),
    ...claimCards.map(undated('claim')),
    ...cashoutCards.map(undated('cashout')),
  ]
}

async function carryOverTransaction(
  deps: KeyDeps,
  tx: Db,
  wallet: WalletRow,
  row: TransactionRow,
): Promise<void> {
  const origin = await findOrigin(tx, wallet, row)
  if (!origin) return
  await tx.update(transactions).set({ origin }).where(eq(transactions.id, row.id))
  if (row.state !== 'queued') await saveMac(deps, tx, wallet, signedRecord({ ...row, origin }))
  if (origin.kind === 'top-up' && row.call.kind === 'send') {
    const facts: TopUpFacts = {
      upTo: POLYGON.fees.costCap,
      walletNonce: null,
      signBy: row.signBy?.getTime() ?? 0,
    }
    await saveMac(deps, tx, wallet, topUpPermit(origin.id, row.call), { facts })
  }
}

async function findOrigin(tx: Db, wallet: WalletRow, row: TransactionRow): Promise<Origin | undefined> {
  const { id, call } = row
  const [pointing] = await tx.execute<{ kind: CardName; id: string }>(sql`
    select 'call' as kind, id from ${callCards} where transaction_id = ${id}
    union all select 'claim', id from ${claims} where transaction_id = ${id}
    union all select 'cashout', id from ${cashouts} where approval_id = ${id}`)
  if (pointing) return { kind: pointing.kind, id: pointing.id }
  if (row.sponsored && call.kind === 'send' && call.token === 'pol' && call.to === wallet.address)
    return { kind: 'top-up', id: `release-${id}` }
  if (call.kind !== 'approve') return undefined
  // A bet that has ended may have left its approval behind, which needs an origin in order to be cancelled.
  const [quote] = await tx
    .select({ id: quotes.id })
    .from(quotes)
    .innerJoin(orders, eq(orders.quoteId, quotes.id))
    .where(and(eq(quotes.playerId, wallet.playerId), isNotNull(quotes.approval)))
    .orderBy(desc(orders.id))
    .limit(1)
  return quote && { kind: 'bet', id: quote.id }
}
