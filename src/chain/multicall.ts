import {
  type Abi,
  type Address,
  decodeFunctionResult,
  type EncodeFunctionDataParameters,
  encodeFunctionData,
  type Hex,
  size,
} from 'viem'
import { MULTICALL, multicallAbi } from './contracts.js'
import { type Rpc, RpcOutageError } from './rpc.js'

export type BlockTag = 'latest' | 'finalized'

export interface Read {
  address: Address
  abi: Abi
  functionName: string
  args?: readonly unknown[]
}

export interface Answer {
  success: boolean
  returnData: Hex
}

/**
 * Makes every read in one block. viem's own multicall reports an outage as a failure of each read, which looks
 * like a revert. Here an outage throws, and `success: false` is always the contract's word.
 */
export async function multicall(
  rpc: Rpc,
  reads: readonly Read[],
  block: BlockTag,
): Promise<readonly Answer[]> {
  const calls = reads.map((read) => ({
    target: read.address,
    allowFailure: true,
    callData: encodeFunctionData(read as EncodeFunctionDataParameters),
  }))
  const data = encodeFunctionData({ abi: multicallAbi, functionName: 'aggregate3', args: [calls] })
  try {
    const reply = await rpc({ method: 'eth_call', params: [{ to: MULTICALL, data }, block] })
    return decodeFunctionResult({ abi: multicallAbi, functionName: 'aggregate3', data: reply })
  } catch (cause) {
    throw cause instanceof RpcOutageError ? cause : new RpcOutageError('Multicall gave no answer', { cause })
  }
}

/** The value of a read that returns one word and cannot revert. */
export function decodeWord(answer: Answer | undefined): bigint {
  if (!answer?.success || size(answer.returnData) !== 32) throw new RpcOutageError('A read gave no value')
  return BigInt(answer.returnData)
}
