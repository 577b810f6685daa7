import {
  BaseError,
  type Hex,
  HttpRequestError,
  isHex,
  ResponseBodyTooLargeError,
  RpcRequestError,
} from 'viem'

const DEFAULT_COOLDOWN_MS = 1_000
const MAX_COOLDOWN_MS = 30_000

export type RpcFailure =
  /** The chain's own answer, which any other provider would repeat. */
  | { kind: 'refused'; details: string; data?: Hex }
  | { kind: 'cooldown'; ms: number }
  /** `lasting` when the provider limits the blocks, and not the results of this one query. */
  | { kind: 'too-wide'; limit: number | undefined; lasting: boolean }
  | { kind: 'broken'; details: string }

/** In bor's words. Some providers put these under HTTP 500 or their own codes, so only the text tells. */
const REFUSAL =
  /execution reverted|gas required exceeds|insufficient funds|already known|nonce too low|underpriced|gas price below minimum|in-flight transaction limit|less than block base fee/i

const COOLDOWN_CODES: ReadonlySet<number | undefined> = new Set([-32003, -32005, -32029, -32030, -32097, 429])

/** Sorts one provider's error by what the pool should do next. It keeps no URL: viem's messages hold the key. */
export function classify(error: unknown, method: string, now: number): RpcFailure {
  if (!(error instanceof BaseError)) return { kind: 'broken', details: 'unreadable reply' }
  const cause = error.walk((inner) => inner instanceof RpcRequestError || inner instanceof HttpRequestError)
  const reply = cause as RpcRequestError | HttpRequestError | null
  const code = reply instanceof RpcRequestError ? reply.code : undefined
  const details = (reply?.details || error.shortMessage).slice(0, 200)

  if (code === 3 || (code !== undefined && REFUSAL.test(details))) {
    const data = reply instanceof RpcRequestError ? reply.data : undefined
    return { kind: 'refused', details, ...(isHex(data) && { data }) }
  }
  if (method === 'eth_getLogs') {
    const tooMany = /max results|too many results|more than \d+ results|response size/i.test(details)
    const tooLarge = error.walk((inner) => inner instanceof ResponseBodyTooLargeError) !== null
    if (tooMany || tooLarge || /block range|range (is )?too|limited to .*range/i.test(details)) {
      const hint = /at most (\d+) blocks/.exec(details)?.[1]
      return { kind: 'too-wide', limit: hint ? Number(hint) : undefined, lasting: !tooMany && !tooLarge }
    }
  }
  const retryAfter = reply?.headers?.get('retry-after')
  if (retryAfter || reply?.status === 429 || COOLDOWN_CODES.has(code)) {
    return { kind: 'cooldown', ms: cooldownMs(retryAfter, now) }
  }
  return { kind: 'broken', details: reply?.status ? `HTTP ${reply.status}` : details }
}

function cooldownMs(retryAfter: string | null | undefined, now: number): number {
  if (!retryAfter) return DEFAULT_COOLDOWN_MS
  const ms = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now
  return ms > 0 ? Math.min(ms, MAX_COOLDOWN_MS) : DEFAULT_COOLDOWN_MS
}
