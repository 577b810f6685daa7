import type { Address } from 'viem'
import { type NotSigned, PAGE_LIFE_MS } from './own-wallet.js'
import type { Selection, SlipLeg } from './slip.js'

/** The part of an order that Azuro's contracts call ClientData. */
export interface ClientData {
  attention: string
  affiliate: Address
  core: Address
  /** Unix seconds. */
  expiresAt: bigint
  chainId: bigint
  relayerFeeAmount: bigint
  isFeeSponsored: boolean
  isBetSponsored: boolean
  isSponsoredBetReturnable: boolean
}

/** What the player chose. One selection is a single, several are a combo. */
export interface Choice {
  selections: Selection[]
  amount: bigint
  minOdds: bigint
}

/** Everything that gets signed. The card, the digest and the posted body all derive from this one object. */
export interface Order extends Choice {
  clientData: ClientData
  nonce: bigint
}

/** Who wrote a payload: Pinwin, or this bot for the reason given. */
export type Source = 'pinwin' | 'direct' | 'pinwin-down' | 'pinwin-refused' | 'pinwin-differs'

export interface QuotedBet {
  order: Order
  legs: SlipLeg[]
  odds: bigint
  source: Source
}

/**
 *     confirmed -> signed -> placed
 *         |          |
 *         +----------+-----> not-placed
 *
 * Until the row is final, the chain can still move it from `placed` back to `signed`, and from `not-placed` to
 * `placed`.
 */
export type OrderState = 'confirmed' | 'signed' | 'placed' | 'not-placed'

/** What an order that is neither placed nor refused is waiting for. */
export type OrderWait = 'approval' | 'wallet' | 'azuro' | 'unknown' | 'reverted'

export type NotPlaced =
  | {
      kind:
        | 'too-late'
        | 'no-funds'
        | 'no-gas'
        | 'approval-failed'
        | 'allowance-gone'
        | 'nonce-used'
        | 'expired'
        | 'excluded'
        | 'paused'
        | 'over-limit'
        | 'unauthentic'
        | NotSigned
    }
  | { kind: 'rejected'; code: string; message: string }

/** In Unix milliseconds. The order itself has it in seconds. */
export const orderExpiry = (order: Order): number => Number(order.clientData.expiresAt) * 1000

/** After this the odds that the player agreed to are too old to act on. */
const SIGN_WITHIN_MS = 120_000

/** The moment from which a confirmed order may no longer be signed. Both times are Unix milliseconds. */
export function signingDeadline(order: Order, confirmedAt: number): number {
  return Math.min(confirmedAt + SIGN_WITHIN_MS, orderExpiry(order))
}

/** Azuro needs this long to take an order and place it. */
const POSTING_MS = 10_000

/** As `signingDeadline`, for an order that is signed in the player's own wallet. Its lowest odds still protect them. */
export function ownWalletDeadline(order: Order, confirmedAt: number): number {
  return Math.min(confirmedAt + PAGE_LIFE_MS, orderExpiry(order) - POSTING_MS)
}

/** What the relayer may take from the wallet for this order. */
export function orderCost(order: Order): bigint {
  return order.amount + order.clientData.relayerFeeAmount
}

/** Azuro's error codes, and the messages that it has sent under other codes, by what they mean to a player. */
const REJECTIONS = [
  [/TooHighMinPrice|OddsTooSmall|less than min odds/i, 'odds'],
  [/BadData|ConditionNotRunning|not active/i, 'closed'],
  [/TooHighStake|PayoutNotGuaranteed|PotentialLossLimit/i, 'stake'],
  [/RiskExceeded/i, 'risk'],
  [/TokenAllowance/i, 'allowance'],
  [/TooSmallFee|TooLowRelayerFeeAmount/i, 'fee'],
  [/MessageNotVerified|ExpiresAtTooLarge/i, 'order'],
  [/TransactionFailed/i, 'transaction'],
  [/^Canceled/, 'cancelled'],
] as const

/** What Azuro's refusal means, if it is one that we know. */
export function rejectionCause(said: string): (typeof REJECTIONS)[number][1] | undefined {
  return REJECTIONS.find(([pattern]) => pattern.test(said))?.[1]
}
