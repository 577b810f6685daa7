import { Composer } from 'grammy'
import { unlessOutage } from '../../../chain/rpc.js'
import { parseLanguage } from '../../../domain/preferences.js'
import { startPlaying } from '../../../play/accounts.js'
import { excludedUntil } from '../../../players/exclusion.js'
import { signUp } from '../../../wallet/sign-up.js'
import {
  type BotDeps,
  onTap,
  type PlayerContext,
  speakTo,
  type VisitorContext,
} from '../../telegram/context.js'
import { openLink } from '../../telegram/deep-links.js'
import { apart } from '../../ui/action.js'
import { button } from '../../ui/screen.js'
import { limitsAction } from '../limits/actions.js'
import { onBreakScreen } from '../limits/screens.js'
import { PLAY_LINK } from '../play/actions.js'
import { playIntro } from '../play/screens.js'
import { showRecoveredWallet } from '../restore/lost-wallet.js'
import { declineAction, homeAction, joinAction, joinPlayAction, playWelcomeAction } from './actions.js'
import { showHome } from './home.js'
import { welcomeScreen } from './screens.js'

/** The answers to the age check, which is the only way to get an account. */
export function joinHandlers(deps: BotDeps): Composer<VisitorContext> {
  return new Composer<VisitorContext>(
    onTap(declineAction, (ctx) =>
      ctx.player ? showHome(deps, speakTo(deps, ctx, ctx.player)) : ctx.show({ text: ctx.t('declined') }),
    ),
    onTap(playWelcomeAction, (ctx) => (ctx.player ? joinForPoints(deps, ctx) : showPlayWelcome(deps, ctx))),
    onTap(joinPlayAction, (ctx, { link }) => joinForPoints(deps, ctx, link)),
    onTap(joinAction, (ctx, { link }) => (deps.realMoney ? joinWithWallet : joinForPoints)(deps, ctx, link)),
  )
}

async function joinWithWallet(deps: BotDeps, visitor: VisitorContext, link = ''): Promise<void> {
  if (!visitor.from) return
  const ctx = speakTo(
    deps,
    visitor,
    await signUp(deps, visitor.from.id, parseLanguage(visitor.from.language_code)),
  )
  await ctx.show({
    text: ctx.t((await deps.azuro.isTakingBets()) ? 'joined' : 'joined-azuro-closed'),
    keyboard: [[button(ctx.t.plain('button-set-limits'), apart(limitsAction.data({})))]],
  })
  const { showWallet } = await import('../wallet/handlers.js')
  await goOn(deps, ctx, link, () => showWallet(deps.inMode('real'), ctx))
}

async function joinForPoints(deps: BotDeps, visitor: VisitorContext, link = ''): Promise<void> {
  if (!visitor.from) return
  // With real money on, /real finds such a wallet. In an outage, so does a later /withdraw.
  if (!deps.realMoney && !visitor.player && (await showRecoveredWallet(deps, visitor).catch(unlessOutage)))
    return
  const isNew = !visitor.player?.hasPlayed
  const ctx = speakTo(
    deps,
    visitor,
    await startPlaying(deps, visitor.from.id, parseLanguage(visitor.from.language_code)),
  )
  if (isNew) await ctx.show({ text: playIntro(ctx.t) })
  await goOn(deps, ctx, link, () => showHome(deps, ctx))
}

async function goOn(
  deps: BotDeps,
  ctx: PlayerContext,
  link: string,
  otherwise: () => Promise<unknown>,
): Promise<void> {
  // An exclusion outlives an erased account.
  const until = await excludedUntil(deps.db, ctx.player.id, deps.now())
  if (until) await ctx.show(onBreakScreen(ctx.t, until))
  else if (!(await openLink(deps, ctx, link))) await otherwise()
}

function showPlayWelcome(deps: BotDeps, ctx: VisitorContext, link?: string): Promise<number> {
  ctx.t = deps.inMode('play').translators(parseLanguage(ctx.from?.language_code))
  return ctx.show(welcomeScreen(ctx.t, { link: link ?? '' }))
}

/** Someone who asks for points, or follows a link to them, is not offered a wallet. */
export function showWelcome(deps: BotDeps, ctx: VisitorContext): Promise<number> {
  const link = ctx.hasCommand('start') ? ctx.match.trim() : ''
  const wantsPoints = PLAY_LINK.test(link) || /^\/(play|points)\b/i.test(ctx.message?.text ?? '')
  return wantsPoints
    ? showPlayWelcome(deps, ctx, link)
    : ctx.show(welcomeScreen(ctx.t, { link, mayConnect: deps.mayConnect }))
}

export function homeHandlers(deps: BotDeps): Composer<PlayerContext> {
  const composer = new Composer<PlayerContext>()
  composer.command('start', async (ctx) => {
    if (!(await openLink(deps, ctx, ctx.match.trim()))) await showHome(deps, ctx)
  })
  composer.use(onTap(homeAction, (ctx) => showHome(deps, ctx)))
  return composer
}
