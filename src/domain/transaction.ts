import type { Address, Hex } from 'viem'
import type { NotSigned } from './own-wallet.js'

/** The only transactions that a player's key will sign. */
export type Call =
  | { kind: 'approve'; amount: bigint }
  | { kind: 'claim'; betIds: string[] }
  | { kind: 'approve-cashout' | 'revoke-cashout' }
  | Transfer

export type Token = 'usdt' | 'pol'

export interface Transfer {
  kind: 'send'
  token: Token
  to: Address
  /** In the token's base units. */
  amount: bigint
}

export type CardName = 'bet' | 'claim' | 'cashout' | 'call'

/** What allows a transaction to be signed: a confirmed card, or the signer's own permit for a top-up of gas. */
export interface Origin {
  kind: CardName | 'top-up'
  id: string
}

/** Whether the call lets one of Azuro's contracts take something from the wallet. */
export function grantsApproval(call: Call): boolean {
  return call.kind === 'approve-cashout' || (call.kind === 'approve' && call.amount > 0n)
}

/** Wei per unit of gas. */
export interface Fees {
  maxFeePerGas: bigint
  maxPriorityFeePerGas: bigint
}

/** One signed version of a transaction. All versions share the nonce, and all but a cancellation share the call. */
export interface Attempt extends Fees {
  hash: Hex
  raw: Hex
  /** Unix milliseconds. */
  signedAt: number
  /** It sends nothing to its own sender, to use up the nonce so that the call can never be mined. */
  cancels?: true
}

/**
 *     queued -> sent <-> mined -> done
 *        |        |        |
 *        +--------+--------+----> failed
 */
export type TransactionState = 'queued' | 'sent' | 'mined' | 'done' | 'failed'

export type TransactionFailure =
  | 'too-late'
  | 'no-gas'
  | 'fees-too-high'
  | 'would-revert'
  | 'reverted'
  | 'not-in-book'
  | 'contract-changed'
  /** What it was for has ended, so it was never signed. */
  | 'unwanted'
  /** It was stuck, and a cancellation took its nonce. */
  | 'cancelled'
  /** A transaction signed elsewhere with the same key took its nonce. */
  | 'displaced'
  /** It was unsigned in a backup, and the chain shows that it was not sent afterwards. */
  | 'not-sent'
  /** It was unsigned in a backup, and no provider has the logs that would show whether it was sent afterwards. */
  | 'restored'
  /** Its row was forged, changed or copied. */
  | 'unauthentic'
  /** The player's own wallet was never asked to send it. */
  | NotSigned
  /** Their wallet was asked, and it has not appeared on chain. It has no expiry, so it still could. */
  | 'not-seen'

/** These end the bot's work on a transaction, but do not prove that it was never sent. */
export function leavesOutcomeOpen(failure: TransactionFailure | null | undefined): boolean {
  return failure === 'restored' || failure === 'unauthentic' || failure === 'not-seen'
}
