import { buildSchema, graphql } from 'graphql'
import { Hono } from 'hono'
import {
  type Address,
  concat,
  encodeAbiParameters,
  encodeFunctionData,
  type Hex,
  keccak256,
  pad,
  parseAbi,
  parseAbiParameters,
  parseEther,
  parseEventLogs,
  type RpcLog,
  toHex,
} from 'viem'
import { OPERATOR } from '../chain/addresses.js'
import type { Rpc } from '../chain/anvil.js'
import type { Artifact } from '../chain/artifact.js'
import type { Network } from './network.js'

const REGISTRY: Address = '0x3a0008a588772446f6e656133c2d5029cc4fc20e'
const VAULT: Address = '0xac0f906e433d58fa868f936e8a43230473652885'

const abi = parseAbi([
  'function add(address vault)',
  'function requireHarvest(bytes32 root)',
  'function setDebt(address staker, uint128 debt)',
  'function releaseExits(uint256 percent)',
  'event Deposited(address indexed caller, address indexed receiver, uint256 assets, uint256 shares, address referrer)',
  'event ExitQueueEntered(address indexed owner, address indexed receiver, uint256 ticket, uint256 shares)',
  'event ExitedAssetsClaimed(address indexed receiver, uint256 ticket, uint256 newTicket, uint256 assets)',
])

const SCHEMA = `
  scalar Bytes
  scalar BigInt
  scalar BigDecimal
  type Vault { id: ID!, apy: BigDecimal!, rewardsRoot: Bytes, proofReward: BigInt, proofUnlockedMevReward: BigInt, proof: [String!] }
  type Allocator { vault: Vault!, address: Bytes!, assets: BigInt!, totalEarnedAssets: BigInt! }
  type ExitRequest { vault: Vault!, receiver: Bytes!, positionTicket: BigInt!, timestamp: BigInt!, totalAssets: BigInt!, isClaimed: Boolean! }
  input Allocator_filter { address: Bytes }
  input ExitRequest_filter { receiver: Bytes, isClaimed: Boolean }
  enum ExitRequest_orderBy { timestamp }
  type Query {
    vault(id: ID!): Vault
    allocators(first: Int, where: Allocator_filter): [Allocator!]!
    exitRequests(first: Int, orderBy: ExitRequest_orderBy, where: ExitRequest_filter): [ExitRequest!]!
  }`

const REWARD = parseEther('46')
const MEV_REWARD = parseEther('3')
const PROOF: Hex[] = [pad('0x01'), keccak256('0x02')]

const ROOT = PROOF.reduce(
  (node, sibling) => keccak256(concat([node, sibling].sort())),
  keccak256(
    keccak256(
      encodeAbiParameters(parseAbiParameters('address, int160, uint160'), [VAULT, REWARD, MEV_REWARD]),
    ),
  ),
)

export interface StakeWise {
  app: Hono
  /** While set, the subgraph answers 502. */
  down: boolean
  /** While set, the subgraph gives a reward that its proof is not for. */
  lying: boolean
  /** While set, the subgraph knows of no staker. */
  lagging: boolean
  /** The vault takes no deposit until somebody has brought it the proof. */
  requireHarvest(): Promise<unknown>
  setDebt(staker: Address, eth: string): Promise<unknown>
  /** Lets this share of what waits in the exit queue be collected, 15 hours after each request. */
  releaseExits(percent: number): Promise<unknown>
}

/** Places the registry, and the Genesis vault with some ETH for earnings. */
export async function placeStakeWise(rpc: Rpc, artifact: Artifact): Promise<void> {
  await rpc('anvil_setCode', [REGISTRY, artifact.VaultRegistry])
  await rpc('anvil_setCode', [VAULT, artifact.StakingVault])
  await rpc('anvil_setBalance', [VAULT, toHex(parseEther('100'))])
  const data = encodeFunctionData({ abi, functionName: 'add', args: [VAULT] })
  await rpc('eth_sendTransaction', [{ from: OPERATOR, to: REGISTRY, data }])
}

