// What Azuro would pay for a bet now, and the order that its owner signs to accept.
import { type Address, encodeFunctionData, type Hex, hashTypedData } from 'viem'
import { abi } from '../chain/abi.js'
import { CASHOUT, CHAIN_ID, CORE, OPERATOR } from '../chain/addresses.js'
import type { Rpc } from '../chain/anvil.js'
import type { Call } from '../chain/chain.js'
import { isSignedBy } from '../chain/signatures.js'
import type { Catalogue } from './catalogue.js'
import type { Bet } from './ledger.js'
import { combinedOdds, EVEN, parseOdds } from './odds.js'
import { offersFor } from './order-rules.js'
import { members } from './signed-order.js'

/** The payout is the stake times these odds, which are below 1 unless the bet is ahead. */
export type Price = { odds: bigint; isLive: boolean }
export type CashoutOffer = Price & {
  owner: Address
  betId: bigint
  amount: bigint
  /** Seconds. The contract refuses the order from then on. */
  expiredAt: number
  /** Milliseconds. The API refuses the order from then on. */
  approveExpiredAt: number
}
export type Consent = { attention: string; ownerSignature: Hex }

type CashOutOrder = {
  attention: string
  chainId: bigint
  items: { betId: bigint; bettingContract: Address; minOdds: bigint }[]
  expiresAt: bigint
}

const MARGIN_PERCENT = 5n
const HUNDREDTH: bigint = EVEN / 100n

/** The odds taken over the odds now, less the margin, rounded down to hundredths. */
export function priceCashout(bet: Bet, catalogue: Catalogue): Price | undefined {
  if (bet.settlement || bet.cashout) return undefined
  const offers = offersFor(
    catalogue,
    bet.legs.map((leg) => ({ conditionId: String(leg.conditionId), outcomeId: String(leg.outcomeId) })),
  )
  if (!offers?.every((offer) => catalogue.isBettable(offer))) return undefined
  const current = combinedOdds(offers.map((offer) => parseOdds(offer.outcome.odds)))
  const hundredths = current > EVEN ? (bet.odds * (100n - MARGIN_PERCENT)) / current : 0n
  if (hundredths === 0n) return undefined
  return { odds: hundredths * HUNDREDTH, isLive: offers.some((offer) => offer.game.state === 'Live') }
}

export async function isAcceptedByOwner(rpc: Rpc, offer: CashoutOffer, consent: Consent): Promise<boolean> {
  const hash = hashTypedData({
    domain: { name: 'Cash Out', version: '1.0.0', chainId: CHAIN_ID, verifyingContract: CASHOUT },
    types: {
      CashOutOrder: members('string attention, uint256 chainId, CashOutItem[] items, uint64 expiresAt'),
      CashOutItem: members('uint256 betId, address bettingContract, uint64 minOdds'),
    },
    primaryType: 'CashOutOrder',
    message: orderFor(offer, consent),
  })
  return isSignedBy(rpc, offer.owner, hash, consent.ownerSignature)
}

/** The transaction that buys the bet at these odds. */
export function purchase(offer: CashoutOffer, consent: Consent, odds: bigint): Call {
  const args = [offer.owner, orderFor(offer, consent), [odds], consent.ownerSignature, '0x'] as const
  return { from: OPERATOR, to: CASHOUT, data: encodeFunctionData({ abi, functionName: 'cashOutBets', args }) }
}

function orderFor({ betId, odds, expiredAt }: CashoutOffer, { attention }: Consent): CashOutOrder {
  const items = [{ betId, bettingContract: CORE, minOdds: odds }]
  return { attention, chainId: BigInt(CHAIN_ID), items, expiresAt: BigInt(expiredAt) }
}
