import { Composer } from 'grammy'
import { countBets } from '../../../betting/bet-lists.js'
import { parseLanguage } from '../../../domain/preferences.js'
import { unlessDown } from '../../../domain/service-error.js'
import { excludedUntil } from '../../../players/exclusion.js'
import { readFundsIfPossible } from '../../../wallet/funds.js'
import { signUp } from '../../../wallet/sign-up.js'
import {
  type BotDeps,
  breakEnd,
  onTap,
  type PlayerContext,
  type VisitorContext,
} from '../../telegram/context.js'
import { openLink } from '../../telegram/deep-links.js'
import { apart } from '../../ui/action.js'
import { button } from '../../ui/screen.js'
import { loadListedGames } from '../browse/listed-games.js'
import { limitsAction } from '../limits/actions.js'
import { onBreakScreen } from '../limits/screens.js'
import { showWallet } from '../wallet/handlers.js'
import { declineAction, homeAction, joinAction } from './actions.js'
import { homeScreen, TOP_GAMES, welcomeScreen } from './screens.js'

/** The answers to the age check, which is the only way to get an account. */
export function joinHandlers(deps: BotDeps): Composer<VisitorContext> {
  const composer = new Composer<VisitorContext>()
  composer.use(
    onTap(declineAction, (ctx) => ctx.show({ text: ctx.t('declined') })),
    onTap(joinAction, async (ctx, { link }) => {
      if (!ctx.from) return
      const player = await signUp(deps, ctx.from.id, parseLanguage(ctx.from.language_code))
      const joined = Object.assign(ctx, { player })
      await ctx.show({
        text: ctx.t((await deps.azuro.isTakingBets()) ? 'joined' : 'joined-azuro-closed'),
        keyboard: [[button(ctx.t.plain('button-set-limits'), apart(limitsAction.data({})))]],
      })
      // An exclusion outlives an erased account.
      const until = await excludedUntil(deps.db, player.id, deps.now())
      if (until) await ctx.show(onBreakScreen(ctx.t, until))
      else if (!(await openLink(deps, joined, link ?? ''))) await showWallet(deps, joined)
    }),
  )
  return composer
}

export function showWelcome(ctx: VisitorContext): Promise<number> {
  return ctx.show(welcomeScreen(ctx.t, ctx.hasCommand('start') ? ctx.match : ''))
}

export function homeHandlers(deps: BotDeps): Composer<PlayerContext> {
  const composer = new Composer<PlayerContext>()
  composer.command('start', async (ctx) => {
    if (!(await openLink(deps, ctx, ctx.match.trim()))) await showHome(deps, ctx)
  })
  composer.use(onTap(homeAction, (ctx) => showHome(deps, ctx)))
  return composer
}

async function showHome(deps: BotDeps, ctx: PlayerContext): Promise<void> {
  const until = breakEnd(ctx, deps.now())
  if (until) return void (await ctx.show(onBreakScreen(ctx.t, until)))
  const [funds, games, counts, takingBets] = await Promise.all([
    readFundsIfPossible(deps, ctx.player),
    deps.gameLists.topGames({ phase: 'prematch', order: 'popular' }).catch(unlessDown),
    countBets(deps.db, ctx.player.id),
    deps.azuro.isTakingBets(),
  ])
  await ctx.show(
    homeScreen(ctx.t, {
      funds,
      games,
      top: await loadListedGames(deps, games?.value.slice(0, TOP_GAMES) ?? []),
      counts,
      takingBets,
      hasFavourites: ctx.player.preferences.favourites.length > 0,
    }),
  )
}
