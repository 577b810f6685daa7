import type { Address, Hex } from 'viem'
import { ServiceError } from '../../domain/service-error.js'
import type { HttpClient } from '../http-client.js'
import type { PolkadotChain, SUBSCAN_EVM_NETWORKS } from './chains.js'
import { SERVICE } from './errors.js'
import {
  type Extrinsic,
  extrinsicSchema,
  type Holding,
  holdingsSchema,
  type Listed,
  type Transfer,
  transfersSchema,
} from './replies.js'
import { createSubscanRequest, type SubscanSettings } from './requests.js'

export interface SubscanBalance {
  /** Cleaned, but still a stranger's text. */
  symbol: string
  decimals: number
  amount: bigint
}

/** An index, such as `2028659-2`, is a block and a place in it, and so means something else on every chain. */
export type ExtrinsicId = { hash: Hex } | { index: string }

/** Every call throws ServiceError if there is no answer, or the key is refused. Neither is ever taken for "nothing". */
export interface Subscan {
  /** Only balances above zero. */
  readBalances(
    network: (typeof SUBSCAN_EVM_NETWORKS)[number]['id'],
    address: Address,
  ): Promise<SubscanBalance[]>
  /** Only balances above zero. The address must have the chain's own prefix. */
  readHoldings(chain: PolkadotChain, address: string): Promise<Listed<Holding>>
  /** The newest first. */
  readTransfers(chain: PolkadotChain, address: string, count: number): Promise<Listed<Transfer>>
  readExtrinsic(chain: PolkadotChain, id: ExtrinsicId): Promise<Extrinsic | undefined>
}

export function createSubscan(http: HttpClient, settings: SubscanSettings, now: () => number): Subscan {
  const request = createSubscanRequest(http, settings, now)

  async function readTokens(network: string, address: string): Promise<Listed<Holding>> {
    const holdings = await request(network, '/api/scan/account/tokens', { address }, holdingsSchema)
    return holdings ?? { list: [], unreadable: 0 }
  }

  return {
    async readBalances(network, address) {
      const { list } = await readTokens(network, address.toLowerCase())
      return list.map(({ symbol, decimals, amount }) => ({ symbol, decimals, amount }))
    },
    readHoldings: (chain, address) => readTokens(chain.id, address),
    async readTransfers(chain, address, count) {
      const page = { address, row: count, page: 0 }
      const found = await request(chain.id, '/api/v2/scan/transfers', page, transfersSchema(chain))
      return { list: found?.list.slice(0, count) ?? [], unreadable: found?.unreadable ?? 0 }
    },
    async readExtrinsic(chain, id) {
      const query = 'hash' in id ? { hash: id.hash } : { extrinsic_index: id.index }
      const found = await request(chain.id, '/api/scan/extrinsic', query, extrinsicSchema(chain))
      if (found && ('hash' in id ? found.hash !== id.hash : found.index !== id.index))
        throw new ServiceError(SERVICE, 'answered about another extrinsic')
      return found
    },
  }
}
