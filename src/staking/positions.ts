import { desc } from 'drizzle-orm'
import type { Address } from 'viem'
import { rpcFor } from '../chain/other-networks.js'
import { GENESIS_VAULT, isRegisteredVault, readVault } from '../chain/stakewise.js'
import type { Staker } from '../clients/stakewise.js'
import { transactions } from '../db/schema/wallets.js'
import { ETHEREUM } from '../domain/networks.js'
import { ofSameSender } from '../wallet/transaction-rows.js'
import type { StakingDeps } from './deps.js'

/** No vault pays out sooner after a request to leave. */
export const CLAIM_DELAY_HOURS = 15

/** Each vault and each request costs calls to Ethereum, and lines in a message. */
const MOST_VAULTS = 4
const MOST_EXITS = 4

export interface Exit {
  ticket: bigint
  /** Unix seconds. */
  timestamp: bigint
  /** The amount that the player asked to take out, as the subgraph reports it. */
  amount: bigint
  /** Set once some of it can be collected. */
  ready: { index: bigint; worth: bigint } | undefined
}

/** One wallet's stake in one vault. Amounts are in wei. */
export interface Position {
  vault: Address
  shares: bigint
  worth: bigint
  /** It has minted osETH against the stake, and can leave only with the part that does not back that. */
  hasDebt: boolean
  earned: bigint | undefined
  /** Oldest first. Undefined if the subgraph gave no answer. */
  exits: Exit[] | undefined
}

/** The vault must be one that the registry knows. `staker` is what the subgraph said, if it answered. */
export async function readPosition(
  deps: StakingDeps,
  owner: Address,
  vault: Address,
  staker: Staker | undefined,
): Promise<Position> {
  const rpc = rpcFor(deps, ETHEREUM)
  const requests = staker?.exitRequests.filter((each) => each.vault === vault).slice(0, MOST_EXITS)
  const [shares, debt, exits] = await Promise.all([
    readVault(rpc, vault, 'getShares', [owner]),
    readVault(rpc, vault, 'osTokenPositions', [owner]),
    requests && Promise.all(requests.map((request) => readExit(deps, owner, request))),
  ])
  return {
    vault,
    shares,
    worth: shares && (await readVault(rpc, vault, 'convertToAssets', [shares])),
    hasDebt: debt > 0n,
    earned: staker?.allocators.find((each) => each.vault === vault)?.totalEarnedAssets,
    exits: exits?.filter((exit) => exit !== undefined),
  }
}

/** Undefined for one that has been collected, which the subgraph may not know yet. */
async function readExit(
  deps: StakingDeps,
  owner: Address,
  { vault, positionTicket: ticket, timestamp, totalAssets: amount }: Staker['exitRequests'][number],
): Promise<Exit | undefined> {
  const rpc = rpcFor(deps, ETHEREUM)
  const waiting = { ticket, timestamp, amount, ready: undefined }
  const index = await readVault(rpc, vault, 'getExitQueueIndex', [ticket])
  if (index < 0n || deps.now() / 1000 < Number(timestamp) + CLAIM_DELAY_HOURS * 3_600) return waiting
  const [left, , worth] = await readVault(rpc, vault, 'calculateExitedAssets', [
    owner,
    ticket,
    timestamp,
    index,
  ])
  if (worth > 0n) return { ...waiting, ready: { index, worth } }
  return left > 0n ? waiting : undefined
}

/** `more` is how many vaults were left out. Throws ServiceError if the subgraph gives no answer. */
export async function listPositions(
  deps: StakingDeps,
  owner: Address,
): Promise<{ positions: Position[]; more: number }> {
  const staker = await deps.stakewise.readStaker(owner)
  const largestFirst = staker.allocators
    .filter(({ assets }) => assets > 0n)
    .toSorted((a, b) => Number(b.assets - a.assets))
  const indexed = [...staker.exitRequests, ...largestFirst].map(({ vault }) => vault)
  // The subgraph can lag, so it alone must not say that nothing is staked.
  const vaults = [...new Set([...indexed, ...(await listVaultsUsed(deps, owner))])]
  const positions = await Promise.all(
    [...new Set([...vaults.slice(0, MOST_VAULTS), GENESIS_VAULT])].map(async (vault) =>
      (await isRegisteredVault(rpcFor(deps, ETHEREUM), vault))
        ? [await readPosition(deps, owner, vault, staker)]
        : [],
    ),
  )
  return {
    positions: positions.flat().filter(({ shares, exits }) => shares > 0n || exits?.length),
    more: vaults.slice(MOST_VAULTS).filter((vault) => vault !== GENESIS_VAULT).length,
  }
}

/** Where the wallet has lately staked through this bot. */
async function listVaultsUsed({ db }: StakingDeps, owner: Address): Promise<Address[]> {
  const rows = await db
    .select({ call: transactions.call })
    .from(transactions)
    .where(ofSameSender({ chainId: ETHEREUM.chainId, sender: owner }))
    .orderBy(desc(transactions.id))
    .limit(MOST_VAULTS)
  return rows.flatMap(({ call }) => (call.kind === 'stake' ? call.vault : []))
}
