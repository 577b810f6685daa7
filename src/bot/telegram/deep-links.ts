import type { BotDeps, PlayerContext } from './context.js'
import { breakEnd } from './context.js'

/** Follows a deep link's payload. False if it leads nowhere in particular. */
export async function openLink(deps: BotDeps, ctx: PlayerContext, payload: string): Promise<boolean> {
  const onBreak = breakEnd(ctx, deps.now()) !== undefined
  for (const { pattern, duringBreak, open } of deps.features.flatMap((feature) => feature.deepLinks)) {
    const match = onBreak && !duringBreak ? null : pattern.exec(payload)
    if (match) return open(deps, ctx, match[1] ?? '', match[2] ?? '').then(() => true)
  }
  return false
}
