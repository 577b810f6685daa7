import { setTimeout as sleep } from 'node:timers/promises'
import type { Address, Hex } from 'viem'
import { z } from 'zod'
import { outsideFetch } from '../../clients/proxy.js'
import type { BlockRange } from './block-ranges.js'

export const ETHERSCAN_API_URL = 'https://api.etherscan.io/v2/api'

/** The free plan allows three calls a second. */
const SPACING_MS = 360
const RATE_LIMIT_PAUSE_MS = 1_000
const TRIES = 3
const TIMEOUT_MS = 10_000
const PAGE_SIZE = 1_000
const MAX_PAGES = 30

/** It never quotes the request or the reply, since either may hold the key. */
export class EtherscanError extends Error {
  override name = 'EtherscanError'
}

/** Etherscan writes zero as "0x". */
const quantity = z
  .string()
  .regex(/^0x[0-9a-f]{0,12}$/i)
  .transform((value) => Number(`0x0${value.slice(2)}`))

const topic = z.custom<Hex>((value) => typeof value === 'string' && /^0x[0-9a-f]{64}$/.test(value))

const logSchema = z.object({ blockNumber: quantity, logIndex: quantity, topics: z.array(topic) })

const replySchema = z.object({ result: z.union([z.string(), z.array(logSchema)]) })

export type TopicLog = z.output<typeof logSchema>

export interface Etherscan {
  /** Every log of one event in the range, perhaps with repeats, or else an EtherscanError. */
  logs(address: Address, topic0: Hex, range: BlockRange, signal?: AbortSignal): Promise<TopicLog[]>
}

export function createEtherscan(url: string, key: string, chainId: number): Etherscan {
  let freeAt = 0

  async function get(query: Record<string, string | number>, signal?: AbortSignal): Promise<unknown> {
    const turn = Math.max(freeAt, performance.now())
    freeAt = turn + SPACING_MS
    const target = new URL(url)
    const all = { chainid: chainId, module: 'logs', action: 'getLogs', ...query, apikey: key }
    for (const [name, value] of Object.entries(all)) target.searchParams.set(name, String(value))
    try {
      await sleep(Math.max(turn - performance.now(), 0), undefined, { signal })
      const timeout = AbortSignal.timeout(TIMEOUT_MS)
      const reply = await outsideFetch(target, {
        redirect: 'error',
        signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
      })
      const text = await reply.text()
      return reply.status === 429 ? { result: 'rate limit' } : JSON.parse(text)
    } catch {
      throw new EtherscanError('Etherscan gave no answer')
    }
  }

  async function page(query: Record<string, string | number>, signal?: AbortSignal): Promise<TopicLog[]> {
    for (let tries = 0; tries < TRIES; tries++) {
      const result = replySchema.safeParse(await get(query, signal)).data?.result
      if (Array.isArray(result)) return result
      if (!/rate limit/i.test(result ?? '')) break
      freeAt = Math.max(freeAt, performance.now() + RATE_LIMIT_PAUSE_MS)
    }
    throw new EtherscanError('Etherscan refused the request')
  }

  return {
    async logs(address, topic0, range, signal) {
      const logs: TopicLog[] = []
      let cursor = { fromBlock: range.from, page: 1 }
      for (let pages = 0; pages < MAX_PAGES; pages++) {
        const found = await page({ address, topic0, toBlock: range.to, offset: PAGE_SIZE, ...cursor }, signal)
        logs.push(...found)
        const last = found[PAGE_SIZE - 1]?.blockNumber
        if (last === undefined) return logs
        // Page numbers end at 10,000 records, so they are used only within one block.
        cursor = last > cursor.fromBlock ? { fromBlock: last, page: 1 } : { ...cursor, page: cursor.page + 1 }
      }
      throw new EtherscanError('Etherscan has too many logs to read')
    },
  }
}
