import type { Address } from 'viem'
import { readAssetBalance, rpcFor } from '../../chain/other-networks.js'
import type { Rpc } from '../../chain/rpc.js'
import { isContractCode } from '../../domain/address.js'
import { max, type Stake } from '../../domain/amount.js'
import { type Holding, OTHER_NETWORKS, typedUnit } from '../../domain/networks.js'
import type { Recovery } from '../../domain/transaction.js'
import type { WalletHolder } from '../../players/players.js'
import type { WalletDeps } from '../../wallet/deps.js'
import { feeToKeepBack, gasFor } from '../../wallet/gas.js'
import { type NoOffer, offerTransfer, type Withdrawal } from '../../wallet/offer-call.js'

/** It holds nothing, so a transfer to it takes as much gas as one to any wallet can. */
const UNUSED_ADDRESS: Address = '0x5e1f00000000000000000000000000000000e5e1'

export type NoRecovery = NoOffer | { kind: 'not-enough'; available: bigint }

/** Why the destination may be unable to use the money. */
export type Doubt = 'contract' | 'only-on-polygon' | 'unchecked'

export interface RecoveryOffer extends Withdrawal {
  doubt: Doubt | undefined
}

/** How much can be sent, or why nothing can. For the coin, that is what the fee leaves. */
export async function findSendable(
  deps: WalletDeps,
  owner: WalletHolder,
  holding: Holding,
  to: Address = UNUSED_ADDRESS,
): Promise<bigint | NoRecovery> {
  const network = OTHER_NETWORKS[holding.network]
  const balance = await readAssetBalance(rpcFor(deps, network), holding, owner.address)
  if (balance === 0n) return { kind: 'not-enough', available: 0n }
  const gas = await gasFor(deps, owner, { kind: 'recover', ...holding, to, amount: 1n })
  if (holding.asset === 'coin' && gas.kind === 'no-gas') return { kind: 'not-enough', available: 0n }
  if (!('cost' in gas)) return gas
  if (holding.asset !== 'coin') return balance
  const spare = max(balance - network.fees.reserve - feeToKeepBack(gas.cost), 0n)
  return spare - (spare % typedUnit(holding)) || { kind: 'not-enough', available: 0n }
}

/** `typed` has six decimals, whatever the asset has. */
export async function offerRecovery(
  deps: WalletDeps,
  owner: WalletHolder,
  { network, asset, to, typed }: Holding & { to: Address; typed: Stake },
): Promise<RecoveryOffer | NoRecovery> {
  const holding = { network, asset }
  const available = await findSendable(deps, owner, holding, to)
  if (typeof available !== 'bigint') return available
  const amount = typed === 'max' ? available : typed * typedUnit(holding)
  if (amount > available) return { kind: 'not-enough', available }
  const call: Recovery = { kind: 'recover', ...holding, to, amount }
  const doubt = await findDoubt(deps, call)
  const offer = await offerTransfer(deps, owner, call, { doubtful: doubt !== undefined })
  return offer.kind === 'offered' ? { ...offer, doubt } : offer
}

/** A contract wallet exists only where it has been deployed, so its address elsewhere may belong to nobody. */
async function findDoubt(deps: WalletDeps, { network, to }: Recovery): Promise<Doubt | undefined> {
  if (await isContract(rpcFor(deps, OTHER_NETWORKS[network]), to)) return 'contract'
  const onPolygon = await isContract(deps.rpc, to).catch(() => undefined)
  return onPolygon === undefined ? 'unchecked' : onPolygon ? 'only-on-polygon' : undefined
}

async function isContract(rpc: Rpc, address: Address): Promise<boolean> {
  return isContractCode(await rpc({ method: 'eth_getCode', params: [address, 'latest'] }))
}
