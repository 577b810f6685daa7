import type { Address } from 'viem'

/** How long a prompt for a code or a passphrase stays open, and how long an accepted code is good for. */
export const CHALLENGE_LIFE_MS = 5 * 60_000

export const MIN_PASSPHRASE_LENGTH = 10

/** A change to a player's safeguards. With TOTP on, it needs a code. */
export type SecurityChange =
  | { kind: 'enable-codes' | 'disable-codes' | 'lock' | 'unlock' }
  | { kind: 'save-address'; address: Address; label: string }
  | { kind: 'remove-address'; address: Address }

/** The one action that the player's next code or passphrase is for. `withdraw` is any card for a wallet call. */
export type Challenge =
  | SecurityChange
  | { kind: 'export-file' | 'export-key' | 'erase' | 'passphrase' | 'start-move' | 'new-agent-token' }
  | { kind: 'withdraw'; cardId: string; messageId: number | undefined }
  /** With `anyway`, money or bets stay behind in the old wallet. */
  | { kind: 'switch-wallet'; address: Address; anyway: boolean }
  | { kind: 'connect-wallet'; linkId: string; address: Address }

export type Switch = Extract<Challenge, { kind: 'switch-wallet' }>

export type Connection = Extract<Challenge, { kind: 'connect-wallet' }>
