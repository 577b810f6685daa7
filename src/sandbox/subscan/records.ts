import { randomBytes } from 'node:crypto'
import { formatUnits } from 'viem'

interface Network {
  symbol: string
  decimals: number
  /** The addresses that it takes. Subscan refuses one that has another network's prefix. */
  address: RegExp
}

const POLKADOT: Network = { symbol: 'DOT', decimals: 10, address: /^1[1-9A-HJ-NP-Za-km-z]{32,47}$/ }
const KUSAMA: Network = { symbol: 'KSM', decimals: 12, address: /^[C-J][1-9A-HJ-NP-Za-km-z]{46}$/ }
const EVM_ADDRESS = /^0x[0-9a-f]{40}$/i

export const NETWORKS: ReadonlyMap<string, Network> = new Map([
  ['assethub-polkadot', POLKADOT],
  ['polkadot', POLKADOT],
  ['assethub-kusama', KUSAMA],
  ['kusama', KUSAMA],
  ['moonbeam', { symbol: 'GLMR', decimals: 18, address: EVM_ADDRESS }],
  ['astar', { symbol: 'ASTR', decimals: 18, address: EVM_ADDRESS }],
])

/** It is the network's own coin if it has the coin's symbol and no `assetId`. Amounts are in base units. */
interface Tokens {
  network: string
  symbol: string
  decimals: number
  amount: bigint
  assetId?: string | undefined
}

export interface Balance extends Tokens {
  address: string
  locked?: bigint | undefined
}

export interface NewTransfer extends Tokens {
  from: string
  to: string
  /** Makes it fail, with the name of an error such as `InsufficientBalance`. */
  error?: string | undefined
}

export interface ExtrinsicIds {
  hash: string
  index: string
}

type Transfer = NewTransfer & ExtrinsicIds & { block: number; time: number }

const FIRST_BLOCK = 9_000_000
const FEE = { estimated: '16000000', used: '15000000' }

const isCoin = ({ network, symbol, assetId }: Tokens): boolean =>
  !assetId && NETWORKS.get(network)?.symbol === symbol

const uniqueId = (tokens: Tokens): string =>
  tokens.assetId ?? (isCoin(tokens) ? tokens.symbol : `standard_assets/${tokens.symbol}`)

const normalise = (address: string): string => (EVM_ADDRESS.test(address) ? address.toLowerCase() : address)

/** What the stand-in knows, given back in the shapes of Subscan's replies. A transfer does not change a balance. */
export class Records {
  readonly #balances = new Map<string, Balance>()
  readonly #transfers: Transfer[] = []

  constructor(private readonly now: () => number) {}

  setBalance(balance: Balance): void {
    const address = normalise(balance.address)
    this.#balances.set([balance.network, address, uniqueId(balance)].join(), { ...balance, address })
  }

  addTransfer(transfer: NewTransfer): ExtrinsicIds {
    const block = FIRST_BLOCK + this.#transfers.length
    const ids = { hash: `0x${randomBytes(32).toString('hex')}`, index: `${block}-2` }
    this.#transfers.unshift({ ...transfer, ...ids, block, time: Math.floor(this.now() / 1000) })
    return ids
  }

  /** An account that Subscan has never seen has a null `native`, and a group with no token is left out. */
  tokens(network: string, address: string): object {
    const groups: Record<string, object[]> = {}
    for (const balance of this.#balances.values()) {
      if (balance.network !== network || balance.address !== normalise(address)) continue
      const { symbol, decimals, amount, locked = 0n } = balance
      const group = isCoin(balance) ? 'native' : EVM_ADDRESS.test(address) ? 'ERC20' : 'assets'
      const parts = group === 'native' && { lock: String(locked), reserved: '0', bonded: String(locked) }
      const row = { symbol, unique_id: uniqueId(balance), decimals, balance: String(amount), ...parts }
      groups[group] = [...(groups[group] ?? []), row]
    }
    return { native: null, ...groups }
  }

  /** An empty page is null, and a row may lack its hash. Here every row does. */
  transfers(network: string, address: string, row: number, page: number): object {
    const all = this.#transfers.filter(
      (each) => each.network === network && [each.from, each.to].includes(address),
    )
    const rows = all.slice(page * row, (page + 1) * row).map((each) => ({
      ...transferRow(each),
      hash: '',
      asset_symbol: each.symbol,
      asset_unique_id: uniqueId(each),
      block_num: each.block,
      block_timestamp: each.time,
      extrinsic_index: each.index,
    }))
    return { count: all.length, transfers: rows.length > 0 ? rows : null }
  }

  /** The transfer inside an extrinsic has no time or index of its own, and no symbol if it is of the coin. */
  extrinsic(network: string, id: string): object | null {
    const found = this.#transfers.find(
      (each) => each.network === network && [each.hash, each.index].includes(id),
    )
    if (!found) return null
    const transfer = transferRow(found)
    return {
      block_timestamp: found.time,
      block_num: found.block,
      extrinsic_index: found.index,
      extrinsic_hash: found.hash,
      call_module: transfer.module,
      call_module_function: 'transfer_keep_alive',
      account_id: found.from,
      success: transfer.success,
      error: found.error ? { module: 'Balances', name: found.error, doc: '' } : null,
      fee: FEE.estimated,
      fee_used: FEE.used,
      finalized: true,
      pending: false,
      event: null,
      transfer: {
        ...transfer,
        asset_symbol: isCoin(found) ? '' : found.symbol,
        block_timestamp: 0,
        extrinsic_index: '',
      },
    }
  }
}

/** Unlike a balance, a transfer's amount is in whole tokens. */
function transferRow(
  transfer: Transfer,
): Record<'from' | 'to' | 'module' | 'amount', string> & { success: boolean } {
  const { from, to, amount, decimals, error } = transfer
  const module = isCoin(transfer) ? 'balances' : 'assets'
  return { from, to, module, amount: formatUnits(amount, decimals), success: !error }
}
