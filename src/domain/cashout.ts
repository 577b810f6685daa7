import type { NotSigned } from './own-wallet.js'

/** What gets signed to sell a bet back. The player is paid their stake times odds of at least `minOdds`. */
export interface CashoutOrder {
  attention: string
  betId: string
  minOdds: bigint
  /** Unix seconds. */
  expiresAt: bigint
}

/**
 *     open -> confirmed -> signed -> paid
 *       |         |          |
 *    dropped      +----------+-----> failed
 *
 * Until the row is final, the chain can still move it from `failed` to `paid`.
 */
export type CashoutState = 'open' | 'dropped' | 'confirmed' | 'signed' | 'paid' | 'failed'

export type CashoutFailure =
  | { kind: 'too-late' | 'no-gas' | 'approval-failed' | 'expired' | 'unauthentic' | NotSigned }
  | { kind: 'rejected'; message: string }
