import type { Address, Hex } from 'viem'

/** The only transactions that a player's key will sign. */
export type Call =
  | { kind: 'approve'; amount: bigint }
  | { kind: 'claim'; betIds: string[] }
  | { kind: 'approve-cashout' }
  | Transfer

export type Token = 'usdt' | 'pol'

export interface Transfer {
  kind: 'send'
  token: Token
  to: Address
  /** In the token's base units. */
  amount: bigint
}

/** Wei per unit of gas. */
export interface Fees {
  maxFeePerGas: bigint
  maxPriorityFeePerGas: bigint
}

/** One signed version of a transaction. All versions share the nonce and the call, and differ in fees. */
export interface Attempt extends Fees {
  hash: Hex
  raw: Hex
  /** Unix milliseconds. */
  signedAt: number
}

/**
 *     queued -> sent <-> mined -> done
 *        |        |        |
 *        +--------+--------+----> failed
 */
export type TransactionState = 'queued' | 'sent' | 'mined' | 'done' | 'failed'

/**
 * `displaced` means that a transaction signed elsewhere with the same key took the nonce. `restored` is the one
 * failure that is not certain: the row was unsigned in a backup, and may have been sent after that was taken.
 */
export type TransactionFailure =
  'too-late' | 'no-gas' | 'fees-too-high' | 'would-revert' | 'reverted' | 'displaced' | 'restored'
