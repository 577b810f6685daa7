import { type PolkadotChain, subscanPage } from '../clients/subscan/chains.js'
import type { Extrinsic, Holding, Transfer } from '../clients/subscan/replies.js'
import type { Subscan } from '../clients/subscan/subscan.js'
import type { AccountReference, ExtrinsicReference } from './polkadot-references.js'

const LAST_TRANSFERS = 5

interface OnChain {
  network: string
  networkTitle: string
  /** Its page at Subscan. */
  url: string
}

export interface PolkadotAccount extends OnChain {
  address: string
  /** Most of an account's money is on Asset Hub, and not here. */
  isRelayChain: boolean
  balances: Holding[]
  transfers: Transfer[]
  /** How many balances and transfers were left out as malformed. */
  unreadable: number
}

export type FoundExtrinsic = OnChain & Extrinsic

/** The account on the first of its chains where it has a balance or a transfer. If there is none, on the first. */
export async function inspectPolkadotAccount(
  subscan: Subscan,
  { chains: [first, ...others], address }: AccountReference,
): Promise<PolkadotAccount> {
  const account = await readAccount(subscan, first, address)
  if (!isEmpty(account)) return account
  for (const chain of others) {
    const other = await readAccount(subscan, chain, address)
    if (!isEmpty(other)) return other
  }
  return account
}

const isEmpty = ({ balances, transfers, unreadable }: PolkadotAccount): boolean =>
  balances.length + transfers.length + unreadable === 0

async function readAccount(
  subscan: Subscan,
  chain: PolkadotChain,
  address: string,
): Promise<PolkadotAccount> {
  const balances = await subscan.readHoldings(chain, address)
  const transfers = await subscan.readTransfers(chain, address, LAST_TRANSFERS)
  return {
    network: chain.id,
    networkTitle: chain.title,
    url: subscanPage(chain, 'account', address),
    address,
    isRelayChain: chain.id === chain.relay,
    balances: balances.list,
    transfers: transfers.list,
    unreadable: balances.unreadable + transfers.unreadable,
  }
}

/** The caller must first make sure that a hash is not a private key, since this sends it to Subscan. */
export async function findExtrinsic(
  subscan: Subscan,
  { chains, id }: ExtrinsicReference,
): Promise<FoundExtrinsic | undefined> {
  for (const chain of chains) {
    const extrinsic = await subscan.readExtrinsic(chain, id)
    if (!extrinsic) continue
    const url = subscanPage(chain, 'extrinsic', 'hash' in id ? id.hash : id.index)
    return { network: chain.id, networkTitle: chain.title, url, ...extrinsic }
  }
  return undefined
}
