import type { Db } from '../../db/database.js'
import type { RateLimit } from '../../players/rate-limiter.js'
import { createRateLimiter } from '../../players/rate-limiter.js'
import { noteScreen } from '../features/start/actions.js'
import type { BotDeps, WalletContext } from './context.js'

/** Each player may make six look-ups at once, and then six a minute. */
const LOOKUPS: RateLimit = { burst: 6, refillMs: 10_000 }

/** Look-ups share the RPC pool with bets, so each limit lets only this many run at once. */
const AT_ONCE = 4

export type LookupLimit = (ctx: WalletContext, lookUp: () => Promise<unknown>) => Promise<unknown>

/** Runs a look-up, or tells the player when to try again. */
export function createLookupLimit(now: () => number): LookupLimit {
  const limiter = createRateLimiter(LOOKUPS, now)
  let running = 0
  return async (ctx, lookUp) => {
    const waitMs = limiter.take(ctx.player.id)
    if (waitMs > 0) return refuse(ctx, 'lookup-wait', Math.ceil(waitMs / 1000))
    if (running >= AT_ONCE) {
      limiter.giveBack(ctx.player.id)
      return refuse(ctx, 'lookup-busy')
    }
    running += 1
    try {
      return await lookUp()
    } finally {
      running -= 1
    }
  }
}

/** Each instance has one database handle, whichever deps a feature was given. */
const limits = new WeakMap<Db, LookupLimit>()

/** The limit that /inspect and /tx share between Polygon, Polkadot and Solana. /recover and /staking have their own. */
export function sharedLookupLimit({ db, now }: BotDeps): LookupLimit {
  const limit = limits.get(db) ?? createLookupLimit(now)
  limits.set(db, limit)
  return limit
}

async function refuse(ctx: WalletContext, key: string, seconds = 0): Promise<void> {
  if (ctx.callbackQuery) return ctx.toast(ctx.t.plain(key, { seconds }), 'alert')
  await ctx.show(noteScreen(ctx.t, ctx.t(key, { seconds })))
}
