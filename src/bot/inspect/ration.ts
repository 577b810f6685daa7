import { LRUCache } from 'lru-cache'
import type { PlayerContext } from '../context.js'
import { homeButton } from '../start/actions.js'

const PER_WINDOW = 6
const WINDOW_MS = 60_000

/** Look-ups share the RPC pool with bets, so only this many run at once in an instance. */
const AT_ONCE = 4

export type Ration = (ctx: PlayerContext, lookUp: () => Promise<unknown>) => Promise<unknown>

/** Runs a look-up, or tells the player when to try again. */
export function createRation(now: () => number): Ration {
  const history = new LRUCache<number, number[]>({ max: 20_000 })
  let running = 0
  return async (ctx, lookUp) => {
    const recent = (history.get(ctx.player.id) ?? []).filter((at) => at > now() - WINDOW_MS)
    const freeAt = (recent.at(-PER_WINDOW) ?? 0) + WINDOW_MS
    if (freeAt > now()) return refuse(ctx, 'inspect-wait', Math.ceil((freeAt - now()) / 1000))
    if (running >= AT_ONCE) return refuse(ctx, 'inspect-busy')
    history.set(ctx.player.id, [...recent, now()])
    running += 1
    try {
      return await lookUp()
    } finally {
      running -= 1
    }
  }
}

async function refuse(ctx: PlayerContext, key: string, seconds = 0): Promise<void> {
  if (ctx.callbackQuery) return ctx.toast(ctx.t.plain(key, { seconds }), 'alert')
  await ctx.show({ text: ctx.t(key, { seconds }), keyboard: [[homeButton(ctx.t)]] })
}
