import { type Address, parseEther, parseGwei } from 'viem'

export interface NetworkSpec {
  setting: string
  chainId: number
  usdt: Address
  usdc: Address
  decimals: number
  /** In wei for a unit of gas. */
  baseFee: bigint
  tip: bigint
  /** What a node wants the sender to hold beyond its gas, to pay for the data that is posted to Ethereum. */
  dataFee: bigint
  /** Arbitrum charges for that data in gas instead, so no transaction there takes as little as 21,000. */
  dataGas: bigint
}

const PLAIN = { decimals: 6, dataFee: 0n, dataGas: 0n }
const OP_STACK = {
  ...PLAIN,
  baseFee: parseGwei('0.005'),
  tip: parseGwei('0.001'),
  dataFee: parseEther('0.000002'),
}

/** The sandbox keeps its own copy of these, so that a wrong one in the bot makes a test fail. */
export const NETWORK_SPECS = {
  ethereum: {
    ...PLAIN,
    setting: 'ETHEREUM_RPC_URL',
    chainId: 1,
    usdt: '0xdac17f958d2ee523a2206206994597c13d831ec7',
    usdc: '0xa0b86991c6218b36c1d19d4a2e9eb0ce3606eb48',
    baseFee: parseGwei('2'),
    tip: parseGwei('0.1'),
  },
  bsc: {
    ...PLAIN,
    setting: 'BSC_RPC_URL',
    chainId: 56,
    usdt: '0x55d398326f99059ff775485246999027b3197955',
    usdc: '0x8ac76a51cc950d9822d68b83fe1ad97b32cd580d',
    decimals: 18,
    baseFee: 0n,
    tip: parseGwei('0.1'),
  },
  arbitrum: {
    ...PLAIN,
    setting: 'ARBITRUM_RPC_URL',
    chainId: 42_161,
    usdt: '0xfd086bc7cd5c481dcc9c85ebe478a1c0b69fcbb9',
    usdc: '0xaf88d065e77c8cc2239327c5edb3a432268e5831',
    baseFee: parseGwei('0.01'),
    tip: 0n,
    dataGas: 30_000n,
  },
  base: {
    ...OP_STACK,
    setting: 'BASE_RPC_URL',
    chainId: 8_453,
    usdt: '0xfde4c96c8593536e31f229ea8f37b2ada2699bb2',
    usdc: '0x833589fcd6edb6e08f4c7c32d4f71b54bda02913',
  },
  optimism: {
    ...OP_STACK,
    setting: 'OPTIMISM_RPC_URL',
    chainId: 10,
    usdt: '0x94b008aa00579c1307b0ef2c499ad98a8ce58e58',
    usdc: '0x0b2c639c533813f4aa9d7837caf62653d097ff85',
  },
} as const satisfies Record<string, NetworkSpec>

export type NetworkName = keyof typeof NETWORK_SPECS
