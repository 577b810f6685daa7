import { Composer } from 'grammy'
import { unlessDown } from '../../azuro/http.js'
import { countBets } from '../../betting/bet-lists.js'
import { languageOf } from '../../domain/preferences.js'
import { excludedUntil } from '../../players/exclusion.js'
import { signUp } from '../../players/players.js'
import { stopAllSharing } from '../../players/sharing.js'
import { readFundsIfPossible } from '../../wallet/funds.js'
import { apart } from '../action.js'
import { type BotDeps, onTap, type PlayerContext, type VisitorContext } from '../context.js'
import { limitsAction } from '../limits/actions.js'
import { breakOf } from '../limits/limits.js'
import { onBreakScreen } from '../limits/screens.js'
import { button } from '../screen.js'
import { eraseAction } from '../security/actions.js'
import { showWallet } from '../wallet/wallet.js'
import { declineAction, homeAction, homeButton, joinAction, unshareAllAction } from './actions.js'
import { openLink } from './links.js'
import { homeScreen, welcomeScreen } from './screens.js'

export const hasAccount = (ctx: VisitorContext): ctx is PlayerContext => ctx.player !== undefined

/** The way in. Nobody gets past it without an account, and nobody gets an account without the age check. */
export function entrance(deps: BotDeps): Composer<VisitorContext> {
  const composer = new Composer<VisitorContext>()
  composer.command('help', (ctx) => ctx.show({ text: ctx.t('help'), keyboard: [[homeButton(ctx.t)]] }))
  composer.command('privacy', (ctx) =>
    ctx.show({
      text: ctx.t('privacy'),
      keyboard: [
        [button(ctx.t.plain('button-unshare-all'), unshareAllAction.data({}))],
        [homeButton(ctx.t), ctx.player && button(ctx.t.plain('button-erase'), eraseAction.data({}))],
      ],
    }),
  )
  composer.use(
    onTap(unshareAllAction, async (ctx) => {
      await stopAllSharing(deps.db, ctx.from?.id ?? 0)
      ctx.toast(ctx.t.plain('sharing-off-everywhere'), 'alert')
    }),
    onTap(declineAction, (ctx) => ctx.show({ text: ctx.t('declined') })),
    onTap(joinAction, async (ctx, { link }) => {
      if (!ctx.from) return
      const player = await signUp(deps, ctx.from.id, languageOf(ctx.from.language_code))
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
  composer.drop(hasAccount, (ctx) => ctx.show(welcomeScreen(ctx.t, ctx.hasCommand('start') ? ctx.match : '')))
  return composer
}

export function home(deps: BotDeps): Composer<PlayerContext> {
  const composer = new Composer<PlayerContext>()
  composer.command('start', async (ctx) => {
    if (!(await openLink(deps, ctx, ctx.match.trim()))) await showHome(deps, ctx)
  })
  composer.command('cancel', (ctx) =>
    ctx.show({ text: ctx.t('dialog-cancelled'), keyboard: [[homeButton(ctx.t)]] }),
  )
  composer.use(onTap(homeAction, (ctx) => showHome(deps, ctx)))
  return composer
}

async function showHome(deps: BotDeps, ctx: PlayerContext): Promise<void> {
  const until = breakOf(ctx, deps.now())
  if (until) return void (await ctx.show(onBreakScreen(ctx.t, until)))
  const [funds, games, counts, takingBets] = await Promise.all([
    readFundsIfPossible(deps, ctx.player),
    deps.listings.topGames({ phase: 'prematch', order: 'popular' }).catch(unlessDown),
    countBets(deps.db, ctx.player.id),
    deps.azuro.isTakingBets(),
  ])
  await ctx.show(
    homeScreen(ctx.t, {
      funds,
      games,
      counts,
      takingBets,
      hasFavourites: ctx.player.preferences.favourites.length > 0,
    }),
  )
}
