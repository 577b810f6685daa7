import {
  type Address,
  concat,
  decodeAbiParameters,
  encodeAbiParameters,
  getAddress,
  type Hex,
  parseAbiParameters,
  type RpcStateOverride,
} from 'viem'
import { type Rpc, RpcOutageError } from '../chain/rpc.js'
import { PROBE_CODE } from './probe-code.js'

const INPUT = parseAbiParameters('address[], (bytes data, uint256 maxBytes)[]')
const OUTPUT = parseAbiParameters('(uint256 codeSize, bytes codeHead, bool delegates, bytes[] answers)[]')

export interface Question {
  data: Hex
  maxBytes: bigint
}

export interface Finding {
  address: Address
  codeSize: bigint
  /** The first 256 bytes. */
  codeHead: Hex
  /** Whether the code has a DELEGATECALL. Without one it cannot be a proxy, whatever its storage holds. */
  delegates: boolean
  /** In the order of the questions: `0x` for a revert, and none at all where there is no code. */
  answers: readonly Hex[]
}

/**
 * Reads each address's code and puts the same questions to it, in one eth_call that needs no deployed contract.
 * Any failure of that call throws, so an empty answer is always the contract's word.
 */
export async function probe(
  rpc: Rpc,
  addresses: readonly Address[],
  questions: readonly Question[],
  overrides?: RpcStateOverride,
): Promise<Finding[]> {
  if (addresses.length === 0) return []
  const call = { data: concat([PROBE_CODE, encodeAbiParameters(INPUT, [addresses, questions])]) }
  let found: readonly Omit<Finding, 'address'>[]
  try {
    const reply = await rpc({
      method: 'eth_call',
      params: overrides ? [call, 'latest', overrides] : [call, 'latest'],
    })
    found = decodeAbiParameters(OUTPUT, reply)[0]
  } catch (cause) {
    throw cause instanceof RpcOutageError ? cause : new RpcOutageError('The probe gave no answer', { cause })
  }
  if (found.length === 0) throw new RpcOutageError('The probe gave no findings')
  const findings = addresses.flatMap((address, index) => {
    const finding = found[index]
    return finding ? { address, ...finding } : []
  })
  return [...findings, ...(await probe(rpc, addresses.slice(found.length), questions, overrides))]
}

export function wordIn(answer: Hex | undefined): bigint | undefined {
  return answer?.length === 66 ? BigInt(answer) : undefined
}

/** The zero address counts as an answer. A word with its upper bytes set does not. */
export function addressIn(answer: Hex | undefined): Address | undefined {
  return answer && /^0x0{24}[0-9a-f]{40}$/i.test(answer) ? getAddress(`0x${answer.slice(26)}`) : undefined
}
