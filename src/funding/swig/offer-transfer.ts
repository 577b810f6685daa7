import { readFinalBlock } from '../../chain/receipts.js'
import type { NoSwig } from '../../clients/swig/swig.js'
import type { SwigTopUp } from '../../db/schema/bridge.js'
import { mayWithdrawTo } from '../../domain/address-book.js'
import { isSolanaAddress } from '../../domain/bridge-address.js'
import { RENT_EXEMPT_LAMPORTS, SIGNATURE_FEE_LAMPORTS, TOP_UP_LAMPORTS } from '../../domain/swig.js'
import { addressIfOwn, type Owner } from '../../players/wallet-lock.js'
import type { BridgeDeps } from '../bridge/deps.js'
import { type QuoteRefusal, quoteDeposit } from '../bridge/quote-deposit.js'
import type { SwigDeps } from './deps.js'
import type { Spendable, SwigAccess } from './linked-swig.js'
import { hasTransferInFlight, storeSwigCard } from './swig-card.js'

type Offered = { kind: 'offered'; card: SwigTopUp }

export type TopUpRefusal =
  | { kind: 'busy' | 'over-limit' | 'over-whole-limit' | 'over-balance' | 'address-lock' }
  | { kind: 'no-sol'; missing: bigint }
  | { kind: 'no-quote'; refusal: QuoteRefusal }

/** Checks the amount against the role, the Swig's balance and the key's SOL, and only then asks for a quote. */
export async function offerTopUp(
  deps: SwigDeps & BridgeDeps,
  owner: Owner,
  { wallet, key, lamports }: SwigAccess,
  { token, roleId, limit, balance }: Spendable,
  amount: bigint,
): Promise<Offered | TopUpRefusal> {
  const { db, signer } = deps
  if (await hasTransferInFlight(db, owner.id)) return { kind: 'busy' }
  if (amount > (limit.recurring?.amount ?? limit.left)) return { kind: 'over-whole-limit' }
  if (amount > limit.left) return { kind: 'over-limit' }
  if (amount > balance) return { kind: 'over-balance' }
  const missing = TOP_UP_LAMPORTS + RENT_EXEMPT_LAMPORTS - lamports
  if (missing > 0n) return { kind: 'no-sol', missing }
  if (owner.own && !mayWithdrawTo(await signer.readBook(db, owner.id), owner.address, deps.now()))
    return { kind: 'address-lock' }

  const [outcome, polygonBlock] = await Promise.all([
    quoteDeposit(deps, owner, { network: 'solana', token, amount, refundTo: wallet.walletAddress }),
    readFinalBlock(deps.rpc),
  ])
  if (outcome.kind !== 'quoted') return { kind: 'no-quote', refusal: outcome }
  const { quote } = outcome
  // The transaction carries no memo, so a deposit that needs one would be lost.
  if (quote.memo !== null || !isSolanaAddress(quote.depositAddress))
    return { kind: 'no-quote', refusal: { kind: 'unverified', field: 'depositAddress' } }
  const transfer = { kind: 'top-up' as const, swig: wallet.address, roleId, key, quote, polygonBlock }
  return { kind: 'offered', card: await storeSwigCard(deps, owner.id, transfer, addressIfOwn(owner)) }
}

/** A card that sends all of the key's SOL to this Swig. It needs no role, so it works after one has been removed. */
export async function offerSolReturn(
  deps: SwigDeps,
  playerId: number,
  address: string,
): Promise<Offered | NoSwig | { kind: 'busy' | 'no-sol-left' }> {
  if (await hasTransferInFlight(deps.db, playerId)) return { kind: 'busy' }
  const key = await deps.signer.readSwigKey(playerId)
  const [found, held] = await Promise.all([deps.swig.readSwig(address), deps.swig.readLamports(key)])
  if (found.kind !== 'found') return found
  const lamports = held - SIGNATURE_FEE_LAMPORTS
  if (lamports <= 0n) return { kind: 'no-sol-left' }
  const transfer = { kind: 'sol-return' as const, key, to: found.wallet.walletAddress, lamports }
  return { kind: 'offered', card: await storeSwigCard(deps, playerId, transfer, null) }
}
