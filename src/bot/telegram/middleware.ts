import { sequentialize } from '@grammyjs/runner'
import { type Bot, Composer } from 'grammy'
import { setChatQueueClosed } from '../../jobs/outbox.js'
import type { Handlers } from '../features/feature.js'
import { onBreakScreen } from '../features/limits/screens.js'
import { homeButton } from '../features/start/actions.js'
import type { BotDeps, PlayerContext, VisitorContext } from './context.js'
import { breakEnd, hasAccount } from './context.js'
import { dialogSupport } from './dialog.js'
import { floodGuard } from './flood-guard.js'
import { identify } from './identify.js'
import { pastedSecret } from './pasted-secret.js'
import { replying } from './replying.js'

/** Everything that an update passes through, in order. */
export function installHandlers(bot: Bot<VisitorContext>, deps: BotDeps): void {
  const handlers = deps.features.map((feature) => feature.handlers(deps))
  const at = <Place extends keyof Handlers>(place: Place): NonNullable<Handlers[Place]>[] =>
    handlers.map((each) => each[place]).filter((handler) => handler !== undefined)

  bot.use(replying(deps), pastedSecret, floodGuard(deps))
  // Keeps one person's screens in order. Money does not depend on it: it holds only within one instance.
  bot.use(sequentialize((ctx) => ctx.from?.id.toString()))

  const privateChat = new Composer<VisitorContext>(identify(deps))
  privateChat.filter<PlayerContext>(hasAccount, ...at('beforeDialog'))
  // An edit that is to be acted on has been made a new message by now.
  privateChat.on('edited_message', () => {})
  privateChat.use(dialogSupport(deps))
  // Most taps are browsing, so it comes first.
  privateChat.filter<PlayerContext>(
    (ctx): ctx is PlayerContext => hasAccount(ctx) && !breakEnd(ctx, deps.now()),
    ...at('betting'),
  )
  privateChat.use(...at('anyone'))
  privateChat.drop(hasAccount, ...at('stranger'))
  privateChat
    .filter<PlayerContext>(hasAccount, ...at('account'))
    .use((ctx, next) => {
      const until = breakEnd(ctx, deps.now())
      return until ? ctx.show(onBreakScreen(ctx.t, until)) : next()
    })
    .use(...at('leftover'))
    .on('message', (ctx) => ctx.show({ text: ctx.t('not-understood'), keyboard: [[homeButton(ctx.t)]] }))

  const chat = bot.chatType('private')
  chat.on('my_chat_member', (ctx) =>
    setChatQueueClosed(deps.db, ctx.chatId, ctx.myChatMember.new_chat_member.status === 'kicked'),
  )
  chat.on(['message', 'edited_message:text', 'callback_query:data'], privateChat)
  bot.chatType(['group', 'supergroup'], ...at('group'))
  bot.use(...at('inline'))

  bot.on('callback_query', (ctx) => ctx.toast(ctx.t.plain('tap-unknown'), 'alert'))
}
