import type { Address } from 'viem'

export const SUBSCAN_EVM_NETWORKS = [
  { id: 'moonbeam', title: 'Moonbeam' },
  { id: 'astar', title: 'Astar' },
] as const

export interface SubscanBalance {
  /** Cleaned, but still a stranger's text. */
  symbol: string
  decimals: number
  amount: bigint
}

export interface Subscan {
  /** Only balances above zero. Throws ServiceError if there is no answer, or the key is refused. */
  readBalances(
    network: (typeof SUBSCAN_EVM_NETWORKS)[number]['id'],
    address: Address,
  ): Promise<SubscanBalance[]>
}
