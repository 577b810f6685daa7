import { pino } from 'pino'
import { CHAIN_ID } from '../chain/contracts.js'
import { listProviders, type Provider } from '../chain/providers.js'
import { type Rpc, RpcOutageError, RpcRefusalError } from '../chain/rpc.js'
import { connectRpc } from '../clients/connect-rpc.js'
import type { HttpClient } from '../clients/http-client.js'
import { SetupError } from '../domain/setup-error.js'
import { cleanText } from '../domain/text.js'
import type { OnNetwork } from '../inspect/network.js'
import { createRoleSources } from '../inspect/role-logs.js'
import { type Config, listSecrets } from './config.js'
import { redact } from './log.js'

interface Chain {
  chainId: number
  coin: string
  /** Polygon has none here: it uses the bot's own providers. */
  publicUrl?: string
  /** The operator's own provider, which takes its place. */
  setting?: 'ETHEREUM_RPC_URL' | 'ARBITRUM_RPC_URL'
}

const CHAINS: ReadonlyMap<string, Chain> = new Map([
  ['polygon', { chainId: CHAIN_ID, coin: 'POL' }],
  [
    'mainnet',
    {
      chainId: 1,
      coin: 'ETH',
      setting: 'ETHEREUM_RPC_URL',
      publicUrl: 'https://ethereum-rpc.publicnode.com',
    },
  ],
  [
    'arbitrum',
    {
      chainId: 42_161,
      coin: 'ETH',
      setting: 'ARBITRUM_RPC_URL',
      publicUrl: 'https://arbitrum-one-rpc.publicnode.com',
    },
  ],
  ['sepolia', { chainId: 11_155_111, coin: 'ETH', publicUrl: 'https://ethereum-sepolia-rpc.publicnode.com' }],
])

export interface NetworkRules {
  /** What the caller calls the network's name and the provider's URL, for messages. */
  labels: { network: string; rpcUrl: string }
  /** A running bot's own pool. With it, only networks that the operator has set up are served, and no URL is taken. */
  polygonRpc?: Rpc
}

export function createNetworks(
  config: Config,
  http: HttpClient,
  { labels, polygonRpc }: NetworkRules,
): OnNetwork {
  const ownUrl = ({ setting }: Chain): string | undefined => setting && config[setting]
  const served = new Map([...CHAINS].filter(([, chain]) => !polygonRpc || !chain.publicUrl || ownUrl(chain)))

  function providersFor(chain: Chain, rpcUrl: string | undefined): Provider[] {
    if (rpcUrl !== undefined && polygonRpc)
      throw new SetupError(
        `${labels.rpcUrl} is taken only by "sideline mcp" on your own machine. Leave it out`,
      )
    if (rpcUrl !== undefined) return providersAt(labels.rpcUrl, rpcUrl)
    const url = ownUrl(chain)
    if (url && chain.setting) return providersAt(chain.setting, url)
    return chain.publicUrl ? providersAt('PublicNode', chain.publicUrl) : listProviders(config)
  }

  return async ({ network, rpcUrl }, use) => {
    const name = network.trim().toLowerCase()
    const chain = served.get(name)
    if (!chain)
      throw new SetupError(
        `${labels.network} must be one of ${[...served.keys()].join(', ')}${CHAINS.has(name) ? `: this bot is not set up for ${name}` : ''}`,
      )
    const { chainId, coin } = chain
    const providers = providersFor(chain, rpcUrl)
    const rpc =
      (chainId === CHAIN_ID && polygonRpc) ||
      connectRpc(http, providers, { log: pino({ level: 'silent' }), now: Date.now, chainId })
    try {
      return await use({
        name,
        chainId,
        coin,
        rpc,
        roleSources: createRoleSources(http, config, providers, chainId),
      })
    } catch (error) {
      if (!(error instanceof RpcOutageError || error instanceof RpcRefusalError)) throw error
      // A provider's own error text may quote the URL that it was called at.
      const secrets = listSecrets({ ...config, POLYGON_RPC_URL: providers.map(({ url }) => url) })
      const why = redact(cleanText(error.message), secrets).replace(/\S*\/\S+/g, '[redacted]')
      throw new SetupError(`Could not read ${name} (chain ${chainId}), so there is no answer. ${why}`)
    }
  }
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
