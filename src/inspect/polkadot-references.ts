import { EXTRINSIC_INDEX, POLKADOT_CHAINS, type PolkadotChain } from '../clients/subscan/chains.js'
import type { ExtrinsicId } from '../clients/subscan/subscan.js'
import { formatSs58, parseSs58 } from '../domain/ss58.js'
import { parseHash } from './references.js'

/** A message that is only a link to an extrinsic is taken as /tx. */
export const EXTRINSIC_LINK = /^\S*\.subscan\.io\/(?:extrinsic|tx)\/\S+$/i

/** Nothing is ever fetched from a link: only the network and the id in it are read. */
const SUBSCAN_LINK =
  /^(?:https?:\/\/)?([a-z0-9-]+)\.subscan\.io\/(account|extrinsic|tx)\/([\w-]+)\/?(?:[?#]\S*)?$/i

/** Substrate's own prefix, which wallets show when no network has been chosen. */
const GENERIC_PREFIX = 42

export type ReferenceProblem =
  | 'bad-checksum'
  /** A link or an address of a network that is not read. */
  | 'other-network'
  | 'address-needs-network'
  | 'index-needs-network'
  /** The network that was named is not the link's. */
  | 'two-networks'
  | 'not-an-account'
  | 'not-an-extrinsic'

/** The chains to search, in order. */
type Chains = readonly [PolkadotChain, ...PolkadotChain[]]

export interface AccountReference {
  chains: Chains
  /** With the prefix of those chains. */
  address: string
}

export interface ExtrinsicReference {
  chains: readonly PolkadotChain[]
  id: ExtrinsicId
}

export type Refused = { problem: ReferenceProblem }

function findChains(test: (chain: PolkadotChain) => boolean): Chains | undefined {
  const [first, ...rest] = POLKADOT_CHAINS.filter(test)
  return first && [first, ...rest]
}

/** "polkadot" and "kusama" each name an Asset Hub and its relay chain together. */
const chainsNamed = (name: string): Chains | undefined =>
  findChains(({ id, relay }) => [id, relay].includes(name.toLowerCase()))

const exactChain = (name: string): Chains | undefined => findChains(({ id }) => id === name.toLowerCase())

interface Parts {
  id: string
  /** The network that was named in a word or an option. */
  named: string | undefined
  link: { chains: Chains; page: string } | undefined
}

/** Takes apart an id or a link, with perhaps a network's name before or after it. */
function split(text: string, option: string | undefined): Parts | Refused {
  const words = text
    .replace(/\p{Cf}/gu, '')
    .trim()
    .split(/\s+/)
  const word = words.length === 2 ? words.find(chainsNamed) : undefined
  const id = words.filter((each) => each !== word).join(' ')
  const named = option?.trim() ?? word
  const [, subdomain, page = '', linked = ''] = SUBSCAN_LINK.exec(id) ?? []
  if (!subdomain) return { id, named, link: undefined }
  const chains = exactChain(subdomain)
  if (!chains) return { problem: 'other-network' }
  if (named !== undefined && !chainsNamed(named)?.includes(chains[0])) return { problem: 'two-networks' }
  return { id: linked, named, link: { chains, page: page.toLowerCase() } }
}

/** An SS58 address or a Subscan link to one. Undefined if neither the text nor `network` has to do with Polkadot. */
export function parseAccountReference(
  text: string,
  network?: string,
): AccountReference | Refused | undefined {
  const parts = split(text, network)
  if ('problem' in parts) return parts
  const { id, named, link } = parts
  const chosen = link?.chains ?? chainsNamed(named ?? '')
  const ss58 = parseSs58(id)
  if (!ss58) return chosen && { problem: 'not-an-account' }
  if (ss58.kind === 'bad-checksum') return { problem: 'bad-checksum' }
  if (named !== undefined && !chosen) return { problem: 'two-networks' }
  const chains = chosen ?? findChains(({ ss58Prefix }) => ss58Prefix === ss58.prefix)
  if (!chains) return { problem: ss58.prefix === GENERIC_PREFIX ? 'address-needs-network' : 'other-network' }
  return { chains, address: formatSs58(chains[0].ss58Prefix, ss58.publicKey) }
}

/** A Subscan link, or a hash or an index with its network. A hash alone gives undefined, since it may be Polygon's. */
export function parseExtrinsicReference(
  text: string,
  network?: string,
): ExtrinsicReference | Refused | undefined {
  const parts = split(text, network)
  if ('problem' in parts) return parts
  const { id, named = '', link } = parts
  if (link?.page === 'account') return { problem: 'not-an-extrinsic' }
  if (EXTRINSIC_INDEX.test(id)) {
    const chains = link?.chains ?? exactChain(named)
    const index = id.split('-').map(Number).join('-')
    return chains ? { chains, id: { index } } : { problem: 'index-needs-network' }
  }
  const chains = link?.chains ?? chainsNamed(named)
  const hash = isBareHash(id) ? parseHash(id) : undefined
  return chains && (hash ? { chains, id: { hash } } : { problem: 'not-an-extrinsic' })
}

/** Whether a hash came with no link around it, so that nothing says which network it is of. */
export const isBareHash = (text: string): boolean => /^0x[0-9a-f]{64}$/i.test(text.trim())
