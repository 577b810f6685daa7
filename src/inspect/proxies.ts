import { type Address, getAddress } from 'viem'
import { CASHOUT, CORE, LP, RELAYER, USDT } from '../chain/contracts.js'
import { type Rpc, RpcOutageError } from '../chain/rpc.js'
import { readSlots, type Slots } from './slots.js'
import { readTraits, type Traits } from './traits.js'

const CLONE = /^0x363d3d373d3d3d363d73([0-9a-f]{40})5af43d82803e903d91602b57fd5bf3/
const MASTER_COPY_SELECTOR = 'a619486e'
const MAX_SAFE_PROXY_BYTES = 256n

export interface ProxyFacts {
  /** `eip1967` has an implementation but neither an admin nor UUPS's mark. A `clone` can never change. */
  type: 'transparent' | 'uups' | 'eip1967' | 'beacon' | 'matic' | 'zeppelinos' | 'clone'
  /** Null when a beacon does not say. */
  implementation: Address | null
  admin?: Address | undefined
  beacon?: Address
}

export interface Profile extends Traits {
  proxy: ProxyFacts | undefined
}

/** Reads what addresses are and which are proxies. It asks about each address once, so use it for one answer. */
export function createProfiler(rpc: Rpc): (addresses: readonly Address[]) => Promise<Profile[]> {
  const known = new Map<Address, Traits>()
  async function learn(addresses: readonly Address[]): Promise<Traits[]> {
    const missing = [...new Set(addresses)].filter((address) => !known.has(address))
    for (const traits of await readTraits(rpc, missing)) known.set(traits.address, traits)
    return addresses.flatMap((address) => known.get(address) ?? [])
  }

  return async (addresses) => {
    const all = await learn(addresses)
    const suspects = all.filter(mayUseSlots).map(({ address }) => address)
    const slots = await readSlots(rpc, suspects)
    await learn(
      [...slots.values()].flatMap(({ implementation, admin, beacon }) =>
        admin && implementation ? [] : (implementation ?? beacon ?? []),
      ),
    )
    return all.map((traits) => ({ ...traits, proxy: detectProxy(traits, slots.get(traits.address), known) }))
  }
}

/** A Safe's own small proxy keeps its singleton in slot 0, and only its owners can change that. */
function mayUseSlots({ is, delegates, codeSize, codeHead }: Traits): boolean {
  const safeProxy =
    is.kind === 'safe' && codeSize <= MAX_SAFE_PROXY_BYTES && codeHead.includes(MASTER_COPY_SELECTOR)
  return delegates && is.kind !== 'delegated' && !safeProxy && !CLONE.test(codeHead)
}

function detectProxy(
  { codeHead }: Traits,
  slots: Slots | undefined,
  known: ReadonlyMap<Address, Traits>,
): ProxyFacts | undefined {
  const original = CLONE.exec(codeHead)?.[1]
  if (original) return { type: 'clone', implementation: getAddress(`0x${original}`) }
  if (!slots) return undefined
  const { implementation, admin, beacon } = slots
  if (implementation && admin) return { type: 'transparent', implementation, admin }
  if (implementation) return { type: known.get(implementation)?.uups ? 'uups' : 'eip1967', implementation }
  if (beacon) return { type: 'beacon', implementation: known.get(beacon)?.implementation ?? null, beacon }
  if (slots.maticImplementation)
    return { type: 'matic', implementation: slots.maticImplementation, admin: slots.maticOwner }
  if (slots.zeppelinImplementation)
    return { type: 'zeppelinos', implementation: slots.zeppelinImplementation, admin: slots.zeppelinAdmin }
  return undefined
}

export type PinnedName = 'usdt' | 'lp' | 'core' | 'relayer'

export const PINNED: Readonly<Record<PinnedName, Address>> = {
  usdt: USDT,
  lp: LP,
  core: CORE,
  relayer: RELAYER,
}

/** The contracts whose code is watched: the pinned ones, and the one that a cash-out approves. */
const WATCHED: Readonly<Record<WatchedName, Address>> = { ...PINNED, cashout: CASHOUT }

export type WatchedName = PinnedName | 'cashout'

/** The code behind each watched contract, or null for one that is no proxy. Throws in an outage. */
export async function readImplementations(rpc: Rpc): Promise<Record<WatchedName, Address | null>> {
  const profiles = await createProfiler(rpc)(Object.values(WATCHED))
  const behind = (name: WatchedName): Address | null => {
    const profile = profiles.find(({ address }) => address === WATCHED[name])
    // These contracts exist, so a provider that sees none has lost its state.
    if (!profile?.codeSize) throw new RpcOutageError(`The provider has no code for ${name}`)
    return profile.proxy?.implementation ?? null
  }
  return {
    usdt: behind('usdt'),
    lp: behind('lp'),
    core: behind('core'),
    relayer: behind('relayer'),
    cashout: behind('cashout'),
  }
}
