import type { Address } from 'viem'
import { type Rpcs, readAssetBalance, rpcFor } from '../../chain/other-networks.js'
import { unlessOutage } from '../../chain/rpc.js'
import { SUBSCAN_EVM_NETWORKS } from '../../clients/subscan/chains.js'
import type { Subscan, SubscanBalance } from '../../clients/subscan/subscan.js'
import { waitAtMost } from '../../domain/deadline.js'
import { ASSETS, type Holding, OTHER_NETWORKS, type OtherNetwork, typedUnit } from '../../domain/networks.js'
import { unlessDown } from '../../domain/service-error.js'

/** One slow network must not keep the player from seeing the others. */
const ANSWER_WITHIN_MS = 7_000

export interface Findings {
  /** Where the bot can send from. `unread` has what the network gave no answer for, which may be there or not. */
  networks: { network: OtherNetwork; held: (Holding & { amount: bigint })[]; unread: Holding[] }[]
  /** Where it can only look. `held` is undefined if there was no answer. */
  onSubscan: { title: string; held: SubscanBalance[] | undefined }[]
  notSetUp: OtherNetwork[]
}

/** Looks at an address on every other network that is set up. */
export async function findMoney(
  deps: Rpcs & { subscan: Subscan | undefined },
  address: Address,
): Promise<Findings> {
  const { otherRpcs, subscan } = deps
  const all = Object.values(OTHER_NETWORKS)
  const [networks, onSubscan] = await Promise.all([
    Promise.all(all.filter(({ id }) => otherRpcs[id]).map((network) => readNetwork(deps, network, address))),
    subscan ? readSubscan(subscan, address) : [],
  ])
  return { networks, onSubscan, notSetUp: all.filter(({ id }) => !otherRpcs[id]) }
}

async function readNetwork(
  deps: Rpcs,
  network: OtherNetwork,
  address: Address,
): Promise<Findings['networks'][number]> {
  const rpc = rpcFor(deps, network)
  const balances = await Promise.all(
    ASSETS.map(async (asset) => {
      const holding = { network: network.id, asset }
      const reading = readAssetBalance(rpc, holding, address).catch(unlessOutage)
      return { ...holding, amount: await waitAtMost(ANSWER_WITHIN_MS, reading) }
    }),
  )
  return {
    network,
    held: balances.flatMap(({ amount = 0n, ...holding }) =>
      amount >= typedUnit(holding) ? { ...holding, amount } : [],
    ),
    unread: balances.filter(({ amount }) => amount === undefined),
  }
}

function readSubscan(subscan: Subscan, address: Address): Promise<Findings['onSubscan']> {
  return Promise.all(
    SUBSCAN_EVM_NETWORKS.map(async ({ id, title }) => {
      const reading = subscan.readBalances(id, address).catch(unlessDown)
      return { title, held: await waitAtMost(ANSWER_WITHIN_MS, reading) }
    }),
  )
}

/** With six decimals. Less than this may cost more to move than it is worth, and anybody can send some. */
const WORTH_MOVING = { token: 5_000_000n, coin: 5_000n }

/** A network that gives no answer bars nothing, since a provider's key may never serve it. */
export async function holdsMoneyElsewhere(deps: Rpcs, address: Address): Promise<boolean> {
  const { networks } = await findMoney({ ...deps, subscan: undefined }, address)
  return networks
    .flatMap(({ held }) => held)
    .some(
      (holding) =>
        holding.amount >= WORTH_MOVING[holding.asset === 'coin' ? 'coin' : 'token'] * typedUnit(holding),
    )
}
