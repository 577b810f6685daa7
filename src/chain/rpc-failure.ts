import { BaseError, type Hex, HttpRequestError, isHex, RpcRequestError } from 'viem'
import { ServiceError } from '../domain/service-error.js'

const DEFAULT_COOLDOWN_MS = 1_000
const MAX_COOLDOWN_MS = 30_000

export type RpcFailure =
  /** The chain's own answer, which any other provider would repeat. */
  | { kind: 'refused'; details: string; data?: Hex }
  | { kind: 'cooldown'; ms: number }
  | { kind: 'too-wide'; limit: number | undefined }
  /** The node has not reached the last of the blocks whose logs were asked for, or no longer has the first. */
  | { kind: 'behind' | 'pruned' }
  | { kind: 'broken'; details: string; timedOut?: boolean }

/**
 * The errors of bor, Polygon's node. Some providers put these under HTTP 500 or their own codes, so only the text
 * tells.
 */
const EXECUTION_FAILED =
  /execution reverted|invalid opcode|invalid jump|out of gas|stack underflow|stack limit reached|write protection|return data out of bounds|gas required exceeds/i
const NOT_POOLED =
  /insufficient funds|already known|nonce too low|underpriced|gas price below minimum|in-flight transaction limit|less than block base fee|exceeds the configured cap|intrinsic gas too low/i

/** Common behind a load balancer. Some of these speak of a "block range", and none is a limit on ranges. */
const BEHIND = /invalid block range params|beyond (the )?current head|unknown block|header not found/i
const PRUNED = /pruned|archive|personal token|missing trie node|histor(y|ical).* (not |un)available/i
const TOO_WIDE =
  /block range|range (is )?too|limited to .*range|max results|too many results|more than \d+ results|response size/i

/** RouteMesh's codes for having no node with enough history. */
const PRUNED_CODES: ReadonlySet<number | undefined> = new Set([-32012, -32013])

const COOLDOWN_CODES: ReadonlySet<number | undefined> = new Set([-32003, -32005, -32029, -32030, -32097, 429])

/** Sorts one provider's error by what the pool should do next. It keeps no URL: viem's messages hold the key. */
export function classify(error: unknown, method: string, now: number): RpcFailure {
  if (!(error instanceof BaseError)) return { kind: 'broken', details: 'unreadable reply' }
  const cause = error.walk((inner) => inner instanceof RpcRequestError || inner instanceof HttpRequestError)
  const reply = cause as RpcRequestError | HttpRequestError | null
  const gaveUp = (error.walk((inner) => inner instanceof ServiceError) as ServiceError | null)?.reason
  const code = reply instanceof RpcRequestError ? reply.code : undefined
  const details = (reply?.details || error.shortMessage).slice(0, 200)

  if (code === 3 || (code !== undefined && (EXECUTION_FAILED.test(details) || NOT_POOLED.test(details)))) {
    const data = reply instanceof RpcRequestError ? reply.data : undefined
    return { kind: 'refused', details, ...(isHex(data) && { data }) }
  }
  if (method === 'eth_getLogs') {
    if (BEHIND.test(details)) return { kind: 'behind' }
    if (PRUNED.test(details) || PRUNED_CODES.has(code)) return { kind: 'pruned' }
    if (TOO_WIDE.test(details) || gaveUp === 'too-large') {
      const hint = /at most (\d+) blocks/.exec(details)?.[1]
      return { kind: 'too-wide', limit: hint ? Number(hint) : undefined }
    }
  }
  const retryAfter = reply?.headers?.get('retry-after')
  if (retryAfter || reply?.status === 429 || COOLDOWN_CODES.has(code)) {
    return { kind: 'cooldown', ms: cooldownMs(retryAfter, now) }
  }
  const timedOut =
    gaveUp === 'timeout' || reply?.status === 504 || /time[d ]*out|deadline exceeded/i.test(details)
  return { kind: 'broken', details: reply?.status ? `HTTP ${reply.status}` : details, timedOut }
}

function cooldownMs(retryAfter: string | null | undefined, now: number): number {
  if (!retryAfter) return DEFAULT_COOLDOWN_MS
  const ms = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now
  return ms > 0 ? Math.min(ms, MAX_COOLDOWN_MS) : DEFAULT_COOLDOWN_MS
}
