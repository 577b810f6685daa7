import { and, eq, inArray } from 'drizzle-orm'
import type { CashoutOffer } from '../azuro/cashouts.js'
import { unlessDown } from '../azuro/http.js'
import { MAX_EXPIRY_MS } from '../azuro/verify-order.js'
import { readBetToken } from '../chain/bet-token.js'
import type { Db } from '../db/database.js'
import { wake } from '../db/duty.js'
import { notifyConfirmed } from '../db/outbox.js'
import { type BetRow, type CashoutRow, cashouts } from '../db/schema/betting.js'
import { usdt } from '../domain/amount.js'
import { reducedStake } from '../domain/bet.js'
import { CARD_LIFE_MS, newCardId, type TapOutcome } from '../domain/card.js'
import { MAX_ODDS, payoutAt } from '../domain/odds.js'
import type { Player } from '../players/players.js'
import { gasFor } from '../wallet/gas.js'
import { queueTransaction } from '../wallet/transactions.js'
import { lockWallet } from '../wallet/wallet.js'
import { findBets } from './bet-lists.js'
import type { BettingDeps } from './betting.js'

export const CASHOUT_DUTY = 'cashout'

const ATTENTION = 'I agree to cash out this bet on Azuro Protocol'

/** How far the amount that Azuro names may be from the one that its odds give, since it may round. */
const ROUNDING = usdt('0.01')

export type CashoutQuote =
  | { kind: 'offered'; cashout: CashoutRow; bet: BetRow }
  | { kind: 'no-offer' | 'under-way' }
  | { kind: 'mismatch'; field: string }
  | { kind: 'no-gas'; missing: bigint }

export type CashoutConfirmation = TapOutcome | { kind: 'expired'; betId: string }

const ofBet = (playerId: number, betId: string, ...states: CashoutRow['state'][]) =>
  and(eq(cashouts.playerId, playerId), eq(cashouts.betId, betId), inArray(cashouts.state, states))

export async function findCashout(db: Db, playerId: number, id: string): Promise<CashoutRow | undefined> {
  const [row] = await db
    .select()
    .from(cashouts)
    .where(and(eq(cashouts.id, id), eq(cashouts.playerId, playerId)))
  return row
}

/** Whether this bot has sold the bet or is selling it. */
export async function isSelling(db: Db, playerId: number, betId: string): Promise<boolean> {
  return (await db.$count(cashouts, ofBet(playerId, betId, 'confirmed', 'signed', 'paid'))) > 0
}

export async function dropOffers(db: Db, playerId: number, betId: string): Promise<void> {
  await db
    .update(cashouts)
    .set({ state: 'dropped' })
    .where(ofBet(playerId, betId, 'open'))
}

/** Whether Azuro says that it would buy this bet back. Silence counts as no. */
export async function canCashOut({ azuro, cashoutApi }: BettingDeps, bet: BetRow): Promise<boolean> {
  if (bet.state !== 'open' || bet.paid || azuro.verdict() === false) return false
  return (await cashoutApi.isAvailable(bet.legs).catch(unlessDown)) ?? false
}

/** Asks Azuro for an offer, checks it, and stores it as the bet's one open card. It signs nothing. */
export async function offerCashout(deps: BettingDeps, player: Player, betId: string): Promise<CashoutQuote> {
  const { db, now } = deps
  const [bet] = await findBets(db, player.id, [betId])
  if (bet?.state !== 'open' || bet.paid) return { kind: 'no-offer' }
  // A new offer would replace, at Azuro, the one that is being signed.
  if (await isSelling(db, player.id, betId)) return { kind: 'under-way' }
  if (!(await canCashOut(deps, bet))) return { kind: 'no-offer' }
  const [offer, token] = await Promise.all([
    deps.cashoutApi.offer(player.address, betId),
    readBetToken(deps.rpc, player.address, betId),
  ])
  const amount = offer ? leastPayout(bet.stake, offer) : 0n
  if (!offer || !token.held || amount === 0n) return { kind: 'no-offer' }
  const field = faultIn(offer, { owner: player.address, betId, amount, now: now() })
  if (field) return { kind: 'mismatch', field }
  const gas = token.approved ? undefined : await gasFor(deps, player, { kind: 'approve-cashout' })
  if (gas?.kind === 'no-gas') return gas

  const row = {
    id: newCardId(),
    playerId: player.id,
    owner: player.address,
    betId,
    calculationId: offer.calculationId,
    order: { attention: ATTENTION, betId, minOdds: offer.cashoutOdds, expiresAt: offer.expiredAt },
    amount,
    needsApproval: !token.approved,
    submitBy: new Date(
      Math.min(offer.approveExpiredAt, Number(offer.expiredAt) * 1000, now() + CARD_LIFE_MS),
    ),
    offeredAtBlock: token.block,
  }
  const [cashout] = await db.transaction(async (tx) => {
    await dropOffers(tx, player.id, betId)
    return tx.insert(cashouts).values(row).onConflictDoNothing().returning()
  })
  return cashout ? { kind: 'offered', cashout, bet } : { kind: 'under-way' }
}

