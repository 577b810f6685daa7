import type { Agent as NodeAgent } from 'node:http'
import { BlockList, isIP } from 'node:net'
import { HttpsProxyAgent } from 'https-proxy-agent'
import { Agent, type Dispatcher, fetch, ProxyAgent } from 'undici'

export interface ProxySettings {
  HTTPS_PROXY?: string | undefined
  HTTP_PROXY?: string | undefined
  NO_PROXY: readonly string[]
}

/** The way out is a property of the machine, so it is set once for the whole process. */
let settings: ProxySettings = { NO_PROXY: [] }

const direct = new Agent()
const proxyAgents = new Map<string, Dispatcher>()

/** Sends every later call to an outside service through these proxies. */
export function useProxies({ HTTPS_PROXY, HTTP_PROXY, NO_PROXY }: ProxySettings): void {
  settings = { HTTPS_PROXY, HTTP_PROXY, NO_PROXY }
}

/** The proxy for a URL, by curl's rules. undici's own reader of NO_PROXY knows neither subdomains nor networks. */
export function chooseProxy(
  url: string | URL,
  { HTTPS_PROXY, HTTP_PROXY, NO_PROXY }: ProxySettings,
): string | undefined {
  if (!HTTPS_PROXY && !HTTP_PROXY) return undefined
  const { protocol, hostname, port } = new URL(url)
  const secure = protocol === 'https:' || protocol === 'wss:'
  const target = { host: hostname.replace(/^\[|\]$|\.$/g, ''), port: port || (secure ? '443' : '80') }
  if (NO_PROXY.some((entry) => exempts(entry.toLowerCase(), target))) return undefined
  return secure ? HTTPS_PROXY : HTTP_PROXY
}

function exempts(entry: string, { host, port }: { host: string; port: string }): boolean {
  if (entry === '*') return true
  const [network = '', bits] = entry.split('/')
  if (bits !== undefined) return isInNetwork(host, network, Number(bits))
  const [, name = entry, onlyPort = port] =
    /^\[(.*)\](?::(\d+))?$/.exec(entry) ?? /^([^:]*):(\d+)$/.exec(entry) ?? []
  const domain = name.replace(/^\*?\./, '')
  return onlyPort === port && (host === domain || (!isIP(host) && host.endsWith(`.${domain}`)))
}

function isInNetwork(host: string, network: string, bits: number): boolean {
  const version = isIP(network)
  if (
    !version ||
    version !== isIP(host) ||
    !Number.isInteger(bits) ||
    bits < 0 ||
    bits > (version === 4 ? 32 : 128)
  )
    return false
  const family = version === 4 ? 'ipv4' : 'ipv6'
  const list = new BlockList()
  list.addSubnet(network, bits, family)
  return list.check(host, family)
}

/** For undici's `request`. */
export function dispatcherFor(url: string | URL): Dispatcher {
  const uri = chooseProxy(url, settings)
  if (!uri) return direct
  // Plain HTTP is forwarded and not tunnelled, since most proxies tunnel to port 443 only.
  const agent = proxyAgents.get(uri) ?? new ProxyAgent({ uri, proxyTunnel: false })
  proxyAgents.set(uri, agent)
  return agent
}

/** For `ws`, which connects through node:http. Undefined for a direct connection. */
export function socketAgentFor(url: string): NodeAgent | undefined {
  const proxy = chooseProxy(url, settings)
  return proxy ? new HttpsProxyAgent(proxy) : undefined
}

/** Use this for every outside call: Node's own `fetch` ignores proxies. The two differ only in their typings. */
export function outsideFetch(url: string | URL | Request, init?: RequestInit): Promise<Response> {
  const target = url instanceof Request ? url.url : url
  const options = { ...init, dispatcher: dispatcherFor(target) } as Parameters<typeof fetch>[1]
  return fetch(target, options) as unknown as Promise<Response>
}
