import { formatUnits } from 'viem'
import type { BridgeQuote } from './bridge-deposit.js'

/** What one role may spend of one token, or of SOL. Amounts are in base units. */
export interface SwigLimit {
  /** Null for SOL. */
  mint: string | null
  /** What can be spent now. */
  left: bigint
  /** Set if the limit renews: to this amount, once this many slots have passed. */
  recurring?: { amount: bigint; windowSlots: bigint }
  /** Set if it allows payments to this account only. */
  destination?: string
}

export interface SwigRole {
  id: number
  keyType: 'Ed25519' | 'Secp256k1' | 'Secp256r1' | 'program'
  /** In base58 for Ed25519, and otherwise in hex. */
  key: string
  usesSessions: boolean
  /** `root` may do anything, `manager` may give itself any role, and `unlimited` may spend anything. */
  power: 'root' | 'manager' | 'unlimited' | 'limited'
  limits: SwigLimit[]
  /** The programs that it may call. `curated` is Swig's own list, which has the token program. */
  programs: 'any' | 'curated' | string[]
  /** It has permissions that are not described here, such as for staking or sub-accounts. */
  hasOtherPermissions: boolean
}

export interface SwigWallet {
  /** The account that holds the roles. */
  address: string
  /** Where its money is. */
  walletAddress: string
  roles: SwigRole[]
}

/** A payment out of a Swig to the bridge. */
export interface SwigPayment {
  kind: 'top-up'
  swig: string
  roleId: number
  /** The bot's key for this player, which signs and pays the network fee. */
  key: string
  /** It has the token, the amount and the address to pay. Its `refundTo` is the Swig's wallet address. */
  quote: BridgeQuote
  /** Polygon's final block when the quote was made. */
  polygonBlock: bigint
}

/** The key's unspent SOL, sent to a Swig's wallet address. */
export interface SolReturn {
  kind: 'sol-return'
  key: string
  to: string
  lamports: bigint
}

/** What a card shows, and all that may be signed for it. */
export type SwigTransfer = SwigPayment | SolReturn

export const SIGNATURE_FEE_LAMPORTS = 5_000n

/** A top-up's bid for a place in a block: this many compute units, at this many millionths of a lamport each. */
export const PRIORITY_FEE = { units: 200_000, microLamports: 50_000 }

/** The most that a top-up costs: its signature, its priority fee, and the rent of 1Click's new token account. */
export const TOP_UP_LAMPORTS =
  SIGNATURE_FEE_LAMPORTS + BigInt((PRIORITY_FEE.units * PRIORITY_FEE.microLamports) / 1e6) + 2_039_280n

/** Solana refuses a transaction that leaves its payer with less than this, unless it leaves nothing. */
export const RENT_EXEMPT_LAMPORTS = 890_880n

export const formatSol = (lamports: bigint): string => `${formatUnits(lamports, 9)} SOL`

/**
 *     open -> confirmed -> signed -> sent, refused or unknown
 *
 * `unknown` is for one that may have been sent, and of which Solana can no longer tell.
 */
export type SwigTopUpState = 'open' | 'dropped' | 'confirmed' | 'signed' | 'sent' | 'refused' | 'unknown'

/** The first three are found before signing. `rejected` and `lapsed` expired unincluded, with a node's refusal or without. */
export type SwigFailure = 'too-late' | 'role-changed' | 'not-allowed' | 'reverted' | 'rejected' | 'lapsed'

export const TOKEN_PROGRAM = 'TokenkegQfeZyiNwAJbNbGKPFXCWuBvf9Ss623VQ5DA'

export type RoleRefusal = 'no-role' | 'root-role' | 'no-limit' | 'no-token-program'

export type SwigAllowance = { kind: 'allowed'; roleId: number; limit: SwigLimit } | { kind: RoleRefusal }

/**
 * What this key may spend of a token. The bot will not use a key that has too much power in any of its roles, even if
 * another of them is properly limited.
 */
export function findAllowance({ roles }: SwigWallet, key: string, mint: string): SwigAllowance {
  const held = roles.filter((role) => role.key === key)
  if (held.some(({ power }) => power === 'root' || power === 'manager')) return { kind: 'root-role' }
  if (held.some(({ power }) => power === 'unlimited')) return { kind: 'no-limit' }
  const plain = held.filter(({ usesSessions }) => !usesSessions)
  if (plain.length === 0) return { kind: 'no-role' }

  const limited = plain.flatMap((role) => {
    // 1Click's address is new each time, so a limit for one destination is of no use. Of two others, the lower binds.
    const [limit] = role.limits
      .filter((each) => each.mint === mint && !each.destination)
      .toSorted((a, b) => Number(a.left - b.left))
    return limit ? [{ role, limit }] : []
  })
  if (limited.length === 0) return { kind: 'no-limit' }
  const [best] = limited
    .filter(({ role }) => !Array.isArray(role.programs) || role.programs.includes(TOKEN_PROGRAM))
    .toSorted((a, b) => Number(b.limit.left - a.limit.left))
  return best ? { kind: 'allowed', roleId: best.role.id, limit: best.limit } : { kind: 'no-token-program' }
}
