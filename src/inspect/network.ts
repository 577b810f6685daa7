import type { Rpc } from '../chain/rpc.js'
import type { RoleSources } from './role-logs.js'

export interface Network {
  name: string
  chainId: number
  coin: string
  rpc: Rpc
  roleSources: RoleSources
}

export interface NetworkChoice {
  network: string
  /** Ask this provider and no other. */
  rpcUrl?: string | undefined
}

/** Runs `use` against the chosen network. A bad choice or an outage is a SetupError, whose message holds no key. */
export type OnNetwork = <T>(choice: NetworkChoice, use: (network: Network) => Promise<T>) => Promise<T>
