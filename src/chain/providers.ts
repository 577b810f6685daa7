import { type Network, type OtherNetwork, type OtherNetworkId, POLYGON } from '../domain/networks.js'
export interface Provider {
  /** Safe to log. The URL is not: it may hold a key. */
  name: string
  url: string
  /** The widest block range of one eth_getLogs. */
  logSpan: number
  /** The first is in the units that the provider charges by. */
  budgets: Budget[]
}

/** A quota in a provider's own units. */
export interface Budget {
  perSecond: number
  cost(method: string): number
}

type OtherRpcSetting = `${Uppercase<OtherNetworkId>}_RPC_URL`

export interface RpcSettings extends Partial<Record<OtherRpcSetting, string | undefined>> {
  POLYGON_RPC_URL: string[]
  ROUTEMESH_API_KEY?: string | undefined
  BLOCKPI_API_KEY?: string | undefined
  BLOCKPI_RU_PER_SECOND: number
  BLOCKEDEN_API_KEY?: string | undefined
  BLOCKEDEN_CU_PER_SECOND: number
}

/** For providers that publish no limit. It shrinks for a while when one refuses it. */
const CAUTIOUS_LOG_SPAN = 1_000

const BLOCKPI_RU: Readonly<Record<string, number>> = {
  eth_chainId: 5,
  eth_gasPrice: 15,
  eth_getTransactionCount: 15,
  eth_getTransactionReceipt: 15,
  eth_call: 20,
  eth_estimateGas: 20,
  eth_getBlockByNumber: 20,
  eth_getLogs: 50,
  eth_sendRawTransaction: 200,
}

/** BlockPI's plans also cap requests: 20 a second for 400 RU, and 1,000 for 40,000. */
const blockpiRequests = (ruPerSecond: number): number => Math.max(20, ruPerSecond / 40)

const BLOCKEDEN_CU = 200

/** Each network's name at BlockPI, and its base at BlockEden if that has it. RouteMesh goes by the chain's id. */
const HOSTED: Record<Network['id'], { blockpi: string; blockeden?: string }> = {
  polygon: { blockpi: 'polygon', blockeden: 'https://api.blockeden.xyz/polygon' },
  ethereum: { blockpi: 'ethereum', blockeden: 'https://ethereum-mainnet.blockeden.xyz' },
  bsc: { blockpi: 'bsc' },
  arbitrum: { blockpi: 'arbitrum', blockeden: 'https://api.blockeden.xyz/arbitrum' },
  base: { blockpi: 'base', blockeden: 'https://api.blockeden.xyz/base' },
  optimism: { blockpi: 'optimism', blockeden: 'https://api.blockeden.xyz/optimism' },
}

/** Polygon's providers in order of preference. Public ones serve only when the operator has named none. */
export function listProviders(settings: RpcSettings): Provider[] {
  const providers = [
    ...settings.POLYGON_RPC_URL.map((url, index) => unmetered(`POLYGON_RPC_URL ${index + 1}`, url)),
    ...listKeyedProviders(settings, POLYGON),
  ]
  if (providers.length > 0) return providers
  return [
    unmetered('PublicNode', 'https://polygon-bor-rpc.publicnode.com'),
    unmetered('Pocket', 'https://poly.api.pocket.network'),
  ]
}

export const rpcSettingOf = (id: OtherNetworkId): OtherRpcSetting =>
  `${id.toUpperCase() as Uppercase<OtherNetworkId>}_RPC_URL`

/** None if the network is not set up. */
export function listOtherProviders(settings: RpcSettings, network: OtherNetwork): Provider[] {
  const name = rpcSettingOf(network.id)
  const url = settings[name]
  return [...(url ? [unmetered(name, url)] : []), ...listKeyedProviders(settings, network)]
}

function listKeyedProviders(settings: RpcSettings, { id, chainId }: Network): Provider[] {
  const { blockpi, blockeden } = HOSTED[id]
  const providers: Provider[] = []
  if (settings.ROUTEMESH_API_KEY) {
    const url = `https://lb.routeme.sh/rpc/${chainId}/${settings.ROUTEMESH_API_KEY}`
    providers.push({ name: 'RouteMesh', url, logSpan: 10_000, budgets: [] })
  }
  if (settings.BLOCKPI_API_KEY) {
    providers.push({
      name: 'BlockPI',
      url: `https://${blockpi}.blockpi.network/v1/rpc/${settings.BLOCKPI_API_KEY}`,
      logSpan: 5_000,
      budgets: [
        { perSecond: settings.BLOCKPI_RU_PER_SECOND, cost: (method) => BLOCKPI_RU[method] ?? 50 },
        { perSecond: blockpiRequests(settings.BLOCKPI_RU_PER_SECOND), cost: () => 1 },
      ],
    })
  }
  if (settings.BLOCKEDEN_API_KEY && blockeden) {
    providers.push({
      ...unmetered('BlockEden', `${blockeden}/${settings.BLOCKEDEN_API_KEY}`),
      budgets: [{ perSecond: settings.BLOCKEDEN_CU_PER_SECOND, cost: () => BLOCKEDEN_CU }],
    })
  }
  return providers
}

function unmetered(name: string, url: string): Provider {
  return { name, url, logSpan: CAUTIOUS_LOG_SPAN, budgets: [] }
}
