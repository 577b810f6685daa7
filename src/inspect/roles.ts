import {
  type Address,
  concat,
  type Hex,
  keccak256,
  numberToHex,
  pad,
  stringToHex,
  toFunctionSelector,
  zeroHash,
} from 'viem'
import type { Rpc } from '../chain/rpc.js'
import { addressIn, probe, wordIn } from './probe.js'
import type { RoleEvent } from './role-cache.js'
import { type Coverage, type RoleScan, readRoleLogs } from './role-logs.js'

const MAX_ROLES = 64
const MAX_CANDIDATES = 600
const MAX_LISTED = 25
const CALLS_A_PROBE = 100

const NAMES: ReadonlyMap<Hex, string> = new Map([
  [zeroHash, 'DEFAULT_ADMIN_ROLE'],
  ...'ADMIN TIMELOCK_ADMIN PROPOSER EXECUTOR CANCELLER UPGRADER MINTER BURNER PAUSER DEPOSITOR PREDICATE OPERATOR MANAGER GUARDIAN ORACLE'
    .split(' ')
    .map((name): [Hex, string] => [keccak256(stringToHex(`${name}_ROLE`)), `${name}_ROLE`]),
])

export interface RoleName {
  id: Hex
  name: string | undefined
}

export interface Role extends RoleName {
  /** The role that grants and revokes this one. */
  admin: RoleName | undefined
  members: Address[]
  /** How often it was granted and revoked in the blocks that were covered. */
  grants: number
  revocations: number
}

export interface Roles {
  list: Role[]
  coverage: Coverage
  /** There were more roles or members than one answer checks. */
  truncated: boolean
}

interface Grant {
  role: Hex
  account: Address
}

const named = (id: Hex): RoleName => ({ id, name: NAMES.get(id) })

const call = (signature: string, ...args: Hex[]): Hex =>
  concat([toFunctionSelector(signature), ...args.map((arg) => pad(arg))])

/** Events and the contract's own lists suggest members. Only `hasRole` makes one. */
export async function readRoles(rpc: Rpc, address: Address, scan: RoleScan): Promise<Roles> {
  const { events, coverage } = await readRoleLogs(rpc, address, scan)
  const seen = new Set(events.map(({ role }) => role))
  const allIds = [...new Set([...NAMES.keys(), ...seen])]
  const ids = allIds.slice(0, MAX_ROLES)

  async function ask(calls: readonly Hex[]): Promise<Hex[]> {
    if (calls.length === 0) return []
    const questions = calls.slice(0, CALLS_A_PROBE).map((data) => ({ data, maxBytes: 32n }))
    const [finding] = await probe(rpc, [address], questions)
    return [...(finding?.answers ?? []), ...(await ask(calls.slice(CALLS_A_PROBE)))]
  }

  const facts = await ask([
    ...ids.map((id) => call('getRoleAdmin(bytes32)', id)),
    ...ids.map((id) => call('getRoleMemberCount(bytes32)', id)),
  ])
  const counts = ids.map((_, index) => Number(wordIn(facts[ids.length + index]) ?? 0n))
  const places = ids.flatMap((role, index) =>
    Array.from({ length: Math.min(counts[index] ?? 0, MAX_LISTED) }, (_, place) => ({ role, place })),
  )
  const holders = await ask(
    places.map(({ role, place }) => call('getRoleMember(bytes32,uint256)', role, numberToHex(place))),
  )
  const listed = places.flatMap(({ role }, index) => {
    const account = addressIn(holders[index])
    return account ? { role, account } : []
  })

  const suggested = [...listed, ...replay(events, coverage.complete)]
  const candidates = [...new Map(suggested.map((grant) => [grant.role + grant.account, grant])).values()]
  const checked = candidates.slice(0, MAX_CANDIDATES)
  const held = await ask(checked.map(({ role, account }) => call('hasRole(bytes32,address)', role, account)))
  const grants = checked.filter((_, index) => wordIn(held[index]) === 1n)

  const list = ids.map((id, index): Role => {
    const admin = facts[index]
    const count = (wanted: RoleEvent['change']): number =>
      events.filter(({ role, change }) => role === id && change === wanted).length
    return {
      ...named(id),
      admin: admin && wordIn(admin) !== undefined ? named(admin) : undefined,
      members: grants.filter(({ role }) => role === id).map(({ account }) => account),
      grants: count('granted'),
      revocations: count('revoked'),
    }
  })
  return {
    list: list.filter(({ id, members }) => seen.has(id) || members.length > 0),
    coverage,
    truncated:
      allIds.length > ids.length ||
      candidates.length > checked.length ||
      counts.some((count) => count > MAX_LISTED),
  }
}

/** Who may hold each role. In a history with gaps a revocation proves nothing: the role may have come back. */
function replay(events: readonly RoleEvent[], complete: boolean): Grant[] {
  const grants = new Map<string, Grant>()
  for (const { change, role, account } of events) {
    if (!account) continue
    if (change === 'revoked' && complete) grants.delete(role + account)
    else grants.set(role + account, { role, account })
  }
  return [...grants.values()]
}
