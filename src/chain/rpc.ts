import { setTimeout as sleep } from 'node:timers/promises'
import { BrokenCircuitError, ConsecutiveBreaker, circuitBreaker, handleWhen } from 'cockatiel'
import type { Logger } from 'pino'
import { type EIP1193RequestFn, type Hex, http, type PublicRpcSchema, type RpcBlock } from 'viem'
import { CHAIN_ID } from './contracts.js'
import { createLogSpan } from './log-span.js'
import type { Provider } from './providers.js'
import { createQuota } from './quota.js'
import { classify } from './rpc-failure.js'

const BREAK_AFTER_FAILURES = 5
const BREAK_MS = 3_000
const PROBE_MS = 20_000
const MAX_LAG_MS = 45_000
const CATCH_UP_MS = 700

/** How long a call waits for a cooldown or a budget when no other provider is free. */
const PATIENCE_MS = 2_500

/** No provider gave an answer. This says nothing about the chain. */
export class RpcOutageError extends Error {
  override name = 'RpcOutageError'
  /** The network's title, if it is not Polygon. */
  chain: string | undefined
}

/** No provider gave these logs, and at least one has pruned them. Asking again soon will not help. */
export class PrunedHistoryError extends RpcOutageError {
  override name = 'PrunedHistoryError'
}

/** For `.catch`: turns an outage into undefined and lets everything else through. */
export function unlessOutage(error: unknown): undefined {
  if (error instanceof RpcOutageError) return undefined
  throw error
}

/** The chain answered no: a revert, or a transaction that the pool would not take. */
export class RpcRefusalError extends Error {
  override name = 'RpcRefusalError'
  /** `data` is what a reverted call returned. */
  constructor(
    message: string,
    readonly data?: Hex,
  ) {
    super(message)
  }
}

export class RangeTooWideError extends Error {
  override name = 'RangeTooWideError'
  constructor(readonly limit: number) {
    super(`eth_getLogs may span ${limit} blocks at most`)
  }
}

export type Rpc = EIP1193RequestFn<PublicRpcSchema>

interface RpcCall {
  method: string
  params?: unknown
}

/** An answer, or how long until this provider is worth asking again. */
type Turn = { result: unknown } | NoAnswer

interface NoAnswer {
  retryIn: number
  why: string
  pruned?: boolean
  /** A request for logs timed out, and this many blocks may not. */
  narrowerSpan?: number
}

/** Told of every request to a provider. `cost` is in the provider's own units, or 1 if it has none. */
export type ObserveRpc = (request: {
  chainId: number
  provider: string
  method: string
  outcome: 'answered' | 'refused' | 'failed'
  cost: number
  seconds: number
}) => void

export interface RpcOptions {
  log: Logger
  now(): number
  /** It applies the timeout and the size cap, and reports them as a ServiceError. */
  fetch(url: string | URL | Request, init?: RequestInit): Promise<Response>
  /** Polygon's by default. A provider on any other chain is dropped. */
  chainId?: number
  observe?: ObserveRpc | undefined
}

/** Asks each provider in turn until one answers. */
export function createRpc(providers: readonly Provider[], options: RpcOptions): Rpc {
  const { now } = options
  const members = providers.map((provider) => ({
    name: provider.name,
    ask: connect(provider, options),
    lags: false,
    probeAt: 0,
  }))

  const ageMs = (block: unknown): number => now() - Number((block as RpcBlock | null)?.timestamp) * 1000

  /**
   * A provider that has stopped syncing still answers, so it is asked last. If it is the only one, it is still used.
   */
  async function* inOrder(call: RpcCall): AsyncGenerator<(typeof members)[number]> {
    for (const member of members) {
      if (members.length > 1 && member.probeAt <= now() && (member.lags || !readsFinalBlock(call))) {
        member.probeAt = now() + PROBE_MS
        const head = await member.ask({ method: 'eth_getBlockByNumber', params: ['latest', false] })
        member.lags = 'result' in head && ageMs(head.result) > MAX_LAG_MS
      }
      if (!member.lags) yield member
    }
    yield* members.filter((member) => member.lags)
  }

  async function request(call: RpcCall): Promise<unknown> {
    const deadline = now() + PATIENCE_MS
    for (;;) {
      const misses: NoAnswer[] = []
      for await (const member of inOrder(call)) {
        const turn = await member.ask(call)
        if ('result' in turn) {
          // The scans begin with this call, so an idle bot needs no probe besides.
          if (readsFinalBlock(call) && ageMs(turn.result) <= MAX_LAG_MS) member.probeAt = now() + PROBE_MS
          return turn.result
        }
        misses.push({ ...turn, why: `${member.name}: ${turn.why}` })
      }
      const soonest = Math.min(...misses.map((miss) => miss.retryIn))
      if (now() + soonest > deadline) throw errorAfter(call, misses)
      await sleep(soonest)
    }
  }
  return request as Rpc
}

