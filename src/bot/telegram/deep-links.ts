import { type BotDeps, holdsWallet, mayBet, type PlayerContext, speakTo } from './context.js'

/** Follows a deep link's payload. False if it leads nowhere in particular. */
export async function openLink(deps: BotDeps, ctx: PlayerContext, payload: string): Promise<boolean> {
  const { player } = ctx
  for (const link of deps.features.flatMap((feature) => feature.deepLinks)) {
    const match = link.pattern.exec(payload)
    if (!match) continue
    if ('openWallet' in link) {
      if (!holdsWallet(ctx)) return false
      await link.openWallet(deps.inMode('real'), speakTo(deps, ctx, ctx.player, 'real'))
    } else {
      if (!link.duringBreak && !mayBet(deps, ctx)) return false
      await link.open(deps.inMode(player.moneyMode), ctx, match[1] ?? '', match[2] ?? '')
    }
    return true
  }
  return false
}
