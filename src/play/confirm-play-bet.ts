import { type Db, only } from '../db/database.js'
import { type PlayCard, playBets, playOpenPicks } from '../db/schema/play.js'
import { lowestOdds } from '../domain/odds.js'
import { MAX_PLAY_ODDS, REFUND_AFTER_MS } from '../domain/points.js'
import { priceOfLegs } from '../domain/pricing.js'
import { sameSelection } from '../domain/slip.js'
import { priceLegs, unpriced } from '../picks/prices.js'
import { lockSlip, playSlip, useUpSlip } from '../picks/slips.js'
import {
  type CardTap,
  confirmCard,
  type Expired,
  findCard,
  type TapOutcome,
} from '../wallet/card-lifecycle.js'
import type { PlayDeps } from './deps.js'
import { addEntries, readPlayAccount } from './ledger.js'
import { checkPlayRestrictions, PLAY_CARD, type PlayRestriction } from './play-card.js'
import { tellGroupsOfPlayBets } from './play-sharing.js'
import { countInSeasons } from './seasons.js'

/**
 * The player's tap on Confirm play bet. The bets are placed at the odds of a read that is made now. If a pick has closed,
 * or the odds have fallen past the card's slippage, the card counts as expired.
 */
export async function confirmPlayBet(
  deps: PlayDeps,
  playerId: number,
  tap: CardTap,
): Promise<TapOutcome | Expired<PlayCard> | PlayRestriction> {
  const { db, now } = deps
  // The feed is read before the transaction, which must not wait on it with the account locked.
  const shown = await findCard(db, PLAY_CARD, playerId, tap.cardId)
  const bets = shown?.state === 'open' ? await repriceBets(deps, shown) : undefined
  return confirmCard<PlayCard, PlayRestriction | TapOutcome>(deps, PLAY_CARD, playerId, tap, {
    async checkFirst(tx, card) {
      if (card.slipRevision !== (await lockSlip(tx, playSlip(playerId))).revision) return { kind: 'outdated' }
      return checkPlayRestrictions(tx, playerId, now())
    },
    async take(tx, card) {
      if (!bets) return 'expired'
      const { balance } = await readPlayAccount(tx, playerId)
      const needed = card.stake * BigInt(bets.length)
      if (needed > balance) return { refusal: { kind: 'no-points', needed, balance } }
      await placeBets(tx, { ...card, bets }, now())
      await useUpSlip(tx, playSlip(playerId), card)
      return { change: { state: 'taken' } }
    },
  })
}

/** Undefined unless every bet of the card can still be had. */
async function repriceBets(deps: PlayDeps, card: PlayCard): Promise<PlayCard['bets'] | undefined> {
  if (card.feed !== deps.playFeed) return undefined
  const priced = await priceLegs(
    deps,
    card.bets.flatMap((bet) => bet.legs),
  )
  if (priced.some((leg) => !leg.open)) return undefined
  const bets = card.bets.flatMap((shown) => {
    const legs = priced.filter((leg) => shown.legs.some((own) => sameSelection(own, leg))).map(unpriced)
    const odds = priceOfLegs('play', legs)
    return odds >= lowestOdds(shown.odds, card.slippage) && odds <= MAX_PLAY_ODDS ? { legs, odds } : []
  })
  return bets.length === card.bets.length ? bets : undefined
}

async function placeBets(
  tx: Db,
  { id: cardId, playerId, feed, stake, bets }: PlayCard,
  now: number,
): Promise<void> {
  const betIds: number[] = []
  for (const [position, { legs, odds }] of bets.entries()) {
    const open = legs.map(({ comboBarred: _barred, ...leg }) => ({ ...leg, result: 'open' as const }))
    const row = { playerId, cardId, position, legs: open, stake, odds, placedAt: new Date(now) }
    const { betId } = only(await tx.insert(playBets).values(row).returning({ betId: playBets.id }))
    await tx.insert(playOpenPicks).values(
      legs.map(({ conditionId, outcomeId, startsAt = 0 }) => ({
        betId,
        feed,
        conditionId,
        outcomeId,
        refundAt: new Date(Math.max(startsAt * 1000, now) + REFUND_AFTER_MS),
      })),
    )
    betIds.push(betId)
  }
  await addEntries(
    tx,
    betIds.map((betId) => ({ playerId, kind: 'stake', amount: -stake, betId })),
    now,
  )
  await countInSeasons(tx, playerId, betIds, stake)
  await tellGroupsOfPlayBets(tx, betIds)
}
