import { sequentialize } from '@grammyjs/runner'
import { type Bot, Composer, type Middleware, type MiddlewareFn } from 'grammy'
import type { MoneyMode } from '../../domain/money-mode.js'
import { setChatQueueClosed } from '../../jobs/outbox.js'
import { isAtRest } from '../../players/session-cache.js'
import type { Handlers } from '../features/feature.js'
import { onBreakScreen } from '../features/limits/screens.js'
import { noteScreen } from '../features/start/actions.js'
import { realMoneyOffScreen } from '../features/start/real-money-off.js'
import { matchBrowsingTaps } from './browsing-taps.js'
import type { BotDeps, PlayerContext, VisitorContext } from './context.js'
import { breakEnd, defaultDeps, hasAccount, holdsWallet, isModeOpen, mayBet, speakTo } from './context.js'
import { dialogSupport } from './dialog.js'
import { floodGuard } from './flood-guard.js'
import { identify } from './identify.js'
import { pastedSecret } from './pasted-secret.js'
import { replying } from './replying.js'

/** Everything that an update passes through, in order. */
export function installHandlers(bot: Bot<VisitorContext>, deps: BotDeps): void {
  const build = (moneyMode: MoneyMode): Handlers[] =>
    deps.features.map((feature) => feature.handlers(deps.inMode(moneyMode)))
  const handlers = { real: build('real'), play: build('play') }
  const at = <Place extends keyof Handlers>(
    place: Place,
    moneyMode: MoneyMode,
  ): NonNullable<Handlers[Place]>[] =>
    handlers[moneyMode].map((each) => each[place]).filter((handler) => handler !== undefined)
  const defaultMode = defaultDeps(deps).moneyMode

  /** Picks the handlers that were built for the sender's mode. */
  function byMode<C extends VisitorContext>(
    pick: (moneyMode: MoneyMode) => Middleware<C>[],
  ): MiddlewareFn<C> {
    const routes = {
      real: new Composer(...pick('real')).middleware(),
      play: new Composer(...pick('play')).middleware(),
    }
    return (ctx, next) => routes[ctx.player?.moneyMode ?? defaultMode](ctx, next)
  }

  /** A wallet works in play mode too, and its screens are then marked as real money's. */
  function forWallet(place: 'walletBeforeDialog' | 'wallet'): MiddlewareFn<PlayerContext> {
    const handle = new Composer(...at(place, 'real')).middleware()
    return (ctx, next) => {
      if (!holdsWallet(ctx)) return next()
      if (ctx.player.moneyMode === 'real') return handle(ctx, next)
      return handle(speakTo(deps, ctx, ctx.player, 'real'), () => {
        speakTo(deps, ctx, ctx.player)
        return next()
      })
    }
  }

  bot.use(replying(deps), pastedSecret, floodGuard(deps))
  // Keeps one person's screens in order. Money does not depend on it: it holds only within one instance.
  bot.use(sequentialize((ctx) => ctx.from?.id.toString()))

  const isBrowsingTap = matchBrowsingTaps(deps.features)
  const isBrowsing = (ctx: VisitorContext): boolean => isBrowsingTap(ctx.update)
  const isBettor = (ctx: VisitorContext): ctx is PlayerContext => hasAccount(ctx) && mayBet(deps, ctx)
  const betting = byMode((mode) => at('betting', mode))

  const privateChat = new Composer<VisitorContext>(identify(deps, isBrowsing))
  // Most updates are browsing taps with no question open, and the steps before `betting` would do nothing for them.
  privateChat.filter<PlayerContext>(
    (ctx): ctx is PlayerContext =>
      isBrowsing(ctx) && ctx.session !== undefined && isAtRest(ctx.session) && isBettor(ctx),
    betting,
  )
  privateChat.filter<PlayerContext>(
    hasAccount,
    forWallet('walletBeforeDialog'),
    byMode((mode) => at('beforeDialog', mode)),
  )
  // An edit that is to be acted on has been made a new message by now.
  privateChat.on('edited_message', () => {})
  privateChat.use(dialogSupport(deps))
  privateChat.filter<PlayerContext>(isBettor, betting)
  privateChat.use(byMode((mode) => at('anyone', mode)))
  privateChat.drop(hasAccount, ...at('stranger', defaultMode))
  privateChat
    .filter<PlayerContext>(
      hasAccount,
      byMode((mode) => at('account', mode)),
      forWallet('wallet'),
    )
    .use((ctx, next) => {
      const until = breakEnd(ctx, deps.now())
      if (until) return ctx.show(onBreakScreen(ctx.t, until))
      return isModeOpen(deps, ctx.player) ? next() : ctx.show(realMoneyOffScreen(ctx.t))
    })
    .use(byMode((mode) => at('leftover', mode)))
    .on('message', (ctx) => ctx.show(noteScreen(ctx.t, ctx.t('not-understood'))))

  const chat = bot.chatType('private')
  chat.on('my_chat_member', (ctx) =>
    setChatQueueClosed(deps.db, ctx.chatId, ctx.myChatMember.new_chat_member.status === 'kicked'),
  )
  chat.on(['message', 'edited_message:text', 'callback_query:data'], privateChat)
  bot.chatType(['group', 'supergroup'], ...at('group', defaultMode))
  bot.use(...at('inline', defaultMode))

  bot.on('callback_query', (ctx) => ctx.toast(ctx.t.plain('tap-unknown'), 'alert'))
}
