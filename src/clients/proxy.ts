import { BlockList, isIP } from 'node:net'

export interface ProxySettings {
  HTTPS_PROXY?: string | undefined
  HTTP_PROXY?: string | undefined
  NO_PROXY: readonly string[]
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
