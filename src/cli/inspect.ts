import { SetupError } from '../domain/setup-error.js'
import {
  buildOutline,
  type Inspected,
  inspectAddress,
  type OutlineRow,
  splitDelay,
} from '../inspect/inspection.js'
import { lookUpPolkadotAccount } from '../inspect/look-ups.js'
import type { ProxyFacts } from '../inspect/proxies.js'
import { parseAddress } from '../inspect/references.js'
import type { RoleScan } from '../inspect/role-logs.js'
import type { Roles } from '../inspect/roles.js'
import { type NetworkOptions, openReaders, print } from './network.js'
import { accountLines } from './polkadot.js'

const DEFAULT_SCAN_BLOCKS = 200_000

interface InspectOptions extends NetworkOptions {
  fromBlock?: string
  toBlock?: string
  roles: boolean
}

const PROXIES: Record<ProxyFacts['type'], string> = {
  transparent: 'Transparent proxy',
  uups: 'UUPS proxy',
  eip1967: 'EIP-1967 proxy with no admin in its slot',
  beacon: 'Beacon proxy',
  matic: 'Matic proxy',
  zeppelinos: 'ZeppelinOS proxy',
  clone: 'Minimal proxy, which cannot be upgraded',
}

const ENDS: Record<Exclude<OutlineRow['account'], Inspected>, string> = {
  loop: 'loops back to an address above',
  repeat: 'shown above',
  unfollowed: 'not followed: the chain of control is too large',
}

export async function inspect(target: string, options: InspectOptions): Promise<void> {
  const { onNetwork, subscan } = openReaders()
  const account = await lookUpPolkadotAccount(subscan, target, options)
  if (account) return print(options, account, accountLines(account))

  const address = parseAddress(target)
  if (!address) throw new SetupError('Give an address: 0x and 40 hex digits, with a valid checksum')
  const fromBlock = parseBlock('--from-block', options.fromBlock)
  const toBlock = parseBlock('--to-block', options.toBlock)
  if (toBlock !== undefined && (fromBlock ?? 0) > toBlock)
    throw new SetupError('--from-block must not be after --to-block')

  const choice = { network: options.network ?? 'polygon', rpcUrl: options.rpcUrl }
  await onNetwork(choice, async ({ name, chainId, rpc, roleSources }) => {
    const scan: RoleScan = {
      ...roleSources,
      fromBlock,
      toBlock,
      maxBlocks: fromBlock === undefined ? DEFAULT_SCAN_BLOCKS : Number.POSITIVE_INFINITY,
      onProgress: ({ address, done, total }) =>
        console.error(`Reading role events of ${address}: ${done} of ${total} blocks`),
    }
    const inspection = await inspectAddress(rpc, address, options.roles ? scan : undefined)
    print(options, { network: name, chainId, ...inspection }, [
      `Network: ${name}`,
      ...buildOutline(inspection).flatMap(rowLines),
      ...inspection.accounts.flatMap((each) => (each.roles ? roleLines(each.address, each.roles) : [])),
      ...(options.roles ? [] : ['Roles were not read, so their holders are left out.']),
    ])
  })
}

function parseBlock(flag: string, value: string | undefined): number | undefined {
  if (value === undefined) return undefined
  if (!/^\d{1,15}$/.test(value)) throw new SetupError(`${flag} must be a block number`)
  return Number(value)
}

function rowLines({ depth, address, via, account }: OutlineRow): string[] {
  const indent = '  '.repeat(depth)
  const label = via ? `${via.roles?.join(', ') ?? via.relation.replace('-', ' ')} ` : ''
  if (typeof account === 'string') return [`${indent}${label}${address}: ${ENDS[account]}`]
  const { proxy, renounced } = account
  return [
    `${label}${address}: ${kindLine(account)}`,
    proxy && `  ${PROXIES[proxy.type]}, implementation ${proxy.implementation ?? 'unknown'}`,
    renounced && '  Its owner is the zero address',
  ].flatMap((line) => (line ? indent + line : []))
}

function kindLine(account: Inspected): string {
  switch (account.kind) {
    case 'account':
      return 'plain account'
    case 'delegated':
      return `account delegated (EIP-7702) to ${account.delegate}`
    case 'safe':
    case 'multisig': {
      const wallet = account.kind === 'safe' ? 'Safe' : 'MultiSigWallet'
      const modules = account.kind === 'safe' && account.modules.length > 0
      return `answers like a ${wallet}, ${account.threshold} of ${account.owners.length} owners must sign${modules ? ', but its modules need no signatures' : ''}`
    }
    case 'token':
      return `token that calls itself ${JSON.stringify(account.name ?? '')} (${JSON.stringify(account.symbol ?? '')}), ${account.decimals} decimals`
    case 'contract': {
      if (account.timelockSeconds === undefined) return 'contract'
      const { count, unit } = splitDelay(account.timelockSeconds)
      return `timelock, delay ${count} ${unit}${count === 1 ? '' : 's'}`
    }
  }
}

function roleLines(address: string, { list, coverage, truncated }: Roles): string[] {
  const covered = coverage.ranges.map(({ from, to }) => `${from} to ${to}`).join(', ') || 'none'
  const notes = [
    !coverage.complete &&
      `Partial: members may be missing. Blocks covered: ${covered}. The newest block is ${coverage.head}.`,
    coverage.failed.includes('etherscan') && 'Etherscan failed or refused. Check ETHERSCAN_API_KEY.',
    coverage.failed.includes('rpc') && 'The RPC provider stopped serving logs.',
    truncated && 'There are more roles or members than were checked.',
  ]
  return [
    '',
    `Roles of ${address}`,
    ...list.flatMap(({ id, name, admin, members }) => [
      `  ${name ?? id}, granted by ${admin?.name ?? admin?.id ?? 'an unknown role'}`,
      ...(members.length > 0 ? members : ['no members found']).map((member) => `    ${member}`),
    ]),
    ...(list.length > 0 ? [] : ['  None found']),
    ...notes.flatMap((note) => (note ? `  ${note}` : [])),
  ]
}
