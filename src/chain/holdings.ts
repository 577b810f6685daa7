import { type Address, erc20Abi } from 'viem'
import { AZURO_BET, azuroBetAbi, CASHOUT, MULTICALL, multicallAbi, RELAYER, USDT } from './contracts.js'
import { decodeWord, multicall } from './multicall.js'
import type { Rpc } from './rpc.js'

const ADDRESSES_PER_CALL = 60

/** What an address holds, and what it has approved. */
export interface Holdings {
  address: Address
  usdt: bigint
  pol: bigint
  /** How many bets' tokens it has, settled or not. */
  bets: bigint
  /** What Azuro's relayer may take. */
  allowance: bigint
  /** The cash-out contract may take its bets. */
  cashoutApproved: boolean
}

export async function readHoldings(rpc: Rpc, addresses: readonly Address[]): Promise<Holdings[]> {
  const holdings: Holdings[] = []
  for (let start = 0; start < addresses.length; start += ADDRESSES_PER_CALL) {
    const batch = addresses.slice(start, start + ADDRESSES_PER_CALL)
    const reads = batch.flatMap((owner) => [
      { address: USDT, abi: erc20Abi, functionName: 'balanceOf', args: [owner] },
      { address: MULTICALL, abi: multicallAbi, functionName: 'getEthBalance', args: [owner] },
      { address: AZURO_BET, abi: azuroBetAbi, functionName: 'balanceOf', args: [owner] },
      { address: USDT, abi: erc20Abi, functionName: 'allowance', args: [owner, RELAYER] },
      { address: AZURO_BET, abi: azuroBetAbi, functionName: 'isApprovedForAll', args: [owner, CASHOUT] },
    ])
    const answers = await multicall(rpc, reads, 'latest')
    for (const [index, address] of batch.entries()) {
      const [usdt, pol, bets, allowance, approved] = answers.slice((index * reads.length) / batch.length)
      holdings.push({
        address,
        usdt: decodeWord(usdt),
        pol: decodeWord(pol),
        bets: decodeWord(bets),
        allowance: decodeWord(allowance),
        cashoutApproved: decodeWord(approved) === 1n,
      })
    }
  }
  return holdings
}
