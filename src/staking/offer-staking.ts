import type { Address } from 'viem'
import { readAssetBalance, rpcFor } from '../chain/other-networks.js'
import { isRegisteredVault, readVault } from '../chain/stakewise.js'
import { max, type Stake, toWholeUnits, WEI_PER_UNIT } from '../domain/amount.js'
import { ETHER, ETHEREUM } from '../domain/networks.js'
import { type Harvest, isHarvestProven } from '../domain/staking.js'
import type { Owner } from '../players/wallet-lock.js'
import { gasFor } from '../wallet/gas.js'
import { type NoOffer, type Offered, offerCall } from '../wallet/offer-call.js'
import type { StakingDeps } from './deps.js'
import { readPosition } from './positions.js'

/** Staking everything leaves this many of its fees, to pay for leaving and collecting as well. */
const FEES_KEPT = 3n

export type StakingRequest = { vault: Address } & (
  | { kind: 'stake' | 'unstake'; typed: Stake }
  | { kind: 'collect-stake' }
)

export type NoStaking =
  | NoOffer
  | { kind: 'unknown-vault' | 'bad-proof' | 'nothing-ready' | 'has-debt' }
  | { kind: 'too-little-eth' | 'too-little-staked'; available: bigint }

/** A card for the player's own wallet. `typed` has six decimals. */
export async function offerStaking(
  deps: StakingDeps,
  owner: Owner,
  request: StakingRequest,
): Promise<Offered | NoStaking> {
  const { vault } = request
  if (!(await isRegisteredVault(rpcFor(deps, ETHEREUM), vault))) return { kind: 'unknown-vault' }
  if (request.kind === 'collect-stake') return offerCollecting(deps, owner, vault)
  return (request.kind === 'stake' ? offerStake : offerLeaving)(deps, owner, vault, request.typed)
}

/** Null if the vault needs none, and undefined if it does and the subgraph's is missing or false. */
async function loadHarvest(deps: StakingDeps, vault: Address): Promise<Harvest | null | undefined> {
  if (!(await readVault(rpcFor(deps, ETHEREUM), vault, 'isStateUpdateRequired', []))) return null
  const harvest = (await deps.stakewise.readVault(vault))?.harvest
  return harvest && isHarvestProven(vault, harvest) ? harvest : undefined
}

async function offerStake(
  deps: StakingDeps,
  owner: Owner,
  vault: Address,
  typed: Stake,
): Promise<Offered | NoStaking> {
  const balance = await readAssetBalance(rpcFor(deps, ETHEREUM), ETHER, owner.address)
  const wanted = typed === 'max' ? WEI_PER_UNIT : typed * WEI_PER_UNIT
  if (wanted > balance) return { kind: 'too-little-eth', available: balance }
  const harvest = await loadHarvest(deps, vault)
  if (harvest === undefined) return { kind: 'bad-proof' }
  const call = { kind: 'stake', vault, receiver: owner.address, amount: wanted, harvest } as const
  if (typed !== 'max') return offerCall(deps, owner, call)
  const gas = await gasFor(deps, owner, call)
  if (!('cost' in gas)) return gas
  const spare = max(balance - gas.cost * FEES_KEPT, 0n)
  const amount = toWholeUnits(spare)
  return amount === 0n
    ? { kind: 'too-little-eth', available: balance }
    : offerCall(deps, owner, { ...call, amount })
}

async function offerLeaving(
  deps: StakingDeps,
  owner: Owner,
  vault: Address,
  typed: Stake,
): Promise<Offered | NoStaking> {
  const position = await readPosition(deps, owner.address, vault, undefined)
  const worth = typed === 'max' ? position.worth : typed * WEI_PER_UNIT
  if (worth === 0n || worth > position.worth) return { kind: 'too-little-staked', available: position.worth }
  const shares = (position.shares * worth) / position.worth
  const call = { kind: 'unstake', vault, receiver: owner.address, shares, worth, harvest: null } as const
  // Most vaults let anyone leave without a harvest, so leaving then needs nothing of the subgraph.
  let offer = await offerCall(deps, owner, call)
  if (offer.kind !== 'would-revert') return offer
  const harvest = await loadHarvest(deps, vault)
  if (harvest === undefined) return { kind: 'bad-proof' }
  if (harvest) offer = await offerCall(deps, owner, { ...call, harvest })
  return offer.kind === 'would-revert' && position.hasDebt ? { kind: 'has-debt' } : offer
}

/** For the oldest request of which something is ready. */
async function offerCollecting(
  deps: StakingDeps,
  owner: Owner,
  vault: Address,
): Promise<Offered | NoStaking> {
  const receiver = owner.address
  const { exits } = await readPosition(deps, receiver, vault, await deps.stakewise.readStaker(receiver))
  const exit = exits?.find(({ ready }) => ready)
  if (!exit?.ready) return { kind: 'nothing-ready' }
  const { ticket, timestamp, ready } = exit
  return offerCall(deps, owner, { kind: 'collect-stake', vault, receiver, ticket, timestamp, ...ready })
}
