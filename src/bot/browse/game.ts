import type { Cached } from '../../azuro/cache.js'
import type { Board } from '../../azuro/listings.js'
import type { BotDeps, PlayerContext } from '../context.js'
import type { Screen } from '../screen.js'
import { backButton } from '../start/actions.js'
import { sportsAction } from './actions.js'
import { gameScreen } from './game-screens.js'

export async function showBoard(
  { listings }: BotDeps,
  ctx: PlayerContext,
  gameId: string,
  draw: (board: Cached<Board>) => Screen,
): Promise<void> {
  const { value, ...age } = await listings.board(gameId)
  const gone = {
    text: ctx.t('game-unknown'),
    keyboard: [[backButton(ctx.t, sportsAction.data({ page: 0 }))]],
  }
  await ctx.show(value ? draw({ value, ...age }) : gone)
}

export function showGame(deps: BotDeps, ctx: PlayerContext, gameId: string): Promise<void> {
  return showBoard(deps, ctx, gameId, (board) => gameScreen(ctx.t, board))
}
