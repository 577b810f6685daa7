import type { Provider } from '../chain/providers.js'
import { createRpc, type Rpc, type RpcOptions } from '../chain/rpc.js'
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
