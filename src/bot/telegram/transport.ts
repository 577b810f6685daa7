import type { Readable } from 'node:stream'
import type { ApiClientOptions } from 'grammy'
import type { HttpClient } from '../../clients/http-client.js'
import { ServiceError } from '../../domain/service-error.js'

interface GrammyRequest {
  headers: Record<string, string>
  body: string | Readable
  signal: AbortSignal
}

/** Puts grammY on the one HTTP client. Its default, node-fetch over node:http, was the largest cost of a tap. */
export function clientOptions(http: HttpClient, apiRoot: string, timeoutSeconds: number): ApiClientOptions {
  const service = http.service('Telegram', { timeoutMs: timeoutSeconds * 1000 })
  /** All that grammY uses of `fetch`. */
  async function post(
    url: string,
    { headers: { connection: _hopByHop, ...headers }, body, signal }: GrammyRequest,
  ) {
    const reply = await service.send(url, { method: 'POST', headers, body, signal })
    if (reply.body === undefined)
      throw new ServiceError(service.name, `answered HTTP ${reply.status} with no JSON`)
    return { json: async () => reply.body }
  }
  return { apiRoot, fetch: post as unknown as NonNullable<ApiClientOptions['fetch']> }
}
