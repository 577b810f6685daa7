import { parseUnits } from 'viem'
import { CHAIN_ID, CORE } from '../chain/addresses.js'
import type { Catalogue, Offer, Selection } from './catalogue.js'
import type { Leg } from './ledger.js'
import { combinedOdds, EVEN, parseOdds } from './odds.js'
import type { SignedOrder } from './signed-order.js'

export type Refusal = { error: string; errorMessage?: string }
type Circumstances = { catalogue: Catalogue; nowSeconds: number; fee: bigint; allowance: bigint }

export const MIN_BET: bigint = parseUnits('1', 6)
export const MAX_PAYOUT: bigint = parseUnits('1000000', 6)
const MAX_BET: bigint = parseUnits('5000', 6)
const MAX_LIFETIME_SECONDS = 3600

/** Undefined if any selection is unknown. */
export function offersFor(catalogue: Catalogue, selections: Selection[]): Offer[] | undefined {
  const offers = selections.flatMap((selection) => catalogue.offer(selection) ?? [])
  return offers.length === selections.length ? offers : undefined
}

function priceOffers(offers: Offer[]): bigint {
  return combinedOdds(offers.map((offer) => parseOdds(offer.outcome.odds)))
}

export function maxBet(offers: Offer[]): bigint {
  const odds = priceOffers(offers)
  if (odds <= EVEN) return 0n
  const covered = (MAX_PAYOUT * EVEN) / odds
  return covered < MAX_BET ? covered : MAX_BET
}

/** The order's legs at the current odds, or why Azuro would not send it. */
export function review(order: SignedOrder, now: Circumstances): Leg[] | Refusal {
  const { clientData, amount } = order
  const lifetime = Number(clientData.expiresAt) - now.nowSeconds
  if (clientData.chainId !== BigInt(CHAIN_ID)) return refuse('BadData', 'Wrong chain id')
  if (clientData.core !== CORE.toLowerCase()) return refuse('BadData', 'Unknown core')
  if (clientData.isBetSponsored || clientData.isFeeSponsored)
    return refuse('BadData', 'No sponsor is available')
  if (lifetime <= 0) return refuse('Other', 'Signature expired')
  if (lifetime > MAX_LIFETIME_SECONDS) return refuse('ExpiresAtTooLarge', 'expiresAt is too large')
  if (clientData.relayerFeeAmount < now.fee) return refuse('TooLowRelayerFeeAmount', 'Relayer fee is too low')

  const offers = offersFor(now.catalogue, order.selections)
  if (!offers) return refuse('BadData', 'Condition or outcome not found')
  if (!offers.every((offer) => now.catalogue.isBettable(offer)))
    return refuse('BadData', 'Condition is not active')
  if (new Set(offers.map((offer) => offer.game)).size < offers.length)
    return refuse('BadData', 'Combo conditions must be from different games')
  if (order.combo && offers.some((offer) => offer.condition.isExpressForbidden))
    return refuse('BadData', 'Condition is forbidden in a combo')
  if (priceOffers(offers) < order.minOdds) return refuse('TooHighMinPrice', 'Real odds less than min odds')
  if (amount < MIN_BET) return refuse('Other', 'Bet amount is too small')
  if (amount > maxBet(offers)) return refuse('TooHighStake', 'Bet amount is over the limit')
  if (now.allowance < amount + clientData.relayerFeeAmount)
    return refuse('TokenAllowance', 'Not enough allowance')

  return offers.map(({ game, condition, outcome }) => ({
    gameId: BigInt(game.gameId),
    conditionId: BigInt(condition.conditionId),
    conditionKind: game.state === 'Live' ? 1 : 0,
    outcomeId: BigInt(outcome.outcomeId),
    odds: parseOdds(outcome.odds),
  }))
}

function refuse(error: string, errorMessage: string): Refusal {
  return { error, errorMessage }
}
