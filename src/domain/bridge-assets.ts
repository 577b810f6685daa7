import { formatUnits } from 'viem'
import { padDecimals } from './amount.js'
import { SYMBOLS } from './tokens.js'

/** The networks that a deposit can come from, in the order of their buttons. These names are stored. */
export const BRIDGE_NETWORKS = ['tron', 'ton', 'solana', 'ethereum', 'bsc', 'arbitrum', 'base'] as const

export type BridgeNetwork = (typeof BRIDGE_NETWORKS)[number]

/** Only dollar tokens are taken, because a quote for one can be judged without an outside price. */
export const BRIDGE_TOKENS = ['usdt', 'usdc'] as const

export type BridgeToken = (typeof BRIDGE_TOKENS)[number]

export const BRIDGE_NETWORK_TITLES: Record<BridgeNetwork, string> = {
  tron: 'Tron',
  ton: 'TON',
  solana: 'Solana',
  ethereum: 'Ethereum',
  bsc: 'BNB Chain',
  arbitrum: 'Arbitrum',
  base: 'Base',
}

/** One token on one network. */
export interface BridgeAsset {
  network: BridgeNetwork
  token: BridgeToken
  /** 1Click's name for it. */
  assetId: string
  /** The token's contract, mint or jetton master. */
  contract: string
  decimals: number
}

/** What every deposit ends as: USDT on Polygon. */
export const DESTINATION_ASSET = {
  assetId: 'nep245:v2_1.omni.hot.tg:137_3hpYoaLtt8MP1Z2GH1U473DMRKgr',
  decimals: 6,
}

/**
 * 1Click's list of tokens is not signed, and a wrong id would give an address that waits for another token. So the ids
 * are pinned here, and the list can only take one of them off offer.
 */
export const BRIDGE_ASSETS: readonly BridgeAsset[] = [
  {
    network: 'tron',
    token: 'usdt',
    assetId: 'nep141:tron-d28a265909efecdcee7c5028585214ea0b96f015.omft.near',
    contract: 'TR7NHqjeKQxGTCi8q8ZY4pL8otSzgjLj6t',
    decimals: 6,
  },
  {
    network: 'ton',
    token: 'usdt',
    assetId: 'nep245:v2_1.omni.hot.tg:1117_3tsdfyziyc7EJbP2aULWSKU4toBaAcN4FdTgfm5W1mC4ouR',
    contract: 'EQCxE6mUtQJKFnGfaROTKOt1lZbDiiX1kCixRv7Nw2Id_sDs',
    decimals: 6,
  },
  {
    network: 'solana',
    token: 'usdt',
    assetId: 'nep141:sol-c800a4bd850783ccb82c2b2c7e84175443606352.omft.near',
    contract: 'Es9vMFrzaCERmJfrF4H2FYD4KCoNkY11McCe8BenwNYB',
    decimals: 6,
  },
  {
    network: 'solana',
    token: 'usdc',
    assetId: 'nep141:sol-5ce3bf3a31af18be40ba30f721101b4341690186.omft.near',
    contract: 'EPjFWdd5AufqSSqeM2qN1xzybapC8G4wEGGkZwyTDt1v',
    decimals: 6,
  },
  {
    network: 'ethereum',
    token: 'usdt',
    assetId: 'nep141:eth-0xdac17f958d2ee523a2206206994597c13d831ec7.omft.near',
    contract: '0xdac17f958d2ee523a2206206994597c13d831ec7',
    decimals: 6,
  },
  {
    network: 'ethereum',
    token: 'usdc',
    assetId: 'nep141:eth-0xa0b86991c6218b36c1d19d4a2e9eb0ce3606eb48.omft.near',
    contract: '0xa0b86991c6218b36c1d19d4a2e9eb0ce3606eb48',
    decimals: 6,
  },
  {
    network: 'bsc',
    token: 'usdt',
    assetId: 'nep245:v2_1.omni.hot.tg:56_2CMMyVTGZkeyNZTSvS5sarzfir6g',
    contract: '0x55d398326f99059ff775485246999027b3197955',
    decimals: 18,
  },
  {
    network: 'bsc',
    token: 'usdc',
    assetId: 'nep245:v2_1.omni.hot.tg:56_2w93GqMcEmQFDru84j3HZZWt557r',
    contract: '0x8ac76a51cc950d9822d68b83fe1ad97b32cd580d',
    decimals: 18,
  },
  {
    network: 'arbitrum',
    token: 'usdt',
    assetId: 'nep141:arb-0xfd086bc7cd5c481dcc9c85ebe478a1c0b69fcbb9.omft.near',
    contract: '0xfd086bc7cd5c481dcc9c85ebe478a1c0b69fcbb9',
    decimals: 6,
  },
  {
    network: 'arbitrum',
    token: 'usdc',
    assetId: 'nep141:arb-0xaf88d065e77c8cc2239327c5edb3a432268e5831.omft.near',
    contract: '0xaf88d065e77c8cc2239327c5edb3a432268e5831',
    decimals: 6,
  },
  {
    network: 'base',
    token: 'usdc',
    assetId: 'nep141:base-0x833589fcd6edb6e08f4c7c32d4f71b54bda02913.omft.near',
    contract: '0x833589fcd6edb6e08f4c7c32d4f71b54bda02913',
    decimals: 6,
  },
]

export type AssetName = Pick<BridgeAsset, 'network' | 'token'>

export function listBridgeTokens(network: BridgeNetwork): BridgeToken[] {
  return BRIDGE_ASSETS.filter((asset) => asset.network === network).map(({ token }) => token)
}

/** Throws for a pair that `listBridgeTokens` does not give. */
export function getBridgeAsset({ network, token }: AssetName): BridgeAsset {
  const asset = BRIDGE_ASSETS.find((each) => each.network === network && each.token === token)
  if (!asset) throw new Error(`There is no ${token} on ${network}`)
  return asset
}

/** How many of the asset's base units make a millionth of it, which is the unit of a typed amount. */
export const unitsPerMillionth = (name: AssetName): bigint => 10n ** BigInt(getBridgeAsset(name).decimals - 6)

/** Base units as text, with the symbol. It rounds up to six decimals, so that sending what is shown is always enough. */
export function formatBridgeAmount(amount: bigint, name: AssetName): string {
  const step = unitsPerMillionth(name)
  return `${padDecimals(formatUnits((amount + step - 1n) / step, 6))} ${SYMBOLS[name.token]}`
}