/** What the signed odds pay on the whole stake, or on 99% of it if Azuro's amount may have been made on that. */
function leastPayout(stake: bigint, { cashoutOdds, cashoutAmount }: CashoutOffer): bigint {
  const [whole, reduced] = [payoutAt(stake, cashoutOdds), payoutAt(reducedStake(stake), cashoutOdds)]
  return cashoutAmount < whole && cashoutAmount <= reduced + ROUNDING ? reduced : whole
}

function faultIn(
  offer: CashoutOffer,
  wanted: { owner: string; betId: string; amount: bigint; now: number },
): string | undefined {
  const life = Number(offer.expiredAt) * 1000 - wanted.now
  const gap = offer.cashoutAmount - wanted.amount
  const checks = {
    owner: offer.owner === wanted.owner,
    betId: offer.betId === wanted.betId,
    cashoutOdds: offer.cashoutOdds <= MAX_ODDS,
    cashoutAmount: gap <= ROUNDING && gap >= -ROUNDING,
    expiredAt: life > 0 && life <= MAX_EXPIRY_MS,
    approveExpiredAt: offer.approveExpiredAt > wanted.now,
  }
  return Object.entries(checks).find(([, holds]) => !holds)?.[0]
}

/** The player's tap on Confirm cash-out. One transaction takes the card, and queues the approval that it showed. */
export function confirmCashout(
  { db, now }: BettingDeps,
  player: Player,
  card: { cashoutId: string; messageId: number | undefined },
): Promise<CashoutConfirmation> {
  return db.transaction(async (tx): Promise<CashoutConfirmation> => {
    await lockWallet(tx, player.id)
    const row = await findCashout(tx, player.id, card.cashoutId)
    if (!row) return { kind: 'unknown' }
    if (row.state !== 'open') return { kind: row.state === 'dropped' ? 'outdated' : 'already-confirmed' }
    const expired = now() >= row.submitBy.getTime()
    const taken = { state: 'confirmed', final: false, messageId: card.messageId ?? null } as const
    if (!(await changeCashout(tx, row, expired ? { state: 'dropped' } : taken))) return { kind: 'outdated' }
    if (expired) return { kind: 'expired', betId: row.betId }

    if (row.needsApproval) {
      const request = {
        owner: player,
        call: { kind: 'approve-cashout' },
        queuedAt: new Date(now()),
        signBy: row.submitBy,
      } as const
      await tx
        .update(cashouts)
        .set({ approvalId: await queueTransaction(tx, request) })
        .where(eq(cashouts.id, row.id))
    }
    await wake(tx, CASHOUT_DUTY, row.id)
    await notifyConfirmed(tx, player.id, card.messageId, { kind: 'cashout-progress', cashoutId: row.id })
    return { kind: 'confirmed' }
  })
}

/** Returns the card as it then stands. */
export async function cancelCashout(db: Db, playerId: number, id: string): Promise<CashoutRow | undefined> {
  const row = await findCashout(db, playerId, id)
  if (row?.state === 'open') await changeCashout(db, row, { state: 'dropped' })
  return findCashout(db, playerId, id)
}

/** Applies only if nobody has moved the row on, or sent it, since it was read. */
export async function changeCashout(
  db: Db,
  row: CashoutRow,
  change: Partial<CashoutRow>,
): Promise<CashoutRow | undefined> {
  const unchanged = and(eq(cashouts.id, row.id), eq(cashouts.state, row.state), eq(cashouts.posts, row.posts))
  return (await db.update(cashouts).set(change).where(unchanged).returning())[0]
}

export async function moveCashoutCard(db: Db, id: string, messageId: number): Promise<void> {
  await db.update(cashouts).set({ messageId }).where(eq(cashouts.id, id))
}
