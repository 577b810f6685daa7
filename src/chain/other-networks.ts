import { type Address, encodeFunctionData, erc20Abi, isHex, size } from 'viem'
import { type Holding, type Network, OTHER_NETWORKS, type OtherNetworkId } from '../domain/networks.js'
import { readAccount } from './account.js'
import { type Rpc, RpcOutageError, RpcRefusalError } from './rpc.js'

/** Polygon's pool, and one for each other network that the operator has set up. */
export interface Rpcs {
  rpc: Rpc
  otherRpcs: Partial<Record<OtherNetworkId, Rpc>>
}

export function outageOf({ title }: Network, why: string): RpcOutageError {
  return Object.assign(new RpcOutageError(`${title} ${why}`), { chain: title })
}

/** A network that is not set up is in an outage, so work on it waits until the operator sets it up again. */
export function rpcFor({ rpc, otherRpcs }: Rpcs, network: Network): Rpc {
  if (network.id === 'polygon') return rpc
  const other = otherRpcs[network.id]
  const ask = async (request: never): Promise<unknown> => {
    if (!other) throw outageOf(network, 'is not set up')
    return other(request).catch((error) => {
      throw error instanceof RpcOutageError ? Object.assign(error, { chain: network.title }) : error
    })
  }
  return ask as Rpc
}

/** Throws RpcOutageError unless the provider gives a number, so that no failure passes for an empty wallet. */
export async function readAssetBalance(rpc: Rpc, holding: Holding, owner: Address): Promise<bigint> {
  const network = OTHER_NETWORKS[holding.network]
  const { asset } = holding
  const data = encodeFunctionData({ abi: erc20Abi, functionName: 'balanceOf', args: [owner] })
  const reply: unknown = await (asset === 'coin'
    ? rpc({ method: 'eth_getBalance', params: [owner, 'latest'] })
    : rpc({ method: 'eth_call', params: [{ to: network.tokens[asset], data }, 'latest'] })
  ).catch((error) => {
    if (!(error instanceof RpcRefusalError)) throw error
  })
  if (!isHex(reply) || (asset === 'coin' ? reply === '0x' : size(reply) !== 32))
    throw outageOf(network, 'gave no balance')
  return BigInt(reply)
}

/** What a sender has for fees, in one block or just after it. */
export interface FeeAccount {
  block: bigint
  /** The network's own coin, less what must be left unspent. */
  coin: bigint
  /** On Polygon, where it decides whether the sponsor helps. Zero elsewhere. */
  usdt: bigint
}

export async function readFeeAccount(rpc: Rpc, network: Network, address: Address): Promise<FeeAccount> {
  if (network.id === 'polygon') {
    const { block, pol, usdt } = await readAccount(rpc, address)
    return { block, coin: pol, usdt }
  }
  const block = BigInt(await rpc({ method: 'eth_blockNumber' }))
  const balance = await readAssetBalance(rpc, { network: network.id, asset: 'coin' }, address)
  return { block, coin: balance - network.fees.reserve, usdt: 0n }
}
