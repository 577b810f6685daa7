import { ODDS_ONE, ODDS_STEP } from '../../domain/odds.js'
import type { FinalResult } from '../games/feed.js'
import { type MarketRow, PRICE_ONE } from './gamma-rows.js'
import type { Side } from './ids.js'

/** An order book whose bid and ask are further apart than this gives no price. */
const MAX_GAP = PRICE_ONE / 10n
/** In dollars. A book with no more than this is thin. */
const MIN_LIQUIDITY = 100

export const isThin = (liquidity: number): boolean => liquidity <= MIN_LIQUIDITY

/** A market whose result has been proposed still takes orders, at prices that give the result away. */
function hasProposal({ umaResolutionStatus, resolutionStatus }: MarketRow): boolean {
  return (
    umaResolutionStatus !== undefined ||
    (/propos|disput|resolved|review/i.test(resolutionStatus ?? '') && resolutionStatus !== 'unresolved')
  )
}

/**
 * One over the price at which that side could be bought, rounded down to hundredths. Undefined if the book is closed, thin
 * or too wide. `outcomePrices` is only the midpoint, which nobody could have.
 */
export function readOdds(market: MarketRow, side: Side): bigint | undefined {
  const { bestBid = 0n, bestAsk = PRICE_ONE } = market
  if (!market.active || market.closed || !market.acceptingOrders || hasProposal(market)) return undefined
  if (bestBid === 0n || bestAsk === PRICE_ONE || bestBid > bestAsk) return undefined
  if (bestAsk - bestBid > MAX_GAP || isThin(market.liquidityNum)) return undefined
  // The quotes are the first side's. Buying the second is selling the first.
  const cost = side === 0 ? bestAsk : PRICE_ONE - bestBid
  const odds = ((PRICE_ONE * 100n) / cost) * ODDS_STEP
  return odds > ODDS_ONE ? odds : undefined
}

/** Undefined for anything but a final resolution that pays all, nothing or half. */
export function readResult(market: MarketRow, side: Side): FinalResult['result'] | undefined {
  const { closed, outcomePrices: payouts, umaResolutionStatus, resolutionStatus } = market
  if (!closed || !payouts || (umaResolutionStatus ?? resolutionStatus) !== 'resolved') return undefined
  if (payouts[0] + payouts[1] !== PRICE_ONE) return undefined
  if (payouts[side] === PRICE_ONE) return 'won'
  if (payouts[side] === 0n) return 'lost'
  // An empty book shows halves too, and only in V1 is a resolved market known to show its payouts instead.
  return payouts[0] === payouts[1] && umaResolutionStatus === 'resolved' ? 'void' : undefined
}
