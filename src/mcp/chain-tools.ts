import type { Address, Hex } from 'viem'
import { z } from 'zod'
import type { Rpc } from '../chain/rpc.js'
import type { Subscan } from '../clients/subscan/subscan.js'
import { only } from '../db/database.js'
import { buildOutline, type Inspected, inspectAddress } from '../inspect/inspection.js'
import { lookUpPolkadotAccount, lookUpTransaction } from '../inspect/look-ups.js'
import type { Network, NetworkChoice, OnNetwork } from '../inspect/network.js'
import { createProfiler } from '../inspect/proxies.js'
import { parseAddress } from '../inspect/references.js'
import { readRoles } from '../inspect/roles.js'
import type { AddressKind } from '../inspect/traits.js'
import { defineTool, type Tool, ToolError } from './tool.js'

/** A search for role events ends after this many blocks or this long, within an MCP client's usual timeout. */
const SCAN_BLOCKS = 200_000
const SCAN_MS = 25_000

export interface ChainAccess {
  onNetwork: OnNetwork
  subscan: Subscan | undefined
  /** Whether what was given as a hash is a private key. `rpc` reads the network that it would be looked up on. */
  isPrivateKey(rpc: Rpc, candidate: Hex): Promise<boolean>
}

const text = z.string().max(300)

const EVM_NETWORKS = 'polygon, mainnet, arbitrum or sepolia'

/** The first three tools follow another MCP server, Token Info, in their names, inputs and default network. */
const DEFAULT_NETWORK = 'mainnet'

const rpcUrlInput = z.string().max(2_000).nullish().describe('Ask this provider and no other. Only on stdio')

const where = (networks = EVM_NETWORKS) => ({
  network: text.default(DEFAULT_NETWORK).describe(networks),
  rpc_url: rpcUrlInput,
})

const block = (name: string) =>
  z.union([text, z.number().int().nonnegative()]).default(name).describe(`A block number, or "${name}"`)

const choose = ({
  network,
  rpc_url,
}: {
  network: string
  rpc_url?: string | null | undefined
}): NetworkChoice => ({ network, rpcUrl: rpc_url || undefined })

function readAddress(name: string, given: string): Address {
  const address = parseAddress(given)
  if (!address)
    throw new ToolError(
      `${name} must be 0x and 40 hex digits, with a valid checksum or in one letter case. Check it and call again.`,
    )
  return address
}

function readBlock(name: string, given: string | number, open: string): number | undefined {
  const typed = String(given).trim().toLowerCase()
  if (typed === open) return undefined
  if (!/^(\d{1,15}|0x[0-9a-f]{1,12})$/.test(typed))
    throw new ToolError(`${name} must be a block number or "${open}".`)
  return Number(typed)
}

const isContract = ({ kind }: AddressKind): boolean => kind !== 'account' && kind !== 'delegated'

const TYPE_NAMES: Record<AddressKind['kind'], string> = {
  account: 'EOA',
  delegated: 'EOA',
  safe: 'Gnosis Safe',
  multisig: 'MultiSigWallet',
  token: 'Token',
  contract: 'Contract',
}

function describeKind(kind: AddressKind): object {
  return {
    address_type: isContract(kind) ? 'Contract' : 'EOA',
    is_contract: isContract(kind),
    contract_type: isContract(kind) ? TYPE_NAMES[kind.kind] : null,
    multisig_info:
      'owners' in kind
        ? {
            type: TYPE_NAMES[kind.kind],
            threshold: kind.threshold,
            owners: kind.owners,
            owner_count: kind.owners.length,
          }
        : null,
    ...(kind.kind === 'delegated' && { delegate: kind.delegate }),
  }
}

async function describeProxy({ rpc, name }: Network, address: Address): Promise<object> {
  const inspection = await inspectAddress(rpc, address)
  const find = (wanted: Address | undefined): Inspected | undefined =>
    inspection.accounts.find((account) => account.address === wanted)
  const ownerOf = (account: Inspected | undefined): Address | undefined =>
    account?.controllers.find(({ relation }) => relation === 'owner')?.address
  const contract = only(inspection.accounts)
  const { proxy } = contract
  // A beacon's owner changes the code of its proxies.
  const admin = find(proxy?.admin ?? ownerOf(find(proxy?.beacon)))
  return {
    contract_address: address,
    network: name,
    is_proxy: proxy !== undefined,
    proxy_type: proxy?.type ?? null,
    implementation: proxy?.implementation ?? null,
    proxy_admin: admin?.address ?? null,
    is_proxy_admin_contract: admin !== undefined && isContract(admin),
    proxy_admin_owner: ownerOf(admin) ?? null,
    ownership_chain: buildOutline(inspection)
      .slice(1)
      .map(({ depth, address, via, account }) => ({
        address,
        depth,
        relation: via?.relation,
        ...(typeof account === 'string'
          ? { not_followed: account }
          : { ...describeKind(account), timelock_seconds: account.timelockSeconds }),
      })),
  }
}

