import type { Address } from 'viem'
import type { BetState } from './bet.js'
import type { Token } from './call.js'

/**
 * Something that a chat must be told, as data. Rows of this shape outlive a release, so add kinds and optional
 * fields but never change one.
 */
export type Notice =
  /** With `corrects`, the chain has reversed what the card said, and an edit alone would go unnoticed. */
  | { kind: 'bet-progress'; quoteId: string; corrects?: true }
  | { kind: 'claim-progress'; claimId: string }
  | { kind: 'cashout-progress'; cashoutId: string }
  | { kind: 'result'; betId: string; state: BetState; payout: bigint; corrects?: BetState }
  | { kind: 'call-progress'; cardId: string }
  | { kind: 'deposit'; token: Token; amount: bigint; hash: string }
  | { kind: 'address-waiting'; address: Address }
  | { kind: 'unlock-waiting' | 'secret-remains' }
  | AdminNotice
  | { kind: 'greeting' }
  | SharedBet

/** For a group. A bet that is `open` and corrects nothing has just been placed. */
export interface SharedBet {
  kind: 'shared-bet'
  playerId: number
  betId: string
  state: BetState
  corrects?: BetState
}

export type AdminNotice =
  | { kind: 'sponsor-low'; address: string; balance: bigint }
  | { kind: 'contract-changed'; name: string; was: string | null; now: string | null }
  | { kind: 'azuro-status'; takingBets: boolean }
  | { kind: 'deposit-gap'; fromBlock: bigint; toBlock: bigint }

const ADMIN_KINDS: Record<AdminNotice['kind'], true> = {
  'sponsor-low': true,
  'contract-changed': true,
  'azuro-status': true,
  'deposit-gap': true,
}

export function isAdminNotice(notice: Notice): notice is AdminNotice {
  return notice.kind in ADMIN_KINDS
}
