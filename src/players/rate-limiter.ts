import { TokenBucket } from 'limiter'
import { LRUCache } from 'lru-cache'

const MAX_PLAYERS = 20_000

export interface RateLimit {
  /** How many a player who has been idle may do at once. */
  burst: number
  /** After that, one more is allowed this often. */
  refillMs: number
}

/** A token bucket for each player, in this instance's memory. */
export interface RateLimiter {
  /** Takes a token and returns zero, or else returns the milliseconds until there will be one. */
  take(playerId: number): number
  /** Returns a token that bought nothing. */
  giveBack(playerId: number): void
}

export function createRateLimiter({ burst, refillMs }: RateLimit, now: () => number): RateLimiter {
  // With `max`, the cache would take all of its memory at once.
  const players = new LRUCache<number, { bucket: TokenBucket; seenAt: number }>({
    maxSize: MAX_PLAYERS,
    sizeCalculation: () => 1,
  })

  function loadBucket(playerId: number): TokenBucket {
    const known = players.get(playerId)
    if (known) {
      // The library reads the process's own clock, so it is told how much time has passed on the bot's.
      known.bucket.lastDrip = performance.now() - (now() - known.seenAt)
      known.seenAt = now()
      return known.bucket
    }
    const bucket = new TokenBucket({ bucketSize: burst, tokensPerInterval: 1, interval: refillMs })
    bucket.content = burst
    players.set(playerId, { bucket, seenAt: now() })
    return bucket
  }

  return {
    take(playerId) {
      const bucket = loadBucket(playerId)
      return bucket.tryRemoveTokens(1) ? 0 : Math.max(bucket.getWaitTime(1), 1)
    },
    giveBack(playerId) {
      const bucket = players.get(playerId)?.bucket
      if (bucket) bucket.content += 1
    },
  }
}
