import { eq } from 'drizzle-orm'
import type { NoSwig } from '../../clients/swig/swig.js'
import type { Db } from '../../db/database.js'
import { swigLinks } from '../../db/schema/bridge.js'
import { BRIDGE_TOKENS, type BridgeToken, getBridgeAsset } from '../../domain/bridge-assets.js'
import { findAllowance, type RoleRefusal, type SwigLimit, type SwigWallet } from '../../domain/swig.js'
import type { SwigDeps } from './deps.js'

export interface Spendable {
  token: BridgeToken
  roleId: number
  limit: SwigLimit
  balance: bigint
}

/** What the bot's key can do in one Swig. */
export interface SwigAccess {
  kind: 'access'
  wallet: SwigWallet
  key: string
  /** The key's SOL, which pays the network fee. */
  lamports: bigint
  /** At least one. */
  tokens: Spendable[]
}

export async function readLinkedSwig(db: Db, playerId: number): Promise<string | undefined> {
  return (await db.select().from(swigLinks).where(eq(swigLinks.playerId, playerId)))[0]?.address
}

export async function linkSwig(db: Db, playerId: number, address: string): Promise<void> {
  await db
    .insert(swigLinks)
    .values({ playerId, address })
    .onConflictDoUpdate({ target: swigLinks.playerId, set: { address } })
}

/** Reads the roles of this key afresh, and the balances behind them. */
export async function readSwigAccess(
  { swig }: SwigDeps,
  address: string,
  key: string,
): Promise<SwigAccess | NoSwig | { kind: 'refused'; reason: RoleRefusal }> {
  const found = await swig.readSwig(address)
  if (found.kind !== 'found') return found
  const { wallet } = found
  const tokens: Spendable[] = []
  const reasons: RoleRefusal[] = []
  for (const token of BRIDGE_TOKENS) {
    const mint = getBridgeAsset({ network: 'solana', token }).contract
    const allowance = findAllowance(wallet, key, mint)
    if (allowance.kind !== 'allowed') reasons.push(allowance.kind)
    else {
      const { roleId, limit } = allowance
      tokens.push({ token, roleId, limit, balance: await swig.readTokenBalance(wallet.walletAddress, mint) })
    }
  }
  // A role usually has no limit for one of the two tokens, so any other reason says more.
  if (tokens.length === 0)
    return { kind: 'refused', reason: reasons.find((reason) => reason !== 'no-limit') ?? 'no-limit' }
  return { kind: 'access', wallet, key, tokens, lamports: await swig.readLamports(key) }
}
