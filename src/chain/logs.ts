import { type Address, formatLog, type Log, type LogTopic, numberToHex } from 'viem'
import { min } from '../domain/amount.js'
import { RangeTooWideError, type Rpc } from './rpc.js'

const WIDEST_SPAN = 10_000n

export interface BlockRange {
  fromBlock: bigint
  toBlock: bigint
}

export interface LogFilter extends BlockRange {
  address: Address | Address[]
  topics: LogTopic[]
}

/** Yields logs oldest first, in ranges as wide as the serving provider allows. Stop early to ask for no more. */
export async function* scanLogs(rpc: Rpc, filter: LogFilter): AsyncGenerator<Log[]> {
  const { address, topics } = filter
  let span = WIDEST_SPAN
  let from = filter.fromBlock
  while (from <= filter.toBlock) {
    const to = min(from + span - 1n, filter.toBlock)
    try {
      const range = { fromBlock: numberToHex(from), toBlock: numberToHex(to) }
      const logs = await rpc({ method: 'eth_getLogs', params: [{ address, topics, ...range }] })
      from = to + 1n
      // Try the widest span again: the provider's limit may have grown, and the pool refuses too wide a one for free.
      span = WIDEST_SPAN
      yield logs.map((log) => formatLog(log))
    } catch (error) {
      if (!(error instanceof RangeTooWideError)) throw error
      span = BigInt(error.limit)
    }
  }
}
