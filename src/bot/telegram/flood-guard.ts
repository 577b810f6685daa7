import type { MiddlewareFn } from 'grammy'
import { isDatabaseOutage } from '../../db/database.js'
import type { RateLimit } from '../../players/rate-limiter.js'
import { createRateLimiter } from '../../players/rate-limiter.js'
import type { BotDeps, VisitorContext } from './context.js'

/** Far more than anyone can tap, and still a small share of one instance. */
const UPDATES: RateLimit = { burst: 60, refillMs: 125 }

const WARNINGS: RateLimit = { burst: 1, refillMs: 10_000 }

/** Drops the updates of a sender who floods. It comes before any query, so a flood costs little. */
export function floodGuard({ now }: BotDeps): MiddlewareFn<VisitorContext> {
  const updates = createRateLimiter(UPDATES, now)
  const warnings = createRateLimiter(WARNINGS, now)
  return async (ctx, next) => {
    if (!ctx.from || !(ctx.message || ctx.editedMessage || ctx.callbackQuery || ctx.inlineQuery))
      return next()
    const { id } = ctx.from
    if (updates.take(id) === 0) {
      return next().catch((error) => {
        // The update will be handled again, and must not be charged for each try.
        if (isDatabaseOutage(error)) updates.giveBack(id)
        throw error
      })
    }
    if (ctx.callbackQuery) return ctx.toast(ctx.t.plain('slow-down'))
    if (ctx.chat?.type === 'private' && warnings.take(id) === 0) await ctx.show({ text: ctx.t('slow-down') })
  }
}
