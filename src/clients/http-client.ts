import type { Agent as NodeAgent } from 'node:http'
import { HttpsProxyAgent } from 'https-proxy-agent'
import { Agent, type Dispatcher, ProxyAgent } from 'undici'
import type { z } from 'zod'
import { ServiceError } from '../domain/service-error.js'
import { parseJson } from '../domain/text.js'
import { exchange, type HttpRequest, type Limits, type Route } from './http-exchange.js'
import { chooseProxy, type ProxySettings } from './proxy.js'
import { describeIssue } from './schemas.js'

const DEFAULT_LIMITS: Limits = { timeoutMs: 6_000, maxReplyBytes: 8 * 2 ** 20, maxRedirections: 0 }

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
    service: (name, limits) =>
      createService({ name, limits: { ...DEFAULT_LIMITS, ...limits }, dispatcherFor }),
    socketAgent(url) {
      const proxy = chooseProxy(url, proxies)
      return proxy ? new HttpsProxyAgent(proxy) : undefined
    },
  }
}

function createService(route: Route): HttpService {
  const { name } = route

  async function send(url: string, outgoing: HttpRequest): Promise<JsonReply> {
    const { status, bytes } = await exchange(route, url, outgoing)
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
      const { status, header, bytes } = await exchange(
        route,
        url instanceof Request ? url.url : String(url),
        {
          method: init.method,
          headers: Object.fromEntries(new Headers(init.headers)),
          body: (init.body ?? undefined) as string | undefined,
          signal: init.signal ?? undefined,
        },
      )
      const kept = ['content-type', 'retry-after'].flatMap((key): [string, string][] =>
        header(key) ? [[key, String(header(key))]] : [],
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
