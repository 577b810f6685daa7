import type { Hex } from 'viem'
import { POLKADOT_CHAINS } from '../clients/subscan/chains.js'
import { SubscanBusyError, SubscanKeyError } from '../clients/subscan/errors.js'
import type { Subscan } from '../clients/subscan/subscan.js'
import { ServiceError } from '../domain/service-error.js'
import { SetupError } from '../domain/setup-error.js'
import { type Explanation, explainTransaction } from './explain-transaction.js'
import type { Network, OnNetwork } from './network.js'
import {
  type FoundExtrinsic,
  findExtrinsic,
  inspectPolkadotAccount,
  type PolkadotAccount,
} from './polkadot.js'
import {
  isBareHash,
  parseAccountReference,
  parseExtrinsicReference,
  type ReferenceProblem,
  type Refused,
} from './polkadot-references.js'
import { parseHash } from './references.js'

/* What the commands and the MCP tools share: choosing between a provider and Subscan. A refusal is a SetupError. */

export interface LookUpAccess {
  onNetwork: OnNetwork
  subscan: Subscan | undefined
  /** Throws if what was given as a hash is a private key. It runs before the hash is sent to anybody. */
  refuseKey(network: Network, candidate: Hex): Promise<void>
}

/** What the caller chose, if anything. */
interface Choice {
  network?: string | undefined
  rpcUrl?: string | undefined
}

export type FoundTransaction =
  | { kind: 'transaction'; network: Network; explanation: Explanation }
  | { kind: 'extrinsic'; extrinsic: FoundExtrinsic }

const NAMES = POLKADOT_CHAINS.map(({ id }) => id).join(', ')

const PROBLEMS: Record<ReferenceProblem, string> = {
  'bad-checksum':
    'That looks like a Polkadot or Kusama address, but its checksum is wrong. Copy it again, whole.',
  'other-network': `That belongs to a network that is not read here. Give an address or a link of ${NAMES}.`,
  'address-needs-network':
    'That address is in the generic form, which names no network. Give the network too: polkadot or kusama.',
  'index-needs-network': `An extrinsic's index means something else on every chain. Give its Subscan link, or the network: ${NAMES}.`,
  'two-networks': 'That address or link is not of the network that was named. Leave the network out.',
  'not-an-account': "On Polkadot and Kusama, give an SS58 address or an account's Subscan link.",
  'not-an-extrinsic': "On Polkadot and Kusama, give an extrinsic's hash, index or Subscan link.",
}

/** A cause and a next step. */
export function explainSubscanFailure(error: ServiceError): string {
  if (error instanceof SubscanKeyError)
    return 'Subscan refused the API key. Check SUBSCAN_API_KEY, and that its plan is paid up and covers this network.'
  if (error instanceof SubscanBusyError)
    return `Subscan's rate limit has been reached. Try again in ${error.waitSeconds} s.`
  return `${error.message}. Try again later.`
}

const refuseOnFailure =
  (preface: string) =>
  (error: unknown): never => {
    throw error instanceof ServiceError ? new SetupError(`${preface} ${explainSubscanFailure(error)}`) : error
  }

/** Refuses unless the reference is good and Subscan may be asked about it. */
function accept<Reference extends object>(
  subscan: Subscan | undefined,
  reference: Reference | Refused,
  { rpcUrl }: Choice,
): [Subscan, Reference] {
  if (!subscan)
    throw new SetupError(
      'Polkadot and Kusama are read through Subscan, which is not set up here. The operator must set SUBSCAN_API_KEY.',
    )
  if ('problem' in reference) throw new SetupError(PROBLEMS[reference.problem])
  if (rpcUrl !== undefined)
    throw new SetupError("Polkadot and Kusama are read through Subscan. Leave the provider's URL out.")
  return [subscan, reference]
}

/** Undefined if the request has nothing to do with Polkadot or Kusama. */
export async function lookUpPolkadotAccount(
  subscan: Subscan | undefined,
  text: string,
  choice: Choice,
): Promise<PolkadotAccount | undefined> {
  const reference = parseAccountReference(text, choice.network)
  if (!reference) return undefined
  return inspectPolkadotAccount(...accept(subscan, reference, choice)).catch(
    refuseOnFailure('There is no answer.'),
  )
}

/**
 * A hash that names no network or provider is looked for on Polygon, and then on Polkadot and Kusama. Undefined if the
 * text names no transaction at all.
 */
export async function lookUpTransaction(
  { onNetwork, subscan, refuseKey }: LookUpAccess,
  text: string,
  choice: Choice,
): Promise<FoundTransaction | undefined> {
  const parsed = parseExtrinsicReference(text, choice.network)
  if (parsed) {
    const [client, reference] = accept(subscan, parsed, choice)
    const { id, chains } = reference
    if ('hash' in id) await onNetwork({ network: 'polygon' }, (polygon) => refuseKey(polygon, id.hash))
    const extrinsic = await findExtrinsic(client, reference).catch(refuseOnFailure('There is no answer.'))
    if (extrinsic) return { kind: 'extrinsic', extrinsic }
    throw new SetupError(
      `Subscan knows of no such extrinsic on ${chains.map((chain) => chain.id).join(' or ')}. Check it and the network, or try again in a minute.`,
    )
  }

  const hash = parseHash(text)
  if (!hash) return undefined
  const { network: name = 'polygon', rpcUrl } = choice
  const { network, explanation } = await onNetwork({ network: name, rpcUrl }, async (network) => {
    await refuseKey(network, hash)
    return { network, explanation: await explainTransaction(network.rpc, hash, network.chainId) }
  })
  if (explanation) return { kind: 'transaction', network, explanation }

  const unknown = `The provider knows of no such transaction on ${network.name}`
  if (!subscan || choice.network !== undefined || rpcUrl !== undefined || !isBareHash(text))
    throw new SetupError(`${unknown}. Check the hash and the network.`)
  const extrinsic = await findExtrinsic(subscan, { chains: POLKADOT_CHAINS, id: { hash } }).catch(
    refuseOnFailure(`${unknown}, and Polkadot and Kusama could not be searched.`),
  )
  if (extrinsic) return { kind: 'extrinsic', extrinsic }
  throw new SetupError(`${unknown}, nor Subscan on Polkadot or Kusama. Check the hash and the network.`)
}
