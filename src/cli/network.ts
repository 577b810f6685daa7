import { pino } from 'pino'
import { type Config, listSecrets } from '../app/config.js'
import { listProviders, type Provider } from '../chain/providers.js'
import { type Rpc, RpcOutageError, RpcRefusalError } from '../chain/rpc.js'
import { connectRpc } from '../clients/connect-rpc.js'
import { createHttpClient } from '../clients/http-client.js'
import { SetupError } from '../domain/setup-error.js'
import { cleanText } from '../domain/text.js'
import { createRoleSources, type RoleSources } from '../inspect/role-logs.js'
import { loadConfig } from './settings.js'

interface Chain {
  chainId: number
  coin: string
  /** Polygon has none here: it uses the bot's own providers. */
  publicUrl?: string
}

const CHAINS: ReadonlyMap<string, Chain> = new Map([
  ['polygon', { chainId: 137, coin: 'POL' }],
  ['mainnet', { chainId: 1, coin: 'ETH', publicUrl: 'https://ethereum-rpc.publicnode.com' }],
  ['arbitrum', { chainId: 42_161, coin: 'ETH', publicUrl: 'https://arbitrum-one-rpc.publicnode.com' }],
  ['sepolia', { chainId: 11_155_111, coin: 'ETH', publicUrl: 'https://ethereum-sepolia-rpc.publicnode.com' }],
])

export interface NetworkOptions {
  network: string
  rpcUrl?: string
  json?: boolean
}

export interface Network extends Chain {
  name: string
  rpc: Rpc
  roleSources: RoleSources
}

/** Runs `use` against the chosen network, and turns an outage into a sentence that holds no key. */
export async function onNetwork<T>(
  options: NetworkOptions,
  use: (network: Network) => Promise<T>,
): Promise<T> {
  const name = options.network.toLowerCase()
  const chain = CHAINS.get(name)
  if (!chain) throw new SetupError(`--network must be one of ${[...CHAINS.keys()].join(', ')}`)
  const config = loadConfig()
  const providers = providersFor(chain, options, config)
  const http = createHttpClient(config)
  const rpc = connectRpc(http, providers, {
    log: pino({ level: 'silent' }),
    now: Date.now,
    chainId: chain.chainId,
  })
  try {
    return await use({
      ...chain,
      name,
      rpc,
      roleSources: createRoleSources(http, config, providers, chain.chainId),
    })
  } catch (error) {
    if (!(error instanceof RpcOutageError || error instanceof RpcRefusalError)) throw error
    // A provider's own error text may quote the URL that it was called at.
    const secrets = listSecrets({ ...config, POLYGON_RPC_URL: providers.map(({ url }) => url) })
    const why = secrets
      .reduce((text, secret) => text.replaceAll(secret, '[redacted]'), cleanText(error.message))
      .replace(/\S*\/\S+/g, '[redacted]')
    throw new SetupError(`Could not read ${name} (chain ${chain.chainId}), so there is no answer. ${why}`)
  }
}

function providersFor(chain: Chain, { rpcUrl }: NetworkOptions, config: Config): Provider[] {
  if (rpcUrl !== undefined) return providersAt('--rpc-url', rpcUrl)
  if (chain.chainId === 1 && config.ETHEREUM_RPC_URL)
    return providersAt('ETHEREUM_RPC_URL', config.ETHEREUM_RPC_URL)
  return chain.publicUrl ? providersAt('PublicNode', chain.publicUrl) : listProviders(config)
}

function providersAt(name: string, urls: string): Provider[] {
  return urls
    .trim()
    .split(/[\s,]+/)
    .map((url) => {
      if (!URL.canParse(url) || !/^https?:$/.test(new URL(url).protocol))
        throw new SetupError(`${name} must be a URL that starts with https:// or http://`)
      return { name, url, logSpan: 10_000, budgets: [] }
    })
}

/** In JSON a bigint is a decimal string. */
export function print({ json }: NetworkOptions, data: object, lines: readonly string[]): void {
  const spell = (_: string, value: unknown): unknown => (typeof value === 'bigint' ? String(value) : value)
  console.log(json ? JSON.stringify(data, spell, 2) : lines.join('\n'))
}
