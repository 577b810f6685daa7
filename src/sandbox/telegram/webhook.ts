import { setTimeout as sleep } from 'node:timers/promises'
import { badRequest } from './refusal.js'
import type { Pending, Update, Updates } from './updates.js'

const REPLY_TIMEOUT_MS = 60_000
const FIRST_RETRY_MS = 100
const LONGEST_RETRY_MS = 2000

type Target = { url: string; secret: string | undefined; maxConnections: number }

/** Posts updates to one URL until it is stopped. What it has not delivered stays in `updates`. */
export class Webhook {
  lastError: { last_error_date: number; last_error_message: string } | undefined
  private stopped = false
  private readonly requests = new Set<AbortController>()
  /** A lane is busy while its first update is on the way or waits for another try. */
  private readonly busyLanes = new Set<string>()
  private readonly retryDelays = new WeakMap<Pending, number>()

  constructor(
    readonly target: Target,
    private readonly updates: Updates,
    private readonly now: () => number,
  ) {
    if (!isLoopback(target.url)) throw badRequest('bad webhook: the sandbox delivers to loopback URLs only')
    if (target.secret !== undefined && !/^[\w-]{1,256}$/.test(target.secret)) {
      throw badRequest('secret token contains unallowed characters')
    }
  }

  pump(): void {
    for (const entry of this.updates.waiting()) {
      if (this.stopped || this.requests.size >= this.target.maxConnections) return
      const lane = queueKey(entry.update)
      if (!this.busyLanes.has(lane)) void this.deliver(entry, lane)
    }
  }

  stop(): void {
    this.stopped = true
    for (const request of this.requests) request.abort()
  }

  private async deliver(entry: Pending, lane: string): Promise<void> {
    this.busyLanes.add(lane)
    const failure = await this.post(entry.update)
    if (failure === undefined) this.updates.confirm(entry)
    else {
      this.lastError = { last_error_date: Math.floor(this.now() / 1000), last_error_message: failure }
      const delay = this.retryDelays.get(entry) ?? FIRST_RETRY_MS
      this.retryDelays.set(entry, Math.min(delay * 2, LONGEST_RETRY_MS))
      // The connection is free for other lanes while this one waits.
      this.pump()
      await sleep(delay, undefined, { ref: false })
    }
    this.busyLanes.delete(lane)
    this.pump()
  }

  /** Resolves to what went wrong, if anything did. */
  private async post(update: Update): Promise<string | undefined> {
    const { url, secret } = this.target
    const request = new AbortController()
    const timer = setTimeout(() => request.abort(), REPLY_TIMEOUT_MS)
    this.requests.add(request)
    try {
      const response = await fetch(url, {
        method: 'POST',
        headers: {
          'content-type': 'application/json',
          ...(secret && { 'x-telegram-bot-api-secret-token': secret }),
        },
        body: JSON.stringify(update),
        redirect: 'manual',
        signal: request.signal,
      })
      await response.arrayBuffer()
      if (response.ok) return undefined
      return `Wrong response from the webhook: ${response.status} ${response.statusText}`
    } catch {
      return request.signal.aborted ? 'Read timeout expired' : 'Connection refused'
    } finally {
      clearTimeout(timer)
      this.requests.delete(request)
    }
  }
}

/** Order holds within a lane only, so one user's tap and message can arrive together. */
function queueKey(update: Update): string {
  const { message = update.edited_message, callback_query: press, inline_query: inline } = update
  if (press) return `press ${press.from.id}`
  if (inline) return `inline ${inline.from.id}`
  if (message) return `message ${message.chat.id}`
  return `membership ${(update.my_chat_member ?? update.chat_member)?.chat.id}`
}

function isLoopback(address: string): boolean {
  if (!URL.canParse(address)) return false
  const { protocol, hostname } = new URL(address)
  return /^https?:$/.test(protocol) && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname)
}
