import type { Address } from 'viem'
import type { AssetName } from './bridge-assets.js'

/**
 *     waiting -> processing -> arrived
 *        |  |        |
 *        |  |        +-> overdue, failed -> arrived or refunded
 *        |  +-> short -> processing or refunded
 *        +-> expired, from which money that is sent late still leads on
 *
 * `arrived` is proved by Polygon's logs. The other states rest on 1Click's word, or on the clock.
 */
export type BridgeState =
  'waiting' | 'short' | 'processing' | 'overdue' | 'failed' | 'expired' | 'refunded' | 'arrived'

/** What the player asked for. */
export interface BridgeRequest extends AssetName {
  /** In the asset's base units. */
  amount: bigint
  refundTo: string
  recipient: Address
}

/** A quote that has been verified against its request. */
export interface BridgeQuote extends BridgeRequest {
  depositAddress: string
  memo: string | null
  /** Less than this is refunded. It is in the asset's base units, as is `refundFee`. */
  minAmountIn: bigint
  refundFee: bigint | null
  /** These three are in USDT. */
  amountOut: bigint
  minAmountOut: bigint
  fee: bigint
  /** Unix milliseconds. Money that reaches the address later is refunded. */
  deadline: number
  /** Unix milliseconds. Money that reaches the address later may be lost. */
  inactiveAt: number
  estimateSeconds: number
  /** The whole reply as JSON, which 1Click asks for in a dispute. */
  signedReply: string
}
