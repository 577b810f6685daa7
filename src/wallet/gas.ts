import { readAccount } from '../chain/account.js'
import { estimateGas, firstFees, readFees } from '../chain/fees.js'
import type { Call } from '../domain/call.js'
import type { Owner, WalletDeps } from './wallet.js'

/** In wei, at today's fees. */
export type GasCheck =
  { kind: 'affordable'; cost: bigint } | { kind: 'no-gas'; missing: bigint } | { kind: 'would-revert' }

/** The check before a card: whether the call would go through, and whether the wallet can pay for it. */
export async function gasFor({ rpc }: WalletDeps, owner: Owner, call: Call): Promise<GasCheck> {
  const [gas, market, { pol }] = await Promise.all([
    estimateGas(rpc, owner.address, call),
    readFees(rpc),
    readAccount(rpc, owner.address),
  ])
  if (gas === undefined) return { kind: 'would-revert' }
  const cost = gas * (firstFees(market, gas) ?? market).maxFeePerGas
  return cost > pol ? { kind: 'no-gas', missing: cost - pol } : { kind: 'affordable', cost }
}