function readsFinalBlock({ method, params }: RpcCall): boolean {
  return method === 'eth_getBlockByNumber' && (params as unknown[])[0] === 'finalized'
}

function errorAfter({ method }: RpcCall, misses: readonly NoAnswer[]): Error {
  const narrower = misses.find((miss) => miss.narrowerSpan)?.narrowerSpan
  if (narrower) return new RangeTooWideError(narrower)
  const message = `${method} failed. ${misses.map((miss) => miss.why).join('; ')}`
  return misses.some((miss) => miss.pruned) ? new PrunedHistoryError(message) : new RpcOutageError(message)
}

function connect(
  provider: Provider,
  { log, now, fetch: fetchFn, observe, chainId: expectedChainId = CHAIN_ID }: RpcOptions,
): (call: RpcCall) => Promise<Turn> {
  const transport = http(provider.url, { retryCount: 0, timeout: 0, fetchFn })({})
  const quota = createQuota(provider.budgets, now)
  const breaker = circuitBreaker(
    handleWhen((error) => classify(error, 'eth_getLogs', now()).kind === 'broken'),
    { breaker: new ConsecutiveBreaker(BREAK_AFTER_FAILURES), halfOpenAfter: BREAK_MS },
  )
  breaker.onBreak(() => log.warn({ provider: provider.name }, 'RPC provider keeps failing and is rested'))
  let chainId: number | undefined
  let checking: Promise<Turn> | undefined
  let coolUntil = 0
  const logSpan = createLogSpan(provider.logSpan)

  async function requestAndObserve(call: RpcCall): Promise<unknown> {
    const { method } = call
    const startedAt = performance.now()
    let outcome: 'answered' | 'refused' | 'failed' = 'answered'
    try {
      return await transport.request(call)
    } catch (error) {
      outcome = classify(error, method, now()).kind === 'refused' ? 'refused' : 'failed'
      throw error
    } finally {
      const cost = provider.budgets[0]?.cost(method) ?? 1
      const seconds = (performance.now() - startedAt) / 1000
      observe?.({ chainId: expectedChainId, provider: provider.name, method, outcome, cost, seconds })
    }
  }

  async function send(call: RpcCall): Promise<Turn> {
    const blocks = blocksIn(call)
    if (coolUntil > now()) return { retryIn: coolUntil - now(), why: 'cooling down' }
    if (blocks > logSpan.blocks()) throw new RangeTooWideError(logSpan.blocks())
    const wait = quota.wait(call.method)
    if (wait > 0) return { retryIn: wait, why: 'over its budget' }
    try {
      quota.spend(call.method)
      const result = await breaker.execute(() => requestAndObserve(call))
      if (blocks > 0) logSpan.served()
      return { result }
    } catch (error) {
      if (error instanceof BrokenCircuitError) return unusable('rested after repeated failures')
      const failure = classify(error, call.method, now())
      switch (failure.kind) {
        case 'refused':
          throw new RpcRefusalError(failure.details, failure.data)
        case 'cooldown':
          coolUntil = Math.max(coolUntil, now() + failure.ms)
          return { retryIn: failure.ms, why: 'cooling down' }
        case 'behind':
          return { retryIn: CATCH_UP_MS, why: 'has not reached those blocks' }
        case 'pruned':
          return { ...unusable('no longer has those blocks'), pruned: true }
        case 'too-wide':
          if (blocks <= 1) return unusable('refuses even one block of logs')
          logSpan.narrow(blocks, failure.limit)
          throw new RangeTooWideError(logSpan.blocks())
        case 'broken':
          if (!failure.timedOut || blocks <= 1) return unusable(failure.details)
          logSpan.narrow(blocks)
          return { ...unusable(failure.details), narrowerSpan: logSpan.blocks() }
      }
    }
  }

  async function checkChain(): Promise<Turn> {
    const turn = await send({ method: 'eth_chainId' })
    if (!('result' in turn)) return turn
    if (!Number(turn.result)) return unusable('unreadable chain id')
    chainId = Number(turn.result)
    if (chainId !== expectedChainId)
      log.error(
        { provider: provider.name, chainId },
        `RPC provider dropped: not ${expectedChainId === CHAIN_ID ? 'Polygon' : `chain ${expectedChainId}`}`,
      )
    return turn
  }

  return async (call) => {
    if (chainId === undefined) {
      checking ??= checkChain().finally(() => {
        checking = undefined
      })
      const turn = await checking
      if (!('result' in turn)) return turn
    }
    return chainId === expectedChainId ? send(call) : unusable(`on chain ${chainId}`)
  }
}

function unusable(why: string): NoAnswer {
  return { retryIn: Number.POSITIVE_INFINITY, why }
}

function blocksIn({ method, params }: RpcCall): number {
  if (method !== 'eth_getLogs') return 0
  const [filter] = params as [{ fromBlock: string; toBlock: string }]
  return Number(filter.toBlock) - Number(filter.fromBlock) + 1
}
