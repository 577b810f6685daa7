import { type Address, numberToHex, parseGwei } from 'viem'
import { max, min } from '../domain/amount.js'
import type { Call, Fees } from '../domain/call.js'
import { encodeCall } from './calls.js'
import { type Rpc, RpcOutageError, RpcRefusalError } from './rpc.js'

/** Polygon's nodes refuse a tip under 25 gwei. */
const TIP_FLOOR = parseGwei('30')

/** No transaction ever offers more for a unit of gas. */
const FEE_CAP = parseGwei('2500')

/** Reads the tip out of eth_gasPrice, since not every provider has eth_maxPriorityFeePerGas. */
export async function readFees(rpc: Rpc): Promise<Fees> {
  const [block, price] = await Promise.all([
    rpc({ method: 'eth_getBlockByNumber', params: ['latest', false] }),
    rpc({ method: 'eth_gasPrice' }),
  ])
  if (!block?.baseFeePerGas) throw new RpcOutageError('The latest block has no base fee')
  const base = BigInt(block.baseFeePerGas)
  const tip = min(max(BigInt(price) - base, TIP_FLOOR), FEE_CAP)
  return { maxPriorityFeePerGas: tip, maxFeePerGas: min(base * 2n + tip, FEE_CAP) }
}

/** Fees that replace `old` in a node's pool, which wants 10% more of both. Undefined if `ceiling` forbids it. */
export function bumpFees(old: Fees, market: Fees, ceiling: bigint): Fees | undefined {
  const maxFeePerGas = min(max((old.maxFeePerGas * 5n) / 4n, market.maxFeePerGas), ceiling, FEE_CAP)
  if (maxFeePerGas * 10n <= old.maxFeePerGas * 11n) return undefined
  const tip = max((old.maxPriorityFeePerGas * 5n) / 4n, market.maxPriorityFeePerGas)
  return { maxFeePerGas, maxPriorityFeePerGas: min(tip, maxFeePerGas) }
}

/** A gas limit with room to spare, or undefined when the call would revert. */
export async function estimateGas(rpc: Rpc, from: Address, call: Call): Promise<bigint | undefined> {
  const { to, data, value } = encodeCall(call)
  try {
    const gas = await rpc({
      method: 'eth_estimateGas',
      params: [{ from, to, data, value: numberToHex(value) }],
    })
    return (BigInt(gas) * 5n) / 4n
  } catch (error) {
    if (error instanceof RpcRefusalError) return undefined
    throw error
  }
}