interface ExitRow {
  receiver: string
  positionTicket: bigint
  timestamp: bigint
  totalAssets: bigint
  isClaimed: boolean
}

/** What the subgraph knows, worked out from the vault's logs. */
async function readIndex({ rpc }: Network): Promise<{ staked: Map<string, bigint>; exits: ExitRow[] }> {
  const logs = await rpc<(RpcLog & { blockTimestamp: Hex })[]>('eth_getLogs', [
    { address: VAULT, fromBlock: '0x0' },
  ])
  const staked = new Map<string, bigint>()
  const exits: ExitRow[] = []
  for (const log of logs) {
    const [event] = parseEventLogs({ abi, logs: [log] })
    if (!event) continue
    const receiver = event.args.receiver.toLowerCase()
    const before = staked.get(receiver) ?? 0n
    if (event.eventName === 'Deposited') staked.set(receiver, before + event.args.assets)
    else if (event.eventName === 'ExitQueueEntered') {
      const totalAssets = (event.args.shares * 105n) / 100n
      staked.set(receiver, before > totalAssets ? before - totalAssets : 0n)
      exits.push({
        receiver,
        positionTicket: event.args.ticket,
        timestamp: BigInt(log.blockTimestamp),
        totalAssets,
        isClaimed: false,
      })
    } else {
      const { ticket, newTicket, assets } = event.args
      const exit = exits.find(({ positionTicket }) => positionTicket === ticket)
      if (!exit) continue
      if (newTicket > 0n)
        exits.push({ ...exit, positionTicket: newTicket, totalAssets: exit.totalAssets - assets })
      exit.isClaimed = true
    }
  }
  return { staked, exits }
}

/** The subgraph, and the vault's controls. Like the real one, it matches addresses in lower case only. */
export function createStakeWise(ethereum: Network): StakeWise {
  const control = (data: Hex): Promise<Hex> => ethereum.sendAs({ from: OPERATOR, to: VAULT, data })
  const vault = () => ({
    id: VAULT,
    apy: '2.6180339887498948482045868343656381',
    rewardsRoot: ROOT,
    proofReward: stakewise.lying ? REWARD + 1n : REWARD,
    proofUnlockedMevReward: MEV_REWARD,
    proof: PROOF,
  })
  const rootValue = {
    vault: ({ id }: { id: string }) => (id === VAULT ? vault() : null),
    async allocators({ where: { address } }: { where: { address: string } }) {
      const assets = (await readIndex(ethereum)).staked.get(address)
      return assets === undefined || stakewise.lagging
        ? []
        : [{ vault: vault(), address, assets, totalEarnedAssets: assets / 100n }]
    },
    async exitRequests({ where }: { where: { receiver: string; isClaimed?: boolean } }) {
      return (await readIndex(ethereum)).exits
        .filter(
          ({ receiver, isClaimed }) =>
            receiver === where.receiver && isClaimed === (where.isClaimed ?? isClaimed),
        )
        .map((exit) => ({ ...exit, vault: vault() }))
    },
  }
  const stakewise: StakeWise = {
    down: false,
    lying: false,
    lagging: false,
    app: new Hono().post('*', async (c) => {
      if (stakewise.down) return c.text('Bad Gateway', 502)
      const { query, variables } = await c.req.json()
      const result = await graphql({
        schema: buildSchema(SCHEMA),
        source: query,
        variableValues: variables,
        rootValue,
      })
      const text = JSON.stringify(result, (_key, value) =>
        typeof value === 'bigint' ? String(value) : value,
      )
      return c.body(text, 200, { 'content-type': 'application/json' })
    }),
    requireHarvest: () => control(encodeFunctionData({ abi, functionName: 'requireHarvest', args: [ROOT] })),
    setDebt: (staker, eth) =>
      control(encodeFunctionData({ abi, functionName: 'setDebt', args: [staker, parseEther(eth)] })),
    releaseExits: (percent) =>
      control(encodeFunctionData({ abi, functionName: 'releaseExits', args: [BigInt(percent)] })),
  }
  return stakewise
}
