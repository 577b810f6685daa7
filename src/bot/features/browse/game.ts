import type { Cached } from '../../../clients/cache.js'
import type { GameMarkets } from '../../../clients/games/market-cache.js'
import type { BotDeps, PlayerContext } from '../../telegram/context.js'
import { backButton } from '../start/actions.js'
import { sportsAction } from './actions.js'
import { gameScreen } from './game-screens.js'
import { showLiveOdds } from './live-odds.js'

export async function withGameMarkets(
  { marketCache }: BotDeps,
  ctx: PlayerContext,
  gameId: string,
  show: (gameMarkets: Cached<GameMarkets>) => Promise<unknown>,
): Promise<void> {
  const { value, ...age } = await marketCache.get(gameId)
  if (value) await show({ value, ...age })
  else
    await ctx.show({
      text: ctx.t('game-unknown'),
      keyboard: [[backButton(ctx.t, sportsAction.data({ page: 0 }))]],
    })
}

export function showGame(deps: BotDeps, ctx: PlayerContext, gameId: string): Promise<void> {
  return withGameMarkets(deps, ctx, gameId, (gameMarkets) =>
    gameMarkets.value.game.state === 'live' && !gameMarkets.staleSince
      ? showLiveOdds(deps, ctx, gameMarkets)
      : ctx.show(gameScreen(ctx.t, gameMarkets)),
  )
}
