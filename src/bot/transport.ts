import type { Readable } from 'node:stream'
import type { ApiClientOptions } from 'grammy'
import { request } from 'undici'
import { dispatcherFor } from '../clients/proxy.js'

interface Call {
  headers: Record<string, string>
  body: string | Readable
  signal: AbortSignal
}

/** All that grammY uses of `fetch`. Its default, node-fetch over node:http, was the largest cost of a tap. */
async function post(
  url: string,
  { headers: { connection: _hopByHop, ...headers }, body, signal }: Call,
): Promise<{ json(): Promise<unknown> }> {
  return (await request(url, { method: 'POST', headers, body, signal, dispatcher: dispatcherFor(url) })).body
}

export function clientOptions(apiRoot: string, timeoutSeconds: number): ApiClientOptions {
  return { apiRoot, timeoutSeconds, fetch: post as unknown as NonNullable<ApiClientOptions['fetch']> }
}
