import type { Agent as NodeAgent } from 'node:http'
import type { Readable } from 'node:stream'
import { promisify } from 'node:util'
import { gunzip } from 'node:zlib'
import { HttpsProxyAgent } from 'https-proxy-agent'
import { Agent, type Dispatcher, ProxyAgent, request } from 'undici'
import type { z } from 'zod'
import { ServiceError } from '../domain/service-error.js'
import { parseJson } from '../domain/text.js'
import { chooseProxy, type ProxySettings } from './proxy.js'
import { describeIssue } from './schemas.js'

interface Limits {
  /** For the whole exchange, the reply's body included. */
  timeoutMs: number
  maxReplyBytes: number
  maxRedirections: number
}

const DEFAULT_LIMITS: Limits = { timeoutMs: 6_000, maxReplyBytes: 8 * 2 ** 20, maxRedirections: 0 }

const HEADERS = { 'user-agent': 'sideline', 'accept-encoding': 'gzip' }

interface HttpRequest {
  method?: string | undefined
  headers?: Record<string, string> | undefined
  body?: string | Readable | undefined
  signal?: AbortSignal | undefined
}

export interface JsonReply {
  service: string
  status: number
  /** Undefined when the body is not JSON, as with a proxy's error page. */
  body: unknown
}

/** One outside service. Whatever keeps a whole reply from arriving is thrown as a ServiceError with its name. */
export interface HttpService {
  name: string
  /** A GET, or a POST of `body`. A string is taken to be JSON already and is sent byte for byte. */
  json(url: string, body?: object | string, options?: Omit<HttpRequest, 'body'>): Promise<JsonReply>
  /** For a body that is not JSON, such as a form. */
  send(url: string, request: HttpRequest): Promise<JsonReply>
  /** For libraries that are given a `fetch`. */
  fetch(url: string | URL | Request, init?: RequestInit): Promise<Response>
}

/** The only way out of the process, apart from Postgres. It applies the proxies, a timeout and a size cap. */
export interface HttpClient {
  service(name: string, limits?: Partial<Limits>): HttpService
  /** For `ws`, which connects through node:http. Undefined for a direct connection. */
  socketAgent(url: string): NodeAgent | undefined
}

export function createHttpClient(proxies: ProxySettings): HttpClient {
  const dispatchers = new Map<string | undefined, Dispatcher>()

  function dispatcherFor(url: string): Dispatcher {
    const uri = chooseProxy(url, proxies)
    // Plain HTTP is forwarded and not tunnelled, since most proxies tunnel to port 443 only.
    const dispatcher =
      dispatchers.get(uri) ?? (uri ? new ProxyAgent({ uri, proxyTunnel: false }) : new Agent())
    dispatchers.set(uri, dispatcher)
    return dispatcher
  }

  return {
    service: (name, limits) => createService(name, { ...DEFAULT_LIMITS, ...limits }, dispatcherFor),
    socketAgent(url) {
      const proxy = chooseProxy(url, proxies)
      return proxy ? new HttpsProxyAgent(proxy) : undefined
    },
  }
}

function createService(
  name: string,
  limits: Limits,
  dispatcherFor: (url: string) => Dispatcher,
): HttpService {
  const tooLarge = (): ServiceError =>
    new ServiceError(name, `sent a reply of over ${limits.maxReplyBytes} bytes`, { reason: 'too-large' })

  async function readBody({ body, headers }: Dispatcher.ResponseData): Promise<Buffer> {
    const chunks: Buffer[] = []
    let size = 0
    for await (const chunk of body) {
      size += chunk.length
      if (size > limits.maxReplyBytes) throw tooLarge()
      chunks.push(chunk)
    }
    if (headers['content-encoding'] !== 'gzip' || size === 0) return Buffer.concat(chunks)
    return promisify(gunzip)(Buffer.concat(chunks), { maxOutputLength: limits.maxReplyBytes }).catch(
      (error) => {
        throw error.code === 'ERR_BUFFER_TOO_LARGE' ? tooLarge() : error
      },
    )
  }

  /** undici's `request` costs a fraction of `fetch`, which matters on the path of every tap. */
  async function exchange(url: string, { method = 'GET', headers, body, signal }: HttpRequest) {
    const deadline = new AbortController()
    const timer = setTimeout(
      () =>
        deadline.abort(
          new ServiceError(name, `gave no reply in ${limits.timeoutMs / 1000} s`, { reason: 'timeout' }),
        ),
      limits.timeoutMs,
    )
    const cancel = (): void => deadline.abort()
    signal?.addEventListener('abort', cancel)
    if (signal?.aborted) cancel()
    try {
      const reply = await request(url, {
        method: method as Dispatcher.HttpMethod,
        headers: { ...HEADERS, ...headers },
        body: body ?? null,
        signal: deadline.signal,
        dispatcher: dispatcherFor(url),
        maxRedirections: limits.maxRedirections,
      })
      return { status: reply.statusCode, headers: reply.headers, bytes: await readBody(reply) }
    } catch (cause) {
      throw cause instanceof ServiceError ? cause : new ServiceError(name, 'gave no reply', { cause })
    } finally {
      clearTimeout(timer)
      signal?.removeEventListener('abort', cancel)
    }
  }

  async function send(url: string, outgoing: HttpRequest): Promise<JsonReply> {
    const { status, bytes } = await exchange(url, outgoing)
    return { service: name, status, body: parseJson(bytes.toString().replace(/^\ufeff/, '')) }
  }

  return {
    name,
    send,
    json: (url, body, { method = body === undefined ? 'GET' : 'POST', headers, signal } = {}) =>
      send(url, {
        method,
        signal,
        headers: {
          accept: 'application/json',
          ...(body !== undefined && { 'content-type': 'application/json' }),
          ...headers,
        },
        body: typeof body === 'object' ? JSON.stringify(body) : body,
      }),
    async fetch(url, init = {}) {
      const { status, headers, bytes } = await exchange(url instanceof Request ? url.url : String(url), {
        method: init.method,
        headers: Object.fromEntries(new Headers(init.headers)),
        body: (init.body ?? undefined) as string | undefined,
        signal: init.signal ?? undefined,
      })
      const kept = ['content-type', 'retry-after'].flatMap((key): [string, string][] =>
        headers[key] ? [[key, String(headers[key])]] : [],
      )
      return new Response(bytes.length > 0 ? bytes : null, { status, headers: kept })
    },
  }
}

/** The body of a successful reply, if it has the expected shape. `route` says which request it answers. */
export function parseReply<T>(route: string, { service, status, body }: JsonReply, schema: z.ZodType<T>): T {
  if (status >= 300) throw new ServiceError(service, `answered HTTP ${status} to ${route}`, { status })
  const parsed = schema.safeParse(body)
  if (!parsed.success)
    throw new ServiceError(service, `answered ${route} in an unknown shape: ${describeIssue(parsed.error)}`)
  return parsed.data
}
