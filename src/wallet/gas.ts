import { encodeCall } from '../chain/encode-call.js'
import { estimateGas, firstFees, type Market, readFees } from '../chain/fees.js'
import { readFeeAccount, rpcFor } from '../chain/other-networks.js'
import { hasCode } from '../chain/signatures.js'
import { min } from '../domain/amount.js'
import { type Call, networkOf } from '../domain/transaction.js'
import type { Owner } from '../players/wallet-lock.js'
import type { WalletDeps } from './deps.js'
import { canSponsor, deservesGas, sponsorReturnsAt, TOP_UP_GAS } from './sponsor.js'

/** A swap cannot be estimated before its approval. It takes up to 150,000, and the approval 60,000. */
const APPROVAL_AND_SWAP_GAS = 270_000n

/** `sponsorReturnsAt` is when the sponsor's caps will have room for it again. */
export interface NoGas {
  kind: 'no-gas'
  missing: bigint
  sponsorReturnsAt: Date | undefined
}

/** In wei, at today's fees. */
export type GasCheck =
  /** `hasHeadroom` is whether it could still be mined if fees rose by half. */
  | { kind: 'own' | 'sponsored'; cost: bigint; hasHeadroom: boolean }
  | NoGas
  | { kind: 'would-revert' }
  | { kind: 'fees-too-high' }

/** The fee per gas that would still be mined if fees rose by half, or the usual offer if that is lower. */
export const feeWithHeadroom = (market: Market): bigint => min(market.maxFeePerGas, (market.going * 3n) / 2n)

/** What a withdrawal of all of a network's coin leaves for its fee: a fifth extra, in case fees tick up before its card. */
export const feeToKeepBack = (cost: bigint): bigint => (cost * 6n) / 5n

/** The check before a card: whether the call would go through, and who would pay for it. */
export async function gasFor(
  deps: WalletDeps,
  owner: Owner,
  call: Call,
  { ownOnly = false } = {},
): Promise<GasCheck> {
  const network = networkOf(call)
  const rpc = rpcFor(deps, network)
  const [gas, market, account] = await Promise.all([
    call.kind === 'swap' && call.needsApproval
      ? APPROVAL_AND_SWAP_GAS
      : estimateGas(rpc, owner.address, call),
    readFees(rpc, network.fees),
    readFeeAccount(rpc, network, owner.address),
  ])
  if (gas === undefined) return { kind: 'would-revert' }
  const maxFeePerGas = firstFees(market, gas, network.fees)?.maxFeePerGas
  if (maxFeePerGas === undefined) return { kind: 'fees-too-high' }
  const cost = gas * maxFeePerGas
  const hasHeadroom = maxFeePerGas >= feeWithHeadroom(market)
  // A player's own wallet sets its own fee, and needs no room for the bot to raise it.
  const missing = (owner.own ? gas * market.going : cost) + encodeCall(call).value - account.coin
  // Anyone may send a claim, so the sponsor sends it itself. For other calls it gives the wallet what is missing.
  const grant = call.kind === 'claim' ? cost : missing > 0n ? missing + TOP_UP_GAS * maxFeePerGas : 0n
  const mayBeGiven = call.kind === 'claim' || !owner.own
  const eligible = !ownOnly && mayBeGiven && grant > 0n && deservesGas(call, account.usdt)
  if (eligible && (await canSponsor(deps, owner.id, call, grant)))
    return { kind: 'sponsored', cost, hasHeadroom }
  // A contract wallet's fee is paid by whichever owner or relayer sends the transaction.
  if (missing <= 0n || (owner.own && (await hasCode(rpc, owner.address))))
    return { kind: 'own', cost, hasHeadroom }
  return {
    kind: 'no-gas',
    missing,
    sponsorReturnsAt: eligible ? await sponsorReturnsAt(deps, owner.id, call, grant) : undefined,
  }
}
