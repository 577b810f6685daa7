import { setTimeout as sleep } from 'node:timers/promises'
import type { Address, Hex } from 'viem'
import { z } from 'zod'
import { ServiceError } from '../domain/service-error.js'
import type { HttpClient } from './http-client.js'

export const ETHERSCAN_API_URL = 'https://api.etherscan.io/v2/api'

/** The free plan allows three calls a second. */
const SPACING_MS = 360
const RATE_LIMIT_PAUSE_MS = 1_000
const TRIES = 3
const TIMEOUT_MS = 10_000
const PAGE_SIZE = 1_000
const MAX_PAGES = 30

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
  /** Every log of one event in the range, perhaps with repeats, or else a ServiceError. */
  logs(
    address: Address,
    topic0: Hex,
    range: { from: number; to: number },
    signal?: AbortSignal,
  ): Promise<TopicLog[]>
}

export function createEtherscan(http: HttpClient, url: string, key: string, chainId: number): Etherscan {
  const service = http.service('Etherscan', { timeoutMs: TIMEOUT_MS })
  let freeAt = 0

  async function get(query: Record<string, string | number>, signal?: AbortSignal): Promise<unknown> {
    const turn = Math.max(freeAt, performance.now())
    freeAt = turn + SPACING_MS
    const target = new URL(url)
    const all = { chainid: chainId, module: 'logs', action: 'getLogs', ...query, apikey: key }
    for (const [name, value] of Object.entries(all)) target.searchParams.set(name, String(value))
    try {
      await sleep(Math.max(turn - performance.now(), 0), undefined, { signal })
      const reply = await service.json(target.href, undefined, { signal })
      return reply.status === 429 ? { result: 'rate limit' } : reply.body
    } catch {
      throw new ServiceError(service.name, 'gave no answer')
    }
  }

  async function page(query: Record<string, string | number>, signal?: AbortSignal): Promise<TopicLog[]> {
    for (let tries = 0; tries < TRIES; tries++) {
      const result = replySchema.safeParse(await get(query, signal)).data?.result
      if (Array.isArray(result)) return result
      if (!/rate limit/i.test(result ?? '')) break
      freeAt = Math.max(freeAt, performance.now() + RATE_LIMIT_PAUSE_MS)
    }
    throw new ServiceError(service.name, 'refused the request')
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
      throw new ServiceError(service.name, 'has too many logs to read')
    },
  }
}
