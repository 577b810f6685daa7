import { Composer } from 'grammy'
import { MAX_FAVOURITES } from '../../../domain/preferences.js'
import { savePreferences } from '../../../players/players.js'
import { type BotDeps, onTap, type PlayerContext } from '../../telegram/context.js'
import {
  favouriteAction,
  favouritesAction,
  gameAction,
  listAction,
  marketAction,
  marketGroupAction,
  marketsAction,
  sportAction,
  sportsAction,
  suspendedAction,
} from './actions.js'
import { showGame, withGameMarkets } from './game.js'
import { showGameList } from './game-list.js'
import { marketScreen } from './game-screens.js'
import { favouritesScreen, sportScreen, sportsScreen } from './league-screens.js'
import { marketsScreen } from './market-lists.js'

export function browseHandlers(deps: BotDeps): Composer<PlayerContext> {
  const { gameLists } = deps
  const showSports = async (ctx: PlayerContext, page: number) =>
    ctx.show(sportsScreen(ctx.t, await gameLists.leagues(), page))
  const composer = new Composer<PlayerContext>(
    onTap(suspendedAction, (ctx) => ctx.toast(ctx.t.plain('pick-closed'), 'alert')),
  )
  composer.use(
    onTap(listAction, (ctx, query) => showGameList(deps, ctx, query)),
    onTap(gameAction, (ctx, { gameId }) => showGame(deps, ctx, gameId)),
    onTap(sportsAction, (ctx, { page }) => showSports(ctx, page)),
    onTap(sportAction, async (ctx, at) => ctx.show(sportScreen(ctx.t, await gameLists.leagues(), at))),
    onTap(marketsAction, (ctx, { gameId, page }) =>
      withGameMarkets(deps, ctx, gameId, (gameMarkets) => ctx.show(marketsScreen(ctx.t, gameMarkets, page))),
    ),
    onTap(marketGroupAction, (ctx, { gameId, group, page }) =>
      withGameMarkets(deps, ctx, gameId, (gameMarkets) =>
        ctx.show(marketsScreen(ctx.t, gameMarkets, page, group)),
      ),
    ),
    onTap(marketAction, (ctx, { gameId, market, page }) =>
      withGameMarkets(deps, ctx, gameId, (gameMarkets) =>
        ctx.show(marketScreen(ctx.t, gameMarkets, market, page)),
      ),
    ),
    onTap(favouritesAction, async (ctx, { page }) =>
      ctx.show(favouritesScreen(ctx.t, await gameLists.leagues(), ctx.player.preferences.favourites, page)),
    ),
    onTap(favouriteAction, async (ctx, { wanted, ...query }) => {
      const others = ctx.player.preferences.favourites.filter((key) => key !== query.scope)
      // A league with no games cannot be shown or unstarred, so the oldest makes way when the list is full.
      const favourites = wanted === 'on' ? [...others, query.scope].slice(-MAX_FAVOURITES) : others
      ctx.player = await savePreferences(deps.db, ctx.player, { favourites })
      await showGameList(deps, ctx, query)
    }),
  )
  composer.command('sports', (ctx) => showSports(ctx, 0))
  composer.command('live', (ctx) =>
    showGameList(deps, ctx, { scope: 'all', when: 'live', order: 'popular', page: 0 }),
  )
  return composer
}
