export interface PolkadotChain {
  /** Its subdomain at Subscan. */
  id: string
  title: string
  /** The id of the relay chain that it belongs to, which is its own if it is one. */
  relay: string
  ss58Prefix: number
  coin: { symbol: string; decimals: number }
}

const POLKADOT = { relay: 'polkadot', ss58Prefix: 0, coin: { symbol: 'DOT', decimals: 10 } }
const KUSAMA = { relay: 'kusama', ss58Prefix: 2, coin: { symbol: 'KSM', decimals: 12 } }

/** In the order in which they are searched. Balances and transfers have moved to each network's Asset Hub. */
export const POLKADOT_CHAINS: readonly PolkadotChain[] = [
  { id: 'assethub-polkadot', title: 'Polkadot Asset Hub', ...POLKADOT },
  { id: 'polkadot', title: 'Polkadot', ...POLKADOT },
  { id: 'assethub-kusama', title: 'Kusama Asset Hub', ...KUSAMA },
  { id: 'kusama', title: 'Kusama', ...KUSAMA },
]

/** A page for people to open. `id` must have been checked already. */
export function subscanPage(chain: PolkadotChain, kind: 'account' | 'extrinsic', id: string): string {
  return `https://${chain.id}.subscan.io/${kind}/${id}`
}

export const SUBSCAN_EVM_NETWORKS = [
  { id: 'moonbeam', title: 'Moonbeam' },
  { id: 'astar', title: 'Astar' },
] as const

export const EXTRINSIC_INDEX = /^\d{1,12}-\d{1,6}$/
