import { LRUCache } from 'lru-cache'
import { ServiceError } from '../domain/service-error.js'

/** How long a list may be shown, marked as stale, while the feed is down. After that it leaves the cache. */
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
  /** When the feed was last asked. Zero once the value is known to be out of date. */
  askedAt: number
}

export interface Cache<T> {
  /** Callers that ask for one key at the same time share one `load`. */
  get(key: string, load: () => Promise<T>): Promise<Cached<T>>
  peek(key: string): T | undefined
  outdate(key: string): void
}

export interface CacheOptions {
  max: number
  freshMs(): number
  now(): number
  /** Called when a key leaves the cache. */
  evicted?(key: string): void
}

export function createCache<T>({ max, freshMs, now, evicted }: CacheOptions): Cache<T> {
  const entries = new LRUCache<string, Entry<T>>({
    max,
    ttl: STALE_LIMIT_MS,
    ttlAutopurge: true,
    dispose: (_entry, key, reason) => reason !== 'set' && evicted?.(key),
  })
  const loading = new Map<string, Promise<Cached<T>>>()

  async function renew(key: string, load: () => Promise<T>, last: Entry<T> | undefined): Promise<Cached<T>> {
    try {
      const cached = { value: await load() }
      entries.set(key, { cached, readAt: now(), askedAt: now() })
      return cached
    } catch (error) {
      if (!(error instanceof ServiceError) || !last || now() - last.readAt > STALE_LIMIT_MS) throw error
      last.cached = { value: last.cached.value, staleSince: last.readAt }
      last.askedAt = now()
      return last.cached
    }
  }

  return {
    async get(key, load) {
      const held = entries.get(key)
      if (held && now() - held.askedAt < (held.cached.staleSince ? RETRY_MS : freshMs())) return held.cached
      const shared = loading.get(key) ?? renew(key, load, held).finally(() => loading.delete(key))
      loading.set(key, shared)
      return shared
    },
    peek: (key) => entries.peek(key)?.cached.value,
    outdate(key) {
      const held = entries.peek(key)
      if (held) held.askedAt = 0
    },
  }
}
