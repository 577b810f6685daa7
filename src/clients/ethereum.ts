import { type Address, createPublicClient, http } from 'viem'
import { hasBeenUsed } from '../chain/nonces.js'
import { type Rpc, RpcOutageError } from '../chain/rpc.js'
import { isContractCode } from '../domain/address.js'
import { RPC_LIMITS } from './connect-rpc.js'
import type { HttpClient } from './http-client.js'

const UNIVERSAL_RESOLVER: Address = '0xeeeeeeee14d718c2b47d9923deab1335e144eeee'

/** Look-ups on Ethereum's main chain. Every call throws RpcOutageError if it gets no answer. */
export interface Ethereum {
  resolve(name: string): Promise<Address | undefined>
  /** An account that has only delegated its code (EIP-7702) is not one. */
  isContract(address: Address): Promise<boolean>
  hasBeenUsed(address: Address): Promise<boolean>
}

export function connectEthereum(client: HttpClient, url: string): Ethereum {
  // With off-chain look-ups on, a name's resolver could have the bot fetch any URL.
  const ethereum = createPublicClient({
    transport: http(url, {
      retryCount: 1,
      timeout: 0,
      fetchFn: client.service('Ethereum', RPC_LIMITS).fetch,
    }),
    ccipRead: false,
  })
  // viem's error holds the keyed URL, so it is not kept as the cause.
  const outage = (): never => {
    throw new RpcOutageError('Ethereum gave no answer')
  }
  return {
    async resolve(typed) {
      const name = await normalised(typed)
      if (!name) return undefined
      return (
        (await ethereum
          .getEnsAddress({ name, universalResolverAddress: UNIVERSAL_RESOLVER })
          .catch(outage)) ?? undefined
      )
    },
    hasBeenUsed: (address) => hasBeenUsed(ethereum.request as Rpc, address).catch(outage),
    async isContract(address) {
      const code = await ethereum.getCode({ address }).catch(outage)
      return code !== undefined && isContractCode(code)
    },
  }
}

async function normalised(name: string): Promise<string | undefined> {
  const { normalize } = await import('viem/ens')
  try {
    return normalize(name)
  } catch {
    return undefined
  }
}