async function describeRoles(
  { rpc, name, roleSources }: Network,
  address: Address,
  range: { fromBlock: number | undefined; toBlock: number | undefined },
): Promise<object> {
  const { list, coverage, truncated } = await readRoles(rpc, address, {
    ...roleSources,
    ...range,
    maxBlocks: SCAN_BLOCKS,
    signal: AbortSignal.timeout(SCAN_MS),
  })
  return {
    contract_address: address,
    network: name,
    roles: list.map(({ id, name, admin, members, grants, revocations }) => ({
      role_hash: id,
      role_name: name ?? null,
      admin_role: admin?.id ?? null,
      members,
      total_grants: grants,
      total_revokes: revocations,
    })),
    total_roles: list.length,
    block_range: { from: range.fromBlock ?? 0, to: range.toBlock ?? coverage.head, covered: coverage.ranges },
    complete: coverage.complete && !truncated,
  }
}

export function chainTools({ onNetwork, subscan, isPrivateKey }: ChainAccess): Tool[] {
  const ifSubscan = (words: string): string => (subscan ? words : '')
  const networks = `${EVM_NETWORKS}${ifSubscan('; or polkadot, kusama, assethub-polkadot or assethub-kusama')}`

  async function refuseKey({ rpc }: Network, candidate: Hex): Promise<void> {
    if (await isPrivateKey(rpc, candidate))
      throw new ToolError(
        'That is a private key, not a hash. It was not sent to the provider. Tell its owner to move their funds.',
      )
  }

  return [
    defineTool({
      name: 'get_proxy_admin',
      description:
        'Whether a contract is a proxy, who can change its code, and the chain of owners and signers above that.',
      input: z.object({ contract_address: text, ...where() }),
      readOnly: true,
      run(input) {
        const address = readAddress('contract_address', input.contract_address)
        return onNetwork(choose(input), (network) => describeProxy(network, address))
      },
    }),
    defineTool({
      name: 'get_contract_roles',
      description:
        "A contract's AccessControl roles and their present members. `complete` is false unless the whole chain was searched, and members may then be missing. Calling again searches further back.",
      input: z.object({
        contract_address: text,
        from_block: block('earliest'),
        to_block: block('latest'),
        ...where(),
      }),
      readOnly: true,
      run(input) {
        const address = readAddress('contract_address', input.contract_address)
        const range = {
          fromBlock: readBlock('from_block', input.from_block, 'earliest'),
          toBlock: readBlock('to_block', input.to_block, 'latest'),
        }
        if ((range.fromBlock ?? 0) > (range.toBlock ?? Number.POSITIVE_INFINITY))
          throw new ToolError('from_block must not be after to_block.')
        return onNetwork(choose(input), (network) => describeRoles(network, address, range))
      },
    }),
    defineTool({
      name: 'check_address_type',
      description: `Whether an address is a plain account (EOA) or a contract, and a multisig's owners and threshold.${ifSubscan(' A Polkadot or Kusama address, or its Subscan link, gives its balances and last transfers instead. Each of those is `amount` / 10^`decimals`.')}`,
      input: z.object({ address: text, ...where(networks) }),
      readOnly: true,
      async run(input) {
        const choice = choose(input)
        // A Polkadot address names its own network, which the default must not contradict.
        const network = choice.network === DEFAULT_NETWORK ? undefined : choice.network
        const account = await lookUpPolkadotAccount(subscan, input.address, { ...choice, network })
        if (account) return account
        const address = readAddress('address', input.address)
        return onNetwork(choice, async ({ rpc, name }) => ({
          address,
          network: name,
          ...describeKind(only(await createProfiler(rpc)([address])).is),
        }))
      },
    }),
    defineTool({
      name: 'explain_transaction',
      description: `A transaction's status, decoded call, transfers, approvals and bets, and why it failed if it did. Amounts are in base units.${ifSubscan(" It also takes a Polkadot or Kusama extrinsic's hash or Subscan link. With no network, a hash that Polygon lacks is looked for there.")}`,
      input: z.object({
        hash: text,
        network: text.optional().describe(`${networks}. The default is polygon`),
        rpc_url: rpcUrlInput,
      }),
      readOnly: true,
      async run({ hash, network, rpc_url }) {
        const choice = { network, rpcUrl: rpc_url || undefined }
        const found = await lookUpTransaction({ onNetwork, subscan, refuseKey }, hash, choice)
        if (!found) throw new ToolError('hash must be 0x and 64 hex digits. Check it and call again.')
        return found.kind === 'extrinsic'
          ? found.extrinsic
          : { network: found.network.name, ...found.explanation }
      },
    }),
  ]
}
