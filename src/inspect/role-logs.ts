import { join } from 'node:path'
import { type Address, type Hex, toEventSelector } from 'viem'
import { scanLogs } from '../chain/logs.js'
import type { Provider } from '../chain/providers.js'
import { type Rpc, RpcOutageError, RpcRefusalError } from '../chain/rpc.js'
import { createEtherscan, type Etherscan, type TopicLog } from '../clients/etherscan.js'
import type { HttpClient } from '../clients/http-client.js'
import { ServiceError } from '../domain/service-error.js'
import { shortKey } from '../domain/text.js'
import { type BlockRange, blocksIn, gapsIn, merged, within } from './block-ranges.js'
import { addressIn } from './probe.js'
import { loadHistory, type RoleEvent, type RoleHistory, saveHistory } from './role-cache.js'

const CHANGES: ReadonlyMap<Hex | undefined, RoleEvent['change']> = new Map([
  [toEventSelector('RoleGranted(bytes32,address,address)'), 'granted'],
  [toEventSelector('RoleRevoked(bytes32,address,address)'), 'revoked'],
  [toEventSelector('RoleAdminChanged(bytes32,bytes32,bytes32)'), 'admin'],
] as const)
const TOPICS: Hex[] = [...CHANGES.keys()].flatMap((topic) => topic ?? [])

const WINDOW_BLOCKS = 10_000

/** The newest blocks may be reorganised, or not yet indexed, so they are read again each time. */
const UNSETTLED_BLOCKS = 256

export interface RoleSources {
  cacheFolder: string
  etherscan: Etherscan | undefined
}

export interface ScanProgress {
  address: Address
  /** In blocks. */
  done: number
  total: number
}

export interface RoleScan extends RoleSources {
  /** The most new blocks to ask the RPC pool for, for one contract. */
  maxBlocks: number
  fromBlock?: number | undefined
  toBlock?: number | undefined
  /** Ends the search for logs, and leaves the answer partial. */
  signal?: AbortSignal
  onProgress?(progress: ScanProgress): unknown
}

export interface Coverage {
  /** Whether every block from the first to `head` was searched. */
  complete: boolean
  ranges: BlockRange[]
  head: number
  /** Sources that failed along the way. */
  failed: ('etherscan' | 'rpc')[]
}

interface RoleSettings {
  DATA_DIR: string
  ETHERSCAN_API_URL: string
  ETHERSCAN_API_KEY?: string | undefined
}

/** A fork or a local node shares its chain's id but not its history, so each set of providers has its own cache. */
export function createRoleSources(
  http: HttpClient,
  { DATA_DIR, ETHERSCAN_API_URL, ETHERSCAN_API_KEY }: RoleSettings,
  providers: readonly Provider[],
  chainId: number,
): RoleSources {
  return {
    cacheFolder: join(DATA_DIR, 'role-logs', `${chainId}-${shortKey(...providers.map(({ url }) => url))}`),
    etherscan: ETHERSCAN_API_KEY
      ? createEtherscan(http, ETHERSCAN_API_URL, ETHERSCAN_API_KEY, chainId)
      : undefined,
  }
}

/** A contract's role events, oldest first: from the cache, then Etherscan, then the RPC pool. */
export async function readRoleLogs(
  rpc: Rpc,
  address: Address,
  scan: RoleScan,
): Promise<{ events: RoleEvent[]; coverage: Coverage }> {
  const head = Number(await rpc({ method: 'eth_blockNumber' }))
  if (!head && head !== 0) throw new RpcOutageError('The provider gave no block number')
  const wanted = { from: scan.fromBlock ?? 0, to: Math.min(scan.toBlock ?? head, head) }
  const history = await loadHistory(scan.cacheFolder, address)
  const failed: Coverage['failed'] = []

  await askEtherscan(address, wanted, history, scan).catch((error: unknown) => {
    if (!(error instanceof ServiceError)) throw error
    failed.push('etherscan')
  })
  await askPool(rpc, address, wanted, history, scan).catch((error: unknown) => {
    if (!(error instanceof RpcOutageError || error instanceof RpcRefusalError)) throw error
    failed.push('rpc')
  })

  const events = [...new Map(history.events.map((event) => [JSON.stringify(event), event])).values()].sort(
    (a, b) => a.block - b.block || a.index - b.index,
  )
  const settled = { from: 0, to: head - UNSETTLED_BLOCKS }
  await saveHistory(scan.cacheFolder, address, {
    ranges: within(history.ranges, settled),
    events: events.filter(({ block }) => block <= settled.to),
  })
  const ranges = within(history.ranges, wanted)
  return {
    events: events.filter(({ block }) => block >= wanted.from && block <= wanted.to),
    coverage: { complete: blocksIn(ranges) === head + 1, ranges, head, failed },
  }
}

async function askEtherscan(
  address: Address,
  wanted: BlockRange,
  history: RoleHistory,
  { etherscan, signal }: RoleScan,
): Promise<void> {
  const gaps = gapsIn(history.ranges, wanted)
  const [first, last] = [gaps[0], gaps.at(-1)]
  if (!etherscan || !first || !last) return
  const range = { from: first.from, to: last.to }
  const logs: TopicLog[][] = []
  for (const topic of TOPICS) logs.push(await etherscan.logs(address, topic, range, signal))
  record(history, range, logs.flat())
}

/** Newest first, so that a scan that is cut short has the latest changes, and the next one goes further back. */
async function askPool(
  rpc: Rpc,
  address: Address,
  wanted: BlockRange,
  history: RoleHistory,
  { maxBlocks, signal, onProgress }: RoleScan,
): Promise<void> {
  const total = Math.min(blocksIn(gapsIn(history.ranges, wanted)), maxBlocks)
  for (let done = 0; done < total && !signal?.aborted; ) {
    const gap = gapsIn(history.ranges, wanted).at(-1)
    if (!gap) return
    if (total > WINDOW_BLOCKS) await onProgress?.({ address, done, total })
    const range = { from: Math.max(gap.from, gap.to + 1 - Math.min(WINDOW_BLOCKS, total - done)), to: gap.to }
    const filter = { address, topics: [TOPICS], fromBlock: BigInt(range.from), toBlock: BigInt(range.to) }
    const logs: TopicLog[] = []
    for await (const found of scanLogs(rpc, filter)) {
      if (signal?.aborted) return
      for (const { blockNumber, logIndex, topics } of found)
        logs.push({ blockNumber: Number(blockNumber), logIndex: Number(logIndex), topics })
    }
    record(history, range, logs)
    done += blocksIn([range])
  }
}

function record(history: RoleHistory, range: BlockRange, logs: readonly TopicLog[]): void {
  history.ranges = merged([...history.ranges, range])
  for (const { blockNumber, logIndex, topics } of logs) {
    const [change, role] = [CHANGES.get(topics[0]), topics[1]]
    const account = change === 'admin' ? undefined : addressIn(topics[2])
    if (change && role) history.events.push({ block: blockNumber, index: logIndex, change, role, account })
  }
}
