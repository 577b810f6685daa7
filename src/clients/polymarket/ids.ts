import type { MarketRow } from './gamma-rows.js'

/*
 * Gamma's ids in the bot's terms. A game is an event. An outcome is one side of one market. A condition is a game's id and
 * then a market's: for a three-way result, whose outcomes are three markets, it is zero.
 */

const MARKET_DIGITS = 12

export type Side = 0 | 1

export const buildConditionId = (eventId: string, marketId: string): string =>
  eventId + marketId.padStart(MARKET_DIGITS, '0')

export const parseEventId = (conditionId: string): string => conditionId.slice(0, -MARKET_DIGITS)

export const buildOutcomeId = (market: MarketRow, side: Side): string => `${market.id}${side}`

export function parseOutcomeId(outcomeId: string): { marketId: string; side: Side } {
  return { marketId: outcomeId.slice(0, -1), side: outcomeId.endsWith('0') ? 0 : 1 }
}
