import { type Address, zeroAddress } from 'viem'
import type { Rpc } from '../chain/rpc.js'
import { createProfiler, type Profile, type ProxyFacts } from './proxies.js'
import type { RoleScan } from './role-logs.js'
import { type Roles, readRoles } from './roles.js'
import type { AddressKind } from './traits.js'

const MAX_DEPTH = 8
const MAX_ADDRESSES = 40

/** Roles whose members can change a contract's code or its other roles, or start a timelock's clock. */
const RULING_ROLE = /^(DEFAULT_ADMIN|TIMELOCK_ADMIN|ADMIN|UPGRADER|PROPOSER)_ROLE$/

export interface Controller {
  relation: 'proxy-admin' | 'beacon' | 'owner' | 'admin' | 'signer' | 'module' | 'role'
  address: Address
  /** For `role`: the names of the ruling roles that it holds. */
  roles?: string[]
}

export type Inspected = AddressKind & {
  address: Address
  proxy: ProxyFacts | undefined
  timelockSeconds: bigint | undefined
  /** `owner()` is the zero address. A proxy's admin may still change the code. */
  renounced: boolean
  roles: Roles | undefined
  controllers: Controller[]
}

export interface Inspection {
  address: Address
  /** The address and everything that controls it, nearest first, each once. */
  accounts: Inspected[]
  /** Some controllers were too many or too far to follow. */
  truncated: boolean
}

/** Follows control outward a level at a time. Without `scan`, roles are neither read nor followed. */
export async function inspectAddress(rpc: Rpc, address: Address, scan?: RoleScan): Promise<Inspection> {
  const profile = createProfiler(rpc)
  const accounts = new Map<Address, Inspected>()
  let waiting = [address]
  for (let depth = 0; depth <= MAX_DEPTH && waiting.length > 0 && accounts.size < MAX_ADDRESSES; depth++) {
    for (const found of await profile(waiting.slice(0, MAX_ADDRESSES - accounts.size))) {
      const roles = scan && found.hasRoles ? await readRoles(rpc, found.address, scan) : undefined
      accounts.set(found.address, {
        address: found.address,
        ...found.is,
        proxy: found.proxy,
        timelockSeconds: found.timelockSeconds,
        renounced: found.owner === zeroAddress,
        roles,
        controllers: listControllers(found, roles),
      })
    }
    const named = [...accounts.values()].flatMap(({ controllers }) => controllers.map((each) => each.address))
    waiting = [...new Set(named)].filter((each) => !accounts.has(each))
  }
  return { address, accounts: [...accounts.values()], truncated: waiting.length > 0 }
}

function listControllers(
  { is, proxy, owner, timelockAdmin }: Profile,
  roles: Roles | undefined,
): Controller[] {
  const as = (relation: Controller['relation'], ...addresses: (Address | undefined)[]): Controller[] =>
    addresses.flatMap((address) => (address ? { relation, address } : []))
  const ruling = roles?.list.filter(({ name }) => RULING_ROLE.test(name ?? '')) ?? []
  const holders = [...new Set(ruling.flatMap(({ members }) => members))].map(
    (address): Controller => ({
      relation: 'role',
      address,
      roles: ruling.flatMap(({ name, members }) => (name && members.includes(address) ? name : [])),
    }),
  )
  return [
    ...as('proxy-admin', proxy?.admin),
    ...as('beacon', proxy?.beacon),
    ...as('owner', owner),
    ...as('admin', timelockAdmin),
    ...as('signer', ...('owners' in is ? is.owners : [])),
    ...as('module', ...('modules' in is ? is.modules : [])),
    ...holders,
  ].filter(({ address }) => address !== zeroAddress)
}

export interface OutlineRow {
  depth: number
  address: Address
  /** Absent on the first row. */
  via: Controller | undefined
  /** `loop` leads back to something that it controls, and `repeat` was shown on an earlier branch. */
  account: Inspected | 'loop' | 'repeat' | 'unfollowed'
}

/** The chain of control as a tree, in reading order. */
export function buildOutline(inspection: Inspection): OutlineRow[] {
  const shown = new Set<Address>()
  function rows(address: Address, via: Controller | undefined, path: readonly Address[]): OutlineRow[] {
    const row = { depth: path.length, address, via }
    const account = inspection.accounts.find((each) => each.address === address)
    if (!account) return [{ ...row, account: 'unfollowed' }]
    if (shown.has(address)) return [{ ...row, account: path.includes(address) ? 'loop' : 'repeat' }]
    shown.add(address)
    const below = account.controllers.flatMap((each) => rows(each.address, each, [...path, address]))
    return [{ ...row, account }, ...below]
  }
  return rows(inspection.address, undefined, [])
}

/** In the largest unit that divides it. */
export function splitDelay(seconds: bigint): { count: number; unit: 'day' | 'hour' | 'minute' | 'second' } {
  const units = [
    ['day', 86_400n],
    ['hour', 3_600n],
    ['minute', 60n],
  ] as const
  const [unit, length] = units.find(([, each]) => seconds > 0n && seconds % each === 0n) ?? ['second', 1n]
  return { count: Number(seconds / length), unit }
}
