import type { Board } from '../../azuro/boards.js'
import type { Cached } from '../../azuro/cache.js'
import type { BotDeps, PlayerContext } from '../context.js'
import { backButton } from '../start/actions.js'
import { sportsAction } from './actions.js'
import { gameScreen } from './game-screens.js'
import { showLiveCard } from './live-card.js'

export async function withBoard(
  { boards }: BotDeps,
  ctx: PlayerContext,
  gameId: string,
  show: (board: Cached<Board>) => Promise<unknown>,
): Promise<void> {
  const { value, ...age } = await boards.get(gameId)
  if (value) await show({ value, ...age })
  else
    await ctx.show({
      text: ctx.t('game-unknown'),
      keyboard: [[backButton(ctx.t, sportsAction.data({ page: 0 }))]],
    })
}

export function showGame(deps: BotDeps, ctx: PlayerContext, gameId: string): Promise<void> {
  return withBoard(deps, ctx, gameId, (board) =>
    board.value.game.state === 'live' && !board.staleSince
      ? showLiveCard(deps, ctx, board)
      : ctx.show(gameScreen(ctx.t, board)),
  )
}
