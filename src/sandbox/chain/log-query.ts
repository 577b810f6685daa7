import { type Hex, isHex, type RpcLog, toHex } from 'viem'
import { z } from 'zod'
import { acceptParam } from '../json-rpc.js'
import { type Rpc, RpcError } from './anvil.js'
import type { Chain } from './chain.js'

const MAX_BLOCKS = 10_000

/** An empty list matches anything. */
const Choices = z
  .union([z.string(), z.array(z.string().nullable())])
  .nullish()
  .transform((given): string[] => {
    const list = [given ?? null].flat()
    return list.every((each) => each !== null) ? list.map((each) => each.toLowerCase()) : []
  })

const Filter = z.object({
  address: Choices,
  topics: z
    .array(Choices.refine((list) => list.length <= 1_000, 'exceed max topics'))
    .max(4)
    .nullish(),
  fromBlock: z.string().nullish(),
  toBlock: z.string().nullish(),
  blockHash: z.string().nullish(),
})
type Filter = z.infer<typeof Filter>

/** eth_getLogs, with the logs of native transfers and a provider's limits on the range. */
export async function getLogs(chain: Chain, param: unknown): Promise<RpcLog[]> {
  const { rpc, miner, nativeLogs } = chain
  const filter = acceptParam(Filter, param)
  const [from, to] = await resolveRange(rpc, filter)
  if (to - from >= MAX_BLOCKS)
    throw new RpcError(`block range too large; try a block range of at most ${MAX_BLOCKS} blocks`, -32602)
  await miner.caughtUpWith(to)
  if (from > to || to > miner.head.number) throw new RpcError('invalid block range params')
  if (from < chain.oldestLogBlock) throw new RpcError('pruned history unavailable', 4444)

  const { address, topics } = filter
  const logs = await rpc<RpcLog[]>('eth_getLogs', [
    { address, topics: topics ?? [], fromBlock: toHex(from), toBlock: toHex(to) },
  ])
  return nativeLogs.merge(logs, from, to, (log) => matches(log, filter))
}

function matches(log: RpcLog, { address, topics }: Filter): boolean {
  const allows = (choices: string[], value: string | undefined): boolean =>
    value !== undefined && (choices.length === 0 || choices.includes(value))
  return allows(address, log.address) && (topics ?? []).every((each, i) => allows(each, log.topics[i]))
}

async function resolveRange(rpc: Rpc, { fromBlock, toBlock, blockHash }: Filter): Promise<[number, number]> {
  const lookUp = async (method: string, id: string): Promise<number> => {
    const block = await rpc<{ number: Hex } | null>(method, [id, false])
    if (!block) throw new RpcError('unknown block')
    return Number(block.number)
  }
  const toNumber = async (tag: string): Promise<number> =>
    isHex(tag) ? Number(tag) : lookUp('eth_getBlockByNumber', tag)

  if (!blockHash) return [await toNumber(fromBlock ?? 'latest'), await toNumber(toBlock ?? 'latest')]
  const number = await lookUp('eth_getBlockByHash', blockHash)
  return [number, number]
}
