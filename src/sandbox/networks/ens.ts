import {
  type Address,
  decodeFunctionData,
  encodeAbiParameters,
  encodeErrorResult,
  encodeFunctionResult,
  type Hex,
  isHex,
  parseAbi,
} from 'viem'
import { z } from 'zod'
import { AnyAddress } from '../azuro/request.js'
import { RpcError } from '../chain/anvil.js'

export const UNIVERSAL_RESOLVER: Address = '0xeeeeeeee14d718c2b47d9923deab1335e144eeee'
const RESOLVER: Address = '0x5000000000000000000000000000000000000e25'
const ETHER_COIN_TYPE = 60n

const ensAbi = parseAbi([
  'function resolveWithGateways(bytes name, bytes data, string[] gateways) view returns (bytes, address)',
  'error ResolverNotFound(bytes name)',
])
const resolverAbi = parseAbi([
  'function addr(bytes32 node) view returns (address)',
  'function addr(bytes32 node, uint256 coinType) view returns (bytes)',
])

const Call = z.object({ to: AnyAddress, data: z.custom<Hex>(isHex) })

/** The answer to an `eth_call`, if it is one to ENS. `addresses` are by each name's hash. */
export function answerEns(addresses: Map<Hex, Address>, param: unknown): Hex | undefined {
  const call = Call.safeParse(param).data
  return call?.to.toLowerCase() === UNIVERSAL_RESOLVER ? resolve(addresses, call.data) : undefined
}

function resolve(addresses: Map<Hex, Address>, data: Hex): Hex {
  const [name, question] = decodeFunctionData({ abi: ensAbi, data }).args
  const [node, coinType] = decodeFunctionData({ abi: resolverAbi, data: question }).args
  const address = addresses.get(node)
  if (!address) {
    const reason = encodeErrorResult({ abi: ensAbi, errorName: 'ResolverNotFound', args: [name] })
    throw new RpcError('execution reverted', 3, reason)
  }
  const record =
    coinType === undefined
      ? encodeAbiParameters([{ type: 'address' }], [address])
      : encodeAbiParameters([{ type: 'bytes' }], [coinType === ETHER_COIN_TYPE ? address : '0x'])
  return encodeFunctionResult({
    abi: ensAbi,
    functionName: 'resolveWithGateways',
    result: [record, RESOLVER],
  })
}
