import { and, eq } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { wake } from '../db/duty.js'
import { notifyConfirmed } from '../db/outbox.js'
import { orders, type QuoteRow, quotes } from '../db/schema/betting.js'
import type { TapOutcome } from '../domain/card.js'
import type { Player } from '../players/players.js'
import { lockWallet } from '../wallet/wallet.js'
import { type Bar, barTo } from './bars.js'
import type { BettingDeps } from './betting.js'
import { ORDER_DUTY } from './order-rows.js'
import { changeSlip, lockSlip } from './slips.js'

export type Confirmation =
  | TapOutcome
  | Bar
  /** Given to one tap only, which may then ask for a fresh card. */
  | { kind: 'expired'; quote: QuoteRow }

/** The player's tap on Confirm. However often and wherever it arrives, one transaction takes the quote. */
export function confirmQuote(
  { db, now }: BettingDeps,
  player: Player,
  card: { quoteId: string; messageId: number | undefined },
): Promise<Confirmation> {
  return db.transaction(async (tx): Promise<Confirmation> => {
    await lockWallet(tx, player.id)
    const slip = await lockSlip(tx, player.id)
    const quote = await findQuote(tx, player.id, card.quoteId)
    if (!quote) return { kind: 'unknown' }
    if (quote.state === 'taken') return { kind: 'already-confirmed' }
    if (quote.slipRevision !== slip.revision) return { kind: 'outdated' }

    const stakes = quote.bets.map(({ order }) => ({
      stake: order.amount,
      fee: order.clientData.relayerFeeAmount,
    }))
    const bar = quote.state === 'open' && (await barTo(tx, player.id, stakes, now()))
    if (bar) return bar

    const expired = now() >= quote.expiresAt.getTime()
    const change = expired
      ? ({ state: 'dropped' } as const)
      : ({ state: 'taken', messageId: card.messageId ?? null } as const)
    if (!(await closeQuote(tx, player.id, quote.id, change))) return { kind: 'outdated' }
    if (expired) return { kind: 'expired', quote }

    const common = {
      quoteId: quote.id,
      playerId: player.id,
      bettor: player.address,
      confirmedAt: new Date(now()),
    }
    const waitingFor = quote.approval === null ? null : ('approval' as const)
    const rows = quote.bets.map((bet) => ({ ...common, nonce: bet.order.nonce, bet, waitingFor }))
    for (const { id } of await tx.insert(orders).values(rows).returning({ id: orders.id })) {
      await wake(tx, ORDER_DUTY, id)
    }
    await changeSlip(tx, player.id, () => ({ legs: [] }))
    await notifyConfirmed(tx, player.id, card.messageId, { kind: 'bet-progress', quoteId: quote.id })
    return { kind: 'confirmed' }
  })
}

export async function cancelQuote(
  db: Db,
  playerId: number,
  quoteId: string,
): Promise<'cancelled' | 'already-confirmed'> {
  await closeQuote(db, playerId, quoteId, { state: 'dropped' })
  return (await findQuote(db, playerId, quoteId))?.state === 'taken' ? 'already-confirmed' : 'cancelled'
}

export async function findQuote(db: Db, playerId: number, id: string): Promise<QuoteRow | undefined> {
  const [quote] = await db
    .select()
    .from(quotes)
    .where(and(eq(quotes.id, id), eq(quotes.playerId, playerId)))
  return quote
}

async function closeQuote(db: Db, playerId: number, id: string, change: Partial<QuoteRow>): Promise<boolean> {
  const open = and(eq(quotes.id, id), eq(quotes.playerId, playerId), eq(quotes.state, 'open'))
  return (await db.update(quotes).set(change).where(open).returning({ id: quotes.id })).length > 0
}

export async function moveCard(db: Db, quoteId: string, messageId: number): Promise<void> {
  await db.update(quotes).set({ messageId }).where(eq(quotes.id, quoteId))
}
