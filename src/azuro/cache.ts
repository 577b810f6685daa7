import { LRUCache } from 'lru-cache'
import { ServiceError } from './http.js'

/** How long a list may be shown, marked as stale, while the feed is down. */
const STALE_LIMIT_MS = 30 * 60_000

/** After a failure the last value is served for this long before the feed is asked again. */
const RETRY_MS = 3_000

export interface Cached<T> {
  value: T
  /** When the value was read, in Unix milliseconds. Set only if the feed has failed since. */
  staleSince?: number
}

interface Entry<T> {
  cached: Cached<T>
  readAt: number
  renewAt: number
}

export interface Cache<T> {
  /** Callers that ask for one key at the same time share one `load`. */
  get(key: string, load: () => Promise<T>): Promise<Cached<T>>
  drop(key: string): void
}

export function createCache<T>(options: { max: number; ttlMs: number; now: () => number }): Cache<T> {
  const { max, ttlMs, now } = options
  const entries = new LRUCache<string, Entry<T>, () => Promise<T>>({
    max,
    ignoreFetchAbort: true,
    async fetchMethod(_key, last, { context: load }) {
      try {
        return { cached: { value: await load() }, readAt: now(), renewAt: now() + ttlMs }
      } catch (error) {
        if (!(error instanceof ServiceError) || !last || now() - last.readAt > STALE_LIMIT_MS) throw error
        return {
          ...last,
          cached: { value: last.cached.value, staleSince: last.readAt },
          renewAt: now() + RETRY_MS,
        }
      }
    },
  })

  return {
    async get(key, load) {
      const held = entries.get(key)
      if (held && held.renewAt > now()) return held.cached
      return (await entries.forceFetch(key, { context: load, forceRefresh: true })).cached
    },
    drop(key) {
      const held = entries.get(key)
      if (held) held.renewAt = 0
    },
  }
}
