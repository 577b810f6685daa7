import type { Rpcs } from '../chain/other-networks.js'
import type { Provider } from '../chain/providers.js'
import { listOtherProviders, type RpcSettings } from '../chain/providers.js'
import { createRpc, type Rpc, type RpcOptions } from '../chain/rpc.js'
import { OTHER_NETWORKS } from '../domain/networks.js'
import type { HttpClient } from './http-client.js'

export const RPC_LIMITS = { timeoutMs: 5_000, maxReplyBytes: 4 * 2 ** 20, maxRedirections: 5 }

/** The RPC pool, on the one HTTP client. */
export function connectRpc(
  http: HttpClient,
  providers: readonly Provider[],
  options: Omit<RpcOptions, 'fetch'>,
): Rpc {
  return createRpc(providers, { ...options, fetch: http.service('The provider', RPC_LIMITS).fetch })
}

/** A pool for each other network that is set up. None is called until something needs it. */
export function connectOtherNetworks(
  http: HttpClient,
  settings: RpcSettings,
  options: Pick<RpcOptions, 'log' | 'now' | 'observe'>,
): Rpcs['otherRpcs'] {
  return Object.fromEntries(
    Object.values(OTHER_NETWORKS).flatMap((network) => {
      const providers = listOtherProviders(settings, network)
      const { id, chainId } = network
      return providers.length > 0 ? [[id, connectRpc(http, providers, { ...options, chainId })]] : []
    }),
  )
}
