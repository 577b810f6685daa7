import type { MiddlewareFn } from 'grammy'
import { LRUCache } from 'lru-cache'
import { isDatabaseOutage } from '../../db/database.js'
import type { BotDeps, VisitorContext } from '../context.js'

/** Far beyond a thumb, and still a small share of one instance. */
const BURST = 60
const PER_SECOND = 8

const WARN_EVERY_MS = 10_000

/** A token bucket for each sender, in this instance's memory. It comes before any query, so a flood costs little. */
export function rateLimit({ now }: BotDeps): MiddlewareFn<VisitorContext> {
  const buckets = new LRUCache<number, { tokens: number; at: number; warnedAt: number }>({ max: 20_000 })
  return async (ctx, next) => {
    if (!ctx.from || !(ctx.message || ctx.callbackQuery || ctx.inlineQuery)) return next()
    const bucket = buckets.get(ctx.from.id) ?? { tokens: BURST, at: now(), warnedAt: 0 }
    bucket.tokens = Math.min(BURST, bucket.tokens + ((now() - bucket.at) / 1000) * PER_SECOND)
    bucket.at = now()
    buckets.set(ctx.from.id, bucket)
    if (bucket.tokens >= 1) {
      bucket.tokens -= 1
      return next().catch((error) => {
        // The update will be handled again, and must not be charged for each try.
        if (isDatabaseOutage(error)) bucket.tokens += 1
        throw error
      })
    }
    if (ctx.callbackQuery) return ctx.toast(ctx.t.plain('slow-down'))
    if (ctx.chat?.type !== 'private' || now() - bucket.warnedAt < WARN_EVERY_MS) return
    bucket.warnedAt = now()
    await ctx.show({ text: ctx.t('slow-down') })
  }
}
