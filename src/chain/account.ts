import { type Address, erc20Abi } from 'viem'
import { CORE, coreAbi, MULTICALL, multicallAbi, RELAYER, USDC, USDC_E, USDT } from './contracts.js'
import { type BlockTag, decodeWord, multicall } from './multicall.js'
import type { Rpc } from './rpc.js'

/** A wallet as one block has it. */
export interface Account {
  block: bigint
  /** Unix seconds. */
  time: bigint
  usdt: bigint
  usdc: bigint
  usdce: bigint
  pol: bigint
  /** What Azuro's relayer may take. */
  allowance: bigint
  /** Those of the given order nonces that have made a bet. */
  usedNonces: ReadonlySet<bigint>
}

export async function readAccount(
  rpc: Rpc,
  address: Address,
  nonces: readonly bigint[] = [],
  tag: BlockTag = 'latest',
): Promise<Account> {
  const [block, time, pol, usdt, allowance, usdc, usdce, ...used] = await multicall(
    rpc,
    [
      { address: MULTICALL, abi: multicallAbi, functionName: 'getBlockNumber' },
      { address: MULTICALL, abi: multicallAbi, functionName: 'getCurrentBlockTimestamp' },
      { address: MULTICALL, abi: multicallAbi, functionName: 'getEthBalance', args: [address] },
      { address: USDT, abi: erc20Abi, functionName: 'balanceOf', args: [address] },
      { address: USDT, abi: erc20Abi, functionName: 'allowance', args: [address, RELAYER] },
      { address: USDC, abi: erc20Abi, functionName: 'balanceOf', args: [address] },
      { address: USDC_E, abi: erc20Abi, functionName: 'balanceOf', args: [address] },
      ...nonces.map((nonce) => ({
        address: CORE,
        abi: coreAbi,
        functionName: 'nonces',
        args: [address, nonce],
      })),
    ],
    tag,
  )
  return {
    block: decodeWord(block),
    time: decodeWord(time),
    usdt: decodeWord(usdt),
    usdc: decodeWord(usdc),
    usdce: decodeWord(usdce),
    pol: decodeWord(pol),
    allowance: decodeWord(allowance),
    usedNonces: new Set(nonces.filter((_, index) => decodeWord(used[index]) === 1n)),
  }
}
