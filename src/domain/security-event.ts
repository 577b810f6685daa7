import type { Address } from 'viem'
import type { SecurityChange } from './challenge.js'
import type { Holding } from './networks.js'
import type { Token } from './tokens.js'

/** One line of a player's security log. Events are stored, so add kinds but never change one. */
export type SecurityEvent =
  | SecurityChange
  | { kind: 'export-file' | 'export-key' | 'operator-export' | 'operator-repair' }
  | { kind: 'keep-lock' | 'totp-loss-reported' | 'totp-loss-cancelled' | 'totp-removed' }
  | { kind: 'withdrawal'; token: Token; amount: bigint; address: Address }
  | ({ kind: 'recovery'; amount: bigint; address: Address } & Holding)
  | { kind: 'agent-token-made' | 'agent-token-revoked'; label: string }
  | { kind: 'allowance'; amount: bigint }
  | { kind: 'switch-wallet' | 'connect-wallet' | 'disconnect-wallet'; address: Address }
