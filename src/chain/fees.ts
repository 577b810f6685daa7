import { type Address, numberToHex, parseEther, parseGwei } from 'viem'
import { max, min } from '../domain/amount.js'
import type { Call, Fees } from '../domain/transaction.js'
import { encodeCall } from './encode-call.js'
import { type Rpc, RpcOutageError, RpcRefusalError } from './rpc.js'

/** Polygon's nodes refuse a tip under 25 gwei. */
const TIP_FLOOR = parseGwei('30')

/** No transaction ever offers more for a unit of gas. */
const FEE_CAP = parseGwei('2500')

/** Nodes refuse a transaction that could cost more than 1 POL, and one that none takes would block its wallet. */
export const COST_CAP: bigint = parseEther('1')

/** The gas of a transfer of nothing, which is how a transaction is cancelled. */
export const CANCEL_GAS = 21_000n

/** A replacement offers at most this many times the first attempt, unless the market itself is higher. */
const MOST_BUMPED = 4n

export interface Market extends Fees {
  /** What a transaction must offer to be mined now. */
  going: bigint
}

/** Reads the tip out of eth_gasPrice, since not every provider has eth_maxPriorityFeePerGas. */
export async function readFees(rpc: Rpc): Promise<Market> {
  const [block, price] = await Promise.all([
    rpc({ method: 'eth_getBlockByNumber', params: ['latest', false] }),
    rpc({ method: 'eth_gasPrice' }),
  ])
  if (!block?.baseFeePerGas) throw new RpcOutageError('The latest block has no base fee')
  const base = BigInt(block.baseFeePerGas)
  const tip = min(max(BigInt(price) - base, TIP_FLOOR), FEE_CAP)
  return { maxPriorityFeePerGas: tip, maxFeePerGas: min(base * 2n + tip, FEE_CAP), going: base + tip }
}

/** The fees to sign a first attempt with. Undefined while the market is over our caps. */
export function firstFees(market: Market, gas: bigint): Fees | undefined {
  const maxFeePerGas = min(market.maxFeePerGas, COST_CAP / gas)
  return maxFeePerGas < market.going
    ? undefined
    : { maxFeePerGas, maxPriorityFeePerGas: market.maxPriorityFeePerGas }
}

/** Fees that replace the last attempt in a node's pool, which wants 10% more of both. Undefined if a cap forbids it. */
export function bumpFees(
  attempts: readonly Fees[],
  market: Fees,
  gas: bigint,
  budget: bigint,
): Fees | undefined {
  const [first, last] = [attempts[0], attempts.at(-1)]
  if (!first || !last) return undefined
  const ceiling = min(
    max(first.maxFeePerGas * MOST_BUMPED, market.maxFeePerGas),
    FEE_CAP,
    min(budget, COST_CAP) / gas,
  )
  const maxFeePerGas = min(max((last.maxFeePerGas * 5n) / 4n, market.maxFeePerGas), ceiling)
  if (maxFeePerGas * 10n <= last.maxFeePerGas * 11n) return undefined
  const tip = max((last.maxPriorityFeePerGas * 5n) / 4n, market.maxPriorityFeePerGas)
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
