import { type Address, type Hex, namehash } from 'viem'
import { AnyAddress } from '../../src/sandbox/azuro/request.js'
import { acceptParam, jsonRpcApp, unknownMethod } from '../../src/sandbox/json-rpc.js'
import { listen } from '../../src/sandbox/listen.js'
import { answerEns, UNIVERSAL_RESOLVER } from '../../src/sandbox/networks/ens.js'

export type Ethereum = {
  url: string
  /** Sets a normalised name's Ethereum address. It has none for any other chain. */
  register(name: string, address: Address): void
  setCode(address: Address, code?: Hex): void
  /** Gives the address one wei. */
  fund(address: Address): void
  stop(): Promise<void>
}

const SOME_CODE: Hex = '0x60006000fd'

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
        case 'eth_call':
          return answerEns(addresses, param) ?? '0x'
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
