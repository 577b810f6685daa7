import type { Readable } from 'node:stream'
import { type ApiClientOptions, HttpError, type Transformer } from 'grammy'
import type { HttpClient, HttpService } from '../../clients/http-client.js'
import type { HttpRequest } from '../../clients/http-exchange.js'
import { ServiceError } from '../../domain/service-error.js'

interface GrammyRequest {
  headers: Record<string, string>
  body: string | Readable
  signal: AbortSignal
}

async function post(service: HttpService, url: string, request: HttpRequest): Promise<unknown> {
  const { status, body } = await service.send(url, { method: 'POST', ...request })
  if (body === undefined) throw new ServiceError(service.name, `answered HTTP ${status} with no JSON`)
  return body
}

/** Puts grammY on the one HTTP client. Its default, node-fetch over node:http, was the largest cost of a tap. */
export function clientOptions(http: HttpClient, apiRoot: string, timeoutSeconds: number): ApiClientOptions {
  const service = http.service('Telegram', { timeoutMs: timeoutSeconds * 1000 })
  /** All that grammY uses of `fetch`. */
  async function fetch(
    url: string,
    { headers: { connection: _hopByHop, ...headers }, body, signal }: GrammyRequest,
  ) {
    const reply = await post(service, url, { headers, body, signal })
    return { json: async () => reply }
  }
  return { apiRoot, fetch: fetch as unknown as NonNullable<ApiClientOptions['fetch']> }
}

const JSON_HEADERS = { 'content-type': 'application/json' }

/**
 * Sends the two calls of every tap, which never carry a file, straight to the HTTP client. grammY would first search
 * each for files, and set up a timeout that the client has already. It must be the first transformer that is installed.
 */
export function sendTapsDirectly(
  http: HttpClient,
  apiRoot: string,
  token: string,
  timeoutSeconds: number,
): Transformer {
  const service = http.service('Telegram', { timeoutMs: timeoutSeconds * 1000 })
  return (call, method, payload, signal) =>
    (method === 'editMessageText' || method === 'answerCallbackQuery') && !signal
      ? post(service, `${apiRoot}/bot${token}/${method}`, {
          headers: JSON_HEADERS,
          body: JSON.stringify(payload),
        }).then(
          (reply) => reply as Awaited<ReturnType<typeof call<typeof method>>>,
          (error) => {
            throw new HttpError(`Network request for '${method}' failed!`, error)
          },
        )
      : call(method, payload, signal)
}
