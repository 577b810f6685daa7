import { type Address, formatUnits, parseEther, parseGwei } from 'viem'
import { padDecimals } from './amount.js'

/** Networks on which a player's address is the same as on Polygon, so that money can be sent there by mistake. */
export const OTHER_NETWORK_IDS = ['ethereum', 'bsc', 'arbitrum', 'base', 'optimism'] as const

export type OtherNetworkId = (typeof OTHER_NETWORK_IDS)[number]

/** What the bot looks for on those. `coin` is the network's own. */
export const ASSETS = ['usdt', 'usdc', 'coin'] as const

export type Asset = (typeof ASSETS)[number]

/** All in wei. */
export interface FeeLimits {
  /** The least tip that is offered for a unit of gas. */
  tipFloor: bigint
  /** No transaction ever offers more for a unit of gas. */
  feeCap: bigint
  /** No transaction can ever cost more in all. */
  costCap: bigint
  /** Left unspent for a fee that gas does not cover. Base and Optimism also charge for the data that they post. */
  reserve: bigint
}

export interface Network {
  id: OtherNetworkId | 'polygon'
  chainId: number
  title: string
  coin: string
  explorer: { title: string; host: string }
  fees: FeeLimits
  /** A transaction that has not been mined in this long is re-priced. */
  stuckAfterMs: number
  /** About how long a mined transaction takes to become final, where that is more than seconds. */
  finalityMinutes: number
}

export interface OtherNetwork extends Network {
  id: OtherNetworkId
  /** What people call it. */
  names: RegExp
  tokens: Record<Exclude<Asset, 'coin'>, Address>
  /** Of both tokens. */
  tokenDecimals: number
}

export const POLYGON: Network = {
  id: 'polygon',
  chainId: 137,
  title: 'Polygon',
  coin: 'POL',
  explorer: { title: 'Polygonscan', host: 'polygonscan.com' },
  // Its nodes refuse a tip under 25 gwei, and a transaction that could cost more than 1 POL.
  fees: { tipFloor: parseGwei('30'), feeCap: parseGwei('2500'), costCap: parseEther('1'), reserve: 0n },
  stuckAfterMs: 15_000,
  finalityMinutes: 0,
}

const ROLLUP = { coin: 'ETH', tokenDecimals: 6, stuckAfterMs: 30_000, finalityMinutes: 25 }

const ROLLUP_FEES: FeeLimits = {
  tipFloor: parseGwei('0.001'),
  feeCap: parseGwei('20'),
  costCap: parseEther('0.005'),
  reserve: parseEther('0.00001'),
}

export const OTHER_NETWORKS: Readonly<Record<OtherNetworkId, OtherNetwork>> = {
  ethereum: {
    id: 'ethereum',
    chainId: 1,
    title: 'Ethereum',
    names: /\b(ethereum|eth|erc-?20)\b/gi,
    coin: 'ETH',
    explorer: { title: 'Etherscan', host: 'etherscan.io' },
    tokens: {
      usdt: '0xdAC17F958D2ee523a2206206994597C13D831ec7',
      usdc: '0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48',
    },
    tokenDecimals: 6,
    fees: { tipFloor: parseGwei('0.05'), feeCap: parseGwei('300'), costCap: parseEther('0.03'), reserve: 0n },
    stuckAfterMs: 60_000,
    finalityMinutes: 15,
  },
  bsc: {
    id: 'bsc',
    chainId: 56,
    title: 'BNB Chain',
    names: /\b(bsc|bnb( smart)?( chain)?|bep-?20)\b/gi,
    coin: 'BNB',
    explorer: { title: 'BscScan', host: 'bscscan.com' },
    tokens: {
      usdt: '0x55d398326f99059fF775485246999027B3197955',
      usdc: '0x8AC76a51cc950d9822D68b83fE1Ad97B32Cd580d',
    },
    tokenDecimals: 18,
    fees: { tipFloor: parseGwei('0.1'), feeCap: parseGwei('30'), costCap: parseEther('0.005'), reserve: 0n },
    stuckAfterMs: 30_000,
    finalityMinutes: 0,
  },
  arbitrum: {
    ...ROLLUP,
    id: 'arbitrum',
    chainId: 42_161,
    title: 'Arbitrum',
    names: /\barbitrum( one)?\b/gi,
    explorer: { title: 'Arbiscan', host: 'arbiscan.io' },
    tokens: {
      usdt: '0xFd086bC7CD5C481DCC9C85ebE478A1C0b69FCbb9',
      usdc: '0xaf88d065e77c8cC2239327C5EDb3A432268e5831',
    },
    fees: { ...ROLLUP_FEES, reserve: 0n },
  },
  base: {
    ...ROLLUP,
    id: 'base',
    chainId: 8_453,
    title: 'Base',
    names: /\bbase\b/gi,
    explorer: { title: 'BaseScan', host: 'basescan.org' },
    tokens: {
      usdt: '0xfde4C96c8593536E31F229EA8f37b2ADa2699bb2',
      usdc: '0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913',
    },
    fees: ROLLUP_FEES,
  },
  optimism: {
    ...ROLLUP,
    id: 'optimism',
    chainId: 10,
    title: 'Optimism',
    names: /\boptimism\b/gi,
    explorer: { title: 'Etherscan', host: 'optimistic.etherscan.io' },
    tokens: {
      usdt: '0x94b008aA00579c1307B0EF2c499aD98a8ce58e58',
      usdc: '0x0b2C639c533813f4Aa9D7837CAf62653d097Ff85',
    },
    fees: ROLLUP_FEES,
  },
}

export const ETHEREUM: OtherNetwork = OTHER_NETWORKS.ethereum

/** One asset on one of the other networks. */
export interface Holding {
  network: OtherNetworkId
  asset: Asset
}

export const symbolOfAsset = ({ network, asset }: Holding): string =>
  asset === 'coin' ? OTHER_NETWORKS[network].coin : asset.toUpperCase()

const decimalsOfAsset = ({ network, asset }: Holding): number =>
  asset === 'coin' ? 18 : OTHER_NETWORKS[network].tokenDecimals

/** How many base units make one unit of a typed amount, which has six decimals. */
export const typedUnit = (holding: Holding): bigint => 10n ** BigInt(decimalsOfAsset(holding) - 6)

/** Exact, with its unit. */
export function formatAsset(amount: bigint, holding: Holding): string {
  return `${padDecimals(formatUnits(amount, decimalsOfAsset(holding)))} ${symbolOfAsset(holding)}`
}

/** Rounded down to six decimals, for a balance or an estimate. */
export function formatRoughly(amount: bigint, holding: Holding): string {
  return formatAsset(amount - (amount % typedUnit(holding)), holding)
}

export const ETHER: Holding = { network: 'ethereum', asset: 'coin' }
