import {
  type Address,
  decodeFunctionData,
  encodeAbiParameters,
  encodeErrorResult,
  encodeFunctionResult,
  type Hex,
  isHex,
  namehash,
  parseAbi,
} from 'viem'
import { z } from 'zod'
import { AnyAddress } from './azuro/request.js'
import { RpcError } from './chain/anvil.js'
import { acceptParam, jsonRpcApp, unknownMethod } from './json-rpc.js'
import { listen } from './listen.js'

export type Ethereum = {
  url: string
  /** Sets a normalised name's Ethereum address. It has none for any other chain. */
  register(name: string, address: Address): void
  setCode(address: Address, code?: Hex): void
  /** Gives the address one wei. */
  fund(address: Address): void
  stop(): Promise<void>
}

const UNIVERSAL_RESOLVER: Address = '0xeeeeeeee14d718c2b47d9923deab1335e144eeee'
const RESOLVER: Address = '0x5000000000000000000000000000000000000e25'
const ETHER_COIN_TYPE = 60n
const SOME_CODE: Hex = '0x60006000fd'

const ensAbi = parseAbi([
  'function resolveWithGateways(bytes name, bytes data, string[] gateways) view returns (bytes, address)',
  'error ResolverNotFound(bytes name)',
])
const resolverAbi = parseAbi([
  'function addr(bytes32 node) view returns (address)',
  'function addr(bytes32 node, uint256 coinType) view returns (bytes)',
])

const Call = z.object({ to: AnyAddress, data: z.custom<Hex>(isHex) })

/** Starts as much of Ethereum mainnet as it takes to resolve an ENS name, on loopback. */
export async function startEthereum(): Promise<Ethereum> {
  const addresses = new Map<Hex, Address>()
  const funded = new Set<string>()
  const codes = new Map<string, Hex>([[UNIVERSAL_RESOLVER, SOME_CODE]])

  const { url, close } = await listen(
    jsonRpcApp(async (method, [param]): Promise<Hex> => {
      switch (method) {
        case 'eth_chainId':
          return '0x1'
        case 'eth_getTransactionCount':
          return '0x0'
        case 'eth_getBalance':
          return funded.has(acceptParam(AnyAddress, param).toLowerCase()) ? '0x1' : '0x0'
        case 'eth_getCode':
          return codes.get(acceptParam(AnyAddress, param).toLowerCase()) ?? '0x'
        case 'eth_call': {
          const { to, data } = acceptParam(Call, param)
          return to.toLowerCase() === UNIVERSAL_RESOLVER ? resolve(addresses, data) : '0x'
        }
        default:
          throw unknownMethod(method)
      }
    }),
  )
  return {
    url,
    register(name, address) {
      addresses.set(namehash(name), address)
    },
    fund(address) {
      funded.add(address.toLowerCase())
    },
    setCode(address, code = SOME_CODE) {
      codes.set(address.toLowerCase(), code)
    },
    stop: close,
  }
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
