import { type Address, numberToHex } from 'viem'
import { max, min } from '../domain/amount.js'
import { type FeeLimits, POLYGON } from '../domain/networks.js'
import { type Call, type Fees, networkOf } from '../domain/transaction.js'
import { encodeCall } from './encode-call.js'
import { type Rpc, RpcOutageError, RpcRefusalError } from './rpc.js'

/** A replacement offers at most this many times the first attempt, unless the market itself is higher. */
const MOST_BUMPED = 4n

export interface Market extends Fees {
  /** What a transaction must offer to be mined now. */
  going: bigint
}

/** Reads the tip out of eth_gasPrice, since not every provider has eth_maxPriorityFeePerGas. */
export async function readFees(rpc: Rpc, { tipFloor, feeCap }: FeeLimits = POLYGON.fees): Promise<Market> {
  const [block, price] = await Promise.all([
    rpc({ method: 'eth_getBlockByNumber', params: ['latest', false] }),
    rpc({ method: 'eth_gasPrice' }),
  ])
  if (!block?.baseFeePerGas) throw new RpcOutageError('The latest block has no base fee')
  const base = BigInt(block.baseFeePerGas)
  const tip = min(max(BigInt(price) - base, tipFloor), feeCap)
  return { maxPriorityFeePerGas: tip, maxFeePerGas: min(base * 2n + tip, feeCap), going: base + tip }
}

/** The fees to sign a first attempt with. Undefined while the market is over our caps. */
export function firstFees(
  market: Market,
  gas: bigint,
  { costCap }: FeeLimits = POLYGON.fees,
): Fees | undefined {
  const maxFeePerGas = min(market.maxFeePerGas, costCap / gas)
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
  { feeCap, costCap }: FeeLimits = POLYGON.fees,
): Fees | undefined {
  const [first, last] = [attempts[0], attempts.at(-1)]
  if (!first || !last) return undefined
  const ceiling = min(
    max(first.maxFeePerGas * MOST_BUMPED, market.maxFeePerGas),
    feeCap,
    min(budget, costCap) / gas,
  )
  const maxFeePerGas = min(max((last.maxFeePerGas * 5n) / 4n, market.maxFeePerGas), ceiling)
  if (maxFeePerGas * 10n <= last.maxFeePerGas * 11n) return undefined
  const tip = max((last.maxPriorityFeePerGas * 5n) / 4n, market.maxPriorityFeePerGas)
  return { maxFeePerGas, maxPriorityFeePerGas: min(tip, maxFeePerGas) }
}

/**
 * The gas of a transfer of nothing, which is how a transaction is cancelled. Arbitrum asks more for it by the day, so
 * away from Polygon it is the limit of the transaction that is cancelled.
 */
export function cancelGas({ call, gas }: { call: Call; gas: bigint | null }): bigint {
  return (networkOf(call) !== POLYGON && gas) || 21_000n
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
