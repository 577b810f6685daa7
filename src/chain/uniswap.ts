import {
  type Address,
  decodeFunctionResult,
  encodeFunctionData,
  erc20Abi,
  type Hex,
  isAddressEqual,
  type Log,
  parseAbi,
  parseEventLogs,
} from 'viem'
import { STABLECOINS, type Stablecoin, type Token } from '../domain/tokens.js'
import type { Swap } from '../domain/transaction.js'
import { STABLECOIN_ADDRESSES } from './contracts.js'
import { decodeWord, multicall } from './multicall.js'
import { type Rpc, RpcOutageError, RpcRefusalError } from './rpc.js'

/** Uniswap v3's SwapRouter02 and QuoterV2. */
export const SWAP_ROUTER: Address = '0x68b3465833fb72A70ecDF485E0e4C7bD8665Fc45'
const QUOTER: Address = '0x61fFE014bA17989E743c5F6cB21bF9697530B21e'

/** Pools hold POL in this wrapped form. */
const WPOL: Address = '0x0d500B1d8E8eF31E21C99d1Db9A6444d3ADf1270'

/** As a recipient, it has the router keep the output for the next call. */
const KEEP_IN_ROUTER: Address = '0x0000000000000000000000000000000000000002'

/** The one pool between USDT and each other token. The fee is in millionths. */
const POOLS: Record<Exclude<Token, 'usdt'>, { address: Address; fee: number }> = {
  usdc: { address: '0x31083a78E11B18e450fd139F9ABEa98CD53181B7', fee: 100 },
  usdce: { address: '0xDaC8A8E6DBf8c690ec6815e0fF03491B2770255D', fee: 100 },
  pol: { address: '0x9B08288C3Be4F62bbf8d1C20Ac9C5e6f9467d8B7', fee: 500 },
}

export const UNISWAP_CONTRACTS: readonly Address[] = [
  SWAP_ROUTER,
  QUOTER,
  WPOL,
  ...Object.values(POOLS).map((pool) => pool.address),
]

export const routerAbi = parseAbi([
  'function exactInputSingle((address tokenIn, address tokenOut, uint24 fee, address recipient, uint256 amountIn, uint256 amountOutMinimum, uint160 sqrtPriceLimitX96) params) payable returns (uint256)',
  'function unwrapWETH9(uint256 amountMinimum, address recipient) payable',
  'function multicall(uint256 deadline, bytes[] data) payable returns (bytes[])',
])

const quoterAbi = parseAbi([
  'function quoteExactInputSingle((address tokenIn, address tokenOut, uint256 amountIn, uint24 fee, uint160 sqrtPriceLimitX96) params) returns (uint256, uint160, uint32, uint256)',
])

type Trade = Pick<Swap, 'token' | 'into' | 'amount'>

export function poolOf({ token, into }: Pick<Trade, 'token' | 'into'>): { address: Address; fee: number } {
  const other = token === 'usdt' ? into : token
  if (other === 'usdt') throw new Error('A swap needs two different tokens')
  return POOLS[other]
}

function describeTrade(trade: Trade) {
  const addressOf = (token: Token): Address => (token === 'pol' ? WPOL : STABLECOIN_ADDRESSES[token])
  return {
    tokenIn: addressOf(trade.token),
    tokenOut: addressOf(trade.into),
    amountIn: trade.amount,
    fee: poolOf(trade).fee,
    sqrtPriceLimitX96: 0n,
  }
}

/** What the pool would give now. Undefined if it cannot make the trade. */
export async function quoteSwap(rpc: Rpc, trade: Trade): Promise<bigint | undefined> {
  const data = encodeFunctionData({ abi: quoterAbi, args: [describeTrade(trade)] })
  try {
    const answer = await rpc({ method: 'eth_call', params: [{ to: QUOTER, data }, 'latest'] })
    return answer === '0x' ? undefined : decodeFunctionResult({ abi: quoterAbi, data: answer })[0]
  } catch (error) {
    if (error instanceof RpcRefusalError) return undefined
    throw error instanceof RpcOutageError
      ? error
      : new RpcOutageError('The quote cannot be read', { cause: error })
  }
}

/** The router's swap has no deadline of its own, so it goes inside a multicall that has one. */
export function encodeSwap(swap: Swap): Hex {
  const { into, minOut, recipient } = swap
  const params = {
    ...describeTrade(swap),
    recipient: into === 'pol' ? KEEP_IN_ROUTER : recipient,
    amountOutMinimum: minOut,
  }
  const calls = [encodeFunctionData({ abi: routerAbi, functionName: 'exactInputSingle', args: [params] })]
  if (into === 'pol')
    calls.push(encodeFunctionData({ abi: routerAbi, functionName: 'unwrapWETH9', args: [minOut, recipient] }))
  return encodeFunctionData({ abi: routerAbi, functionName: 'multicall', args: [swap.deadline, calls] })
}

/** What the router may take of each token. It is zero unless a swap has failed after its approval. */
export async function readSwapAllowances(rpc: Rpc, owner: Address): Promise<Map<Stablecoin, bigint>> {
  const reads = STABLECOINS.map((token) => ({
    address: STABLECOIN_ADDRESSES[token],
    abi: erc20Abi,
    functionName: 'allowance',
    args: [owner, SWAP_ROUTER],
  }))
  const answers = await multicall(rpc, reads, 'latest')
  return new Map(STABLECOINS.map((token, index) => [token, decodeWord(answers[index])]))
}

/** What the pool paid out in a swap's receipt. POL leaves it wrapped, so this reads the same event for every token. */
export function findSwapOutput(logs: Log[], swap: Swap): bigint | undefined {
  const { tokenOut } = describeTrade(swap)
  return parseEventLogs({
    abi: erc20Abi,
    eventName: 'Transfer',
    logs,
    args: { from: poolOf(swap).address },
  }).find(({ address }) => isAddressEqual(address, tokenOut))?.args.value
}
