import { only } from '../db/database.js'
import { type PlayCard, playCards } from '../db/schema/play.js'
import { max, type Stake } from '../domain/amount.js'
import { newCardId } from '../domain/card-id.js'
import { MAX_PLAY_ODDS, MIN_PLAY_STAKE, roundPointsDown } from '../domain/points.js'
import { priceOfLegs } from '../domain/pricing.js'
import { type SlipLeg, splitIntoBets } from '../domain/slip.js'
import { type PricedLeg, priceLegs, unpriced } from '../picks/prices.js'
import { changeSlip, lockSlip, playSlip, readSlip } from '../picks/slips.js'
import { lockPlayAccount } from '../players/play-lock.js'
import type { Player } from '../players/players.js'
import { CARD_LIFE_MS, dropOpenCards } from '../wallet/card-lifecycle.js'
import type { PlayDeps } from './deps.js'
import { readPlayAccount } from './ledger.js'
import { checkPlayRestrictions, PLAY_CARD, type PlayRefusal } from './play-card.js'

export interface PlayQuote {
  kind: 'quoted'
  card: PlayCard
  balance: bigint
  /** The legs whose odds are not the ones that the player last saw. */
  moved: PricedLeg[]
}

/** Prices the play slip, or one bet on `request.legs`, and stores that as the player's one open play card. */
export async function quotePlayBet(
  deps: PlayDeps,
  player: Player,
  request: { stake: Stake; legs?: SlipLeg[] | undefined },
): Promise<PlayQuote | PlayRefusal | { kind: 'empty-slip' | 'slip-changed' | 'closed' }> {
  const { db, now } = deps
  const owner = playSlip(player.id)
  const slip = await readSlip(db, owner)
  const legs = request.legs ?? slip.legs
  if (legs.length === 0) return { kind: 'empty-slip' }
  const restriction = await checkPlayRestrictions(db, player.id, now())
  if (restriction) return restriction
  const priced = await priceLegs(deps, legs)
  if (priced.some((leg) => !leg.open)) return { kind: 'closed' }
  const bets = splitIntoBets(priced.map(unpriced), request.legs ? 'combo' : slip.mode).map((legs) => ({
    legs,
    odds: priceOfLegs('play', legs),
  }))
  if (bets.some(({ odds }) => odds > MAX_PLAY_ODDS)) return { kind: 'odds-too-high' }

  const { balance } = await readPlayAccount(db, player.id)
  const count = BigInt(bets.length)
  const stake =
    request.stake === 'max' ? max(roundPointsDown(balance / count), MIN_PLAY_STAKE) : request.stake
  const needed = max(stake, MIN_PLAY_STAKE) * count
  if (needed > balance) return { kind: 'no-points', needed, balance }
  if (stake < MIN_PLAY_STAKE) return { kind: 'below-minimum' }
  if (stake !== roundPointsDown(stake)) return { kind: 'too-precise' }

  const card = await db.transaction(async (tx) => {
    const account = await lockPlayAccount(tx, player.id)
    if (!account?.active || (await lockSlip(tx, owner)).revision !== slip.revision) return undefined
    if (!request.legs) await changeSlip(tx, owner, () => ({ legs: priced.map(unpriced) }))
    await dropOpenCards(tx, PLAY_CARD, player.id)
    const row = {
      id: newCardId(),
      playerId: player.id,
      feed: deps.playFeed,
      slipRevision: slip.revision,
      bets,
      stake,
      slippage: player.preferences.slippage,
      expiresAt: new Date(now() + CARD_LIFE_MS),
      fromSlip: !request.legs,
    }
    return only(await tx.insert(playCards).values(row).returning())
  })
  if (!card) return { kind: 'slip-changed' }
  return { kind: 'quoted', card, balance, moved: priced.filter((leg) => leg.was !== undefined) }
}
