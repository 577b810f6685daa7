import type { Address, Hex } from 'viem'
import type { Stake } from './amount.js'
import { ETHEREUM, type Holding, type Network, OTHER_NETWORKS, POLYGON, typedUnit } from './networks.js'
import type { NotSigned } from './own-wallet.js'
import type { StakingCall } from './staking.js'
import type { Stablecoin, Token } from './tokens.js'

/** The only transactions that a player's key will sign. */
export type Call =
  | { kind: 'approve'; amount: bigint }
  | { kind: 'claim'; betIds: string[] }
  | { kind: 'approve-cashout' | 'revoke-cashout' }
  | Transfer
  | SwapApproval
  | Swap
  | Recovery
  | StakingCall

/** What Uniswap's router may take of one token. */
export interface SwapApproval {
  kind: 'approve-swap'
  token: Stablecoin
  amount: bigint
}

/** A swap on Uniswap, with USDT on one side. Amounts are in each token's base units. */
export interface Swap {
  kind: 'swap'
  token: Token
  amount: bigint
  into: Token
  /** What Uniswap quoted, and the least that the swap will accept. */
  quoted: bigint
  minOut: bigint
  recipient: Address
  /** Unix seconds. */
  deadline: bigint
  /** The router's allowance was too low, so an approval of exactly `amount` goes first. */
  needsApproval: boolean
}

export interface Transfer {
  kind: 'send'
  token: Token
  to: Address
  /** In the token's base units. */
  amount: bigint
}

/** A transfer on another network, of money that was sent to the wallet's address there. */
export interface Recovery extends Holding {
  kind: 'recover'
  to: Address
  /** In the asset's base units. */
  amount: bigint
}

export const isStakingCall = (call: Call): call is StakingCall =>
  call.kind === 'stake' || call.kind === 'unstake' || call.kind === 'collect-stake'

/** Any other call that a player's own wallet sends does nothing more the second time. */
export const mustNotRepeat = (call: Call): boolean => call.kind === 'stake' || call.kind === 'unstake'

/** The call decides its network, so whatever authenticates the one authenticates the other. */
export function networkOf(call: Call): Network {
  if (call.kind === 'recover') return OTHER_NETWORKS[call.network]
  return isStakingCall(call) ? ETHEREUM : POLYGON
}

/** Whether it sends money to an address of the player's choice, so that the address lock and codes apply. */
export const isWithdrawal = (call: Call): call is Transfer | Recovery =>
  call.kind === 'send' || call.kind === 'recover'

export type CardName = 'bet' | 'claim' | 'cashout' | 'call'

/** The approval that a swap's card shows, if it shows one. */
export function approvalForSwap({ token, amount, needsApproval }: Swap): SwapApproval | undefined {
  return needsApproval && token !== 'pol' ? { kind: 'approve-swap', token, amount } : undefined
}

/** How much of this token the call takes out of the wallet, apart from its fee. */
export function spentBy(call: Call, token: Token): bigint {
  return (call.kind === 'send' || call.kind === 'swap') && call.token === token ? call.amount : 0n
}

/**
 * What allows a transaction to be signed: a confirmed card, the approval on a swap's card, the signer's own permit for a
 * top-up of gas, the operator's order to withdraw from the sponsor, or the confirmed cards of a batch of claims.
 */
export interface Origin {
  kind: CardName | 'swap-approval' | 'top-up' | 'sponsor-withdrawal' | 'claim-batch'
  id: string
}

/** Whether the row is one transaction of the sponsor's that carries several players' claims, its members. */
export const isClaimBatch = ({ origin }: { origin: Origin | null }): boolean => origin?.kind === 'claim-batch'

/** None unless the call is a claim. */
export const betsClaimedBy = ({ call }: { call: Call }): string[] =>
  call.kind === 'claim' ? call.betIds : []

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
 *
 * A sponsored claim may instead travel in a batch, and is queued again if that batch fails:
 *
 *     queued <-> batched -> done
 */
export type TransactionState = 'queued' | 'batched' | 'sent' | 'mined' | 'done' | 'failed'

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
  /** It may have been sent without a record, and a transfer of another network's coin leaves no log that would tell. */
  | 'untraceable'
  /** Its row was forged, changed or copied. */
  | 'unauthentic'
  /** The player's own wallet was never asked to send it. */
  | NotSigned
  /** Their wallet was asked, and it has not appeared on chain. It has no expiry, so it still could. */
  | 'not-seen'

/** These end the bot's work on a transaction, but do not prove that it was never sent. */
export function leavesOutcomeOpen(failure: TransactionFailure | null | undefined): boolean {
  return (
    failure === 'restored' || failure === 'untraceable' || failure === 'unauthentic' || failure === 'not-seen'
  )
}

/** What was typed for this call. Only "all" can give more decimals than six. */
export const typedAmountOf = (call: Recovery): Stake =>
  call.amount % typedUnit(call) === 0n ? call.amount / typedUnit(call) : 'max'
