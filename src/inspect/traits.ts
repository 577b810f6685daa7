import {
  type Address,
  concat,
  decodeAbiParameters,
  type Hex,
  hexToString,
  pad,
  size,
  toFunctionSelector,
  zeroHash,
} from 'viem'
import type { Rpc } from '../chain/rpc.js'
import { foreignText } from '../domain/foreign-text.js'
import { addressIn, type Finding, probe, type Question, wordIn } from './probe.js'
import { SLOTS } from './slots.js'

const MAX_OWNERS = 100
const MAX_MODULES = 20
const MAX_NAME = 40

/** One byte more than a word, so that a longer reply is not taken for one. */
const WORD = 33

const question = (signature: string, maxBytes: number = WORD, ...args: Hex[]): Question => ({
  data: concat([toFunctionSelector(signature), ...args]),
  maxBytes: BigInt(maxBytes),
})

const QUESTIONS = {
  nonsense: question('sidelineAsksForNoSuchFunction()'),
  owner: question('owner()'),
  implementation: question('implementation()'),
  proxiableUuid: question('proxiableUUID()'),
  owners: question('getOwners()', (2 + MAX_OWNERS) * 32),
  threshold: question('getThreshold()'),
  required: question('required()'),
  version: question('VERSION()', 128),
  modules: question(
    'getModulesPaginated(address,uint256)',
    (3 + MAX_MODULES) * 32,
    pad('0x01'),
    pad(`0x${MAX_MODULES.toString(16)}`),
  ),
  name: question('name()', 320),
  symbol: question('symbol()', 320),
  decimals: question('decimals()'),
  totalSupply: question('totalSupply()'),
  roleAdmin: question('getRoleAdmin(bytes32)', WORD, zeroHash),
  hasRole: question('hasRole(bytes32,address)', WORD, zeroHash, zeroHash),
  minDelay: question('getMinDelay()'),
  delay: question('delay()'),
  admin: question('admin()'),
} satisfies Record<string, Question>

type Answers = Partial<Record<keyof typeof QUESTIONS, Hex>>

export interface Token {
  name: string | undefined
  symbol: string | undefined
  decimals: number
}

/** Any contract can imitate a wallet or a token. These say what an address answers like. */
export type AddressKind =
  | { kind: 'account' }
  | { kind: 'delegated'; delegate: Address }
  | { kind: 'safe'; threshold: number; owners: Address[]; modules: Address[]; version: string | undefined }
  | { kind: 'multisig'; threshold: number; owners: Address[] }
  | ({ kind: 'token' } & Token)
  | { kind: 'contract' }

/** What an address says of itself. Calls pass through a proxy, so they describe the code behind it. */
export interface Traits extends Omit<Finding, 'answers'> {
  is: AddressKind
  owner: Address | undefined
  /** As a beacon would give it. */
  implementation: Address | undefined
  uups: boolean
  hasRoles: boolean
  timelockSeconds: bigint | undefined
  /** Of a timelock in Compound's style, which has no roles. */
  timelockAdmin: Address | undefined
}

export async function readTraits(rpc: Rpc, addresses: readonly Address[]): Promise<Traits[]> {
  return (await probe(rpc, addresses, Object.values(QUESTIONS))).map(decodeTraits)
}

/** One request, and no chain of control. Throws in an outage. */
export async function detectKind(rpc: Rpc, address: Address): Promise<AddressKind> {
  const [traits] = await readTraits(rpc, [address])
  if (!traits) throw new Error('The probe skipped an address')
  return traits.is
}

function decodeTraits({ answers, ...code }: Finding): Traits {
  const given: Answers = Object.fromEntries(Object.keys(QUESTIONS).map((name, at) => [name, answers[at]]))
  const delegate = /^0xef0100([0-9a-f]{40})$/.exec(code.codeHead)?.[1]
  // A delegated account obeys its key whatever it answers, and a contract that answers everything says nothing.
  const said: Answers = delegate || given.nonsense !== '0x' ? {} : given
  const hasRoles = wordIn(said.roleAdmin) !== undefined && wordIn(said.hasRole) !== undefined
  const timelockAdmin = wordIn(said.delay) === undefined ? undefined : addressIn(said.admin)
  return {
    ...code,
    is: code.codeSize === 0n ? { kind: 'account' } : kindFrom(said, delegate),
    owner: addressIn(said.owner),
    implementation: addressIn(said.implementation),
    uups: said.proxiableUuid === SLOTS.implementation,
    hasRoles,
    timelockSeconds: hasRoles ? wordIn(said.minDelay) : timelockAdmin && wordIn(said.delay),
    timelockAdmin,
  }
}

function kindFrom(said: Answers, delegation: string | undefined): AddressKind {
  const delegate = delegation && addressIn(pad(`0x${delegation}`))
  if (delegate) return { kind: 'delegated', delegate }
  const owners = addressesIn(said.owners)
  const quorum = (answer: Hex | undefined): number => {
    const count = Number(wordIn(answer) ?? 0n)
    return count <= owners.length ? count : 0
  }
  if (quorum(said.threshold) > 0) {
    const modules = addressesIn(said.modules)
    return { kind: 'safe', threshold: quorum(said.threshold), owners, modules, version: textIn(said.version) }
  }
  if (quorum(said.required) > 0) return { kind: 'multisig', threshold: quorum(said.required), owners }
  const decimals = wordIn(said.decimals)
  if (decimals === undefined || decimals > 255n || wordIn(said.totalSupply) === undefined)
    return { kind: 'contract' }
  return { kind: 'token', name: textIn(said.name), symbol: textIn(said.symbol), decimals: Number(decimals) }
}

function addressesIn(answer: Hex = '0x'): Address[] {
  try {
    return [...decodeAbiParameters([{ type: 'address[]' }], answer)[0]]
  } catch {
    return []
  }
}

/** Old tokens return a bytes32. A string is read by position, because the probe may have cut it short. */
function textIn(answer: Hex = '0x'): string | undefined {
  const length = wordIn(`0x${answer.slice(66, 130)}`) ?? 0n
  const text = size(answer) === 32 ? answer.slice(2) : answer.slice(130, 130 + Number(length) * 2)
  return foreignText(hexToString(`0x${text}`), MAX_NAME) || undefined
}
