import { type Address, erc20Abi } from 'viem'
import { chunk } from '../domain/chunk.js'
import type { Token } from '../domain/tokens.js'
import {
  AZURO_BET,
  azuroBetAbi,
  CASHOUT,
  MULTICALL,
  multicallAbi,
  RELAYER,
  USDC,
  USDC_E,
  USDT,
} from './contracts.js'
import { decodeWord, multicall } from './multicall.js'
import type { Rpc } from './rpc.js'

const ADDRESSES_PER_CALL = 45

/** What an address holds, and what it has approved. */
export interface Holdings extends Record<Token, bigint> {
  address: Address
  /** How many bets' tokens it has, settled or not. */
  bets: bigint
  /** What Azuro's relayer may take. */
  allowance: bigint
  /** The cash-out contract may take its bets. */
  cashoutApproved: boolean
}

export async function readHoldings(rpc: Rpc, addresses: readonly Address[]): Promise<Holdings[]> {
  const holdings: Holdings[] = []
  for (const batch of chunk(addresses, ADDRESSES_PER_CALL)) {
    const reads = batch.flatMap((owner) => [
      { address: USDT, abi: erc20Abi, functionName: 'balanceOf', args: [owner] },
      { address: MULTICALL, abi: multicallAbi, functionName: 'getEthBalance', args: [owner] },
      { address: AZURO_BET, abi: azuroBetAbi, functionName: 'balanceOf', args: [owner] },
      { address: USDT, abi: erc20Abi, functionName: 'allowance', args: [owner, RELAYER] },
      { address: AZURO_BET, abi: azuroBetAbi, functionName: 'isApprovedForAll', args: [owner, CASHOUT] },
      { address: USDC, abi: erc20Abi, functionName: 'balanceOf', args: [owner] },
      { address: USDC_E, abi: erc20Abi, functionName: 'balanceOf', args: [owner] },
    ])
    const answers = await multicall(rpc, reads, 'latest')
    for (const [index, address] of batch.entries()) {
      const [usdt, pol, bets, allowance, approved, usdc, usdce] = answers.slice(
        (index * reads.length) / batch.length,
      )
      holdings.push({
        address,
        usdt: decodeWord(usdt),
        usdc: decodeWord(usdc),
        usdce: decodeWord(usdce),
        pol: decodeWord(pol),
        bets: decodeWord(bets),
        allowance: decodeWord(allowance),
        cashoutApproved: decodeWord(approved) === 1n,
      })
    }
  }
  return holdings
}
