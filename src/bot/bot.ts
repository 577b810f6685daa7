import { sequentialize } from '@grammyjs/runner'
import { type Bot, Composer } from 'grammy'
import { setMailboxClosed } from '../db/outbox.js'
import { admin } from './admin/admin.js'
import { bets } from './bets/bets.js'
import { browse } from './browse/browse.js'
import { endLiveCardOnTap } from './browse/live-card.js'
import { card } from './card/card.js'
import { cashout } from './cashout/cashout.js'
import { claim } from './claim/claim.js'
import type { BotDeps, PlayerContext, VisitorContext } from './context.js'
import { dialogSupport } from './dialog.js'
import { groups } from './groups/groups.js'
import { inlineMode } from './groups/inline.js'
import { identify } from './guards/identify.js'
import { pastedSecret } from './guards/pasted-secret.js'
import { rateLimit } from './guards/rate-limit.js'
import { inspect } from './inspect/inspect.js'
import { breakOf, limits } from './limits/limits.js'
import { onBreakScreen } from './limits/screens.js'
import { replying } from './replying.js'
import { search } from './search/search.js'
import { secretAnswers } from './security/secret-answers.js'
import { security } from './security/security.js'
import { settings } from './settings/settings.js'
import { readyCombos } from './slip/combos.js'
import { slip } from './slip/slip.js'
import { homeButton } from './start/actions.js'
import { entrance, hasAccount, home } from './start/start.js'
import { stats } from './stats/stats.js'
import { calls } from './wallet/calls.js'
import { wallet } from './wallet/wallet.js'
import { addressBook } from './withdraw/book.js'
import { withdraw } from './withdraw/withdraw.js'

/** Everything that an update passes through, in order. */
export function installHandlers(bot: Bot<VisitorContext>, deps: BotDeps): void {
  bot.use(replying(deps), pastedSecret, rateLimit(deps))
  // Keeps one person's screens in order. Money does not depend on it: it holds only within one instance.
  bot.use(sequentialize((ctx) => ctx.from?.id.toString()))

  const chat = bot.chatType('private')
  chat.on('my_chat_member', (ctx) =>
    setMailboxClosed(deps.db, ctx.chatId, ctx.myChatMember.new_chat_member.status === 'kicked'),
  )
  chat.on(['message', 'callback_query:data'], privateChat(deps))
  bot.chatType(['group', 'supergroup'], groups(deps))
  bot.use(inlineMode(deps))

  bot.on('callback_query', (ctx) => ctx.toast(ctx.t.plain('tap-unknown'), 'alert'))
}

/** These work on a break too. */
const ACCOUNT_FEATURES = [
  home,
  wallet,
  calls,
  withdraw,
  addressBook,
  security,
  limits,
  bets,
  claim,
  cashout,
  stats,
  settings,
  inspect,
]

const BETTING_FEATURES = [browse, slip, readyCombos, card]

function privateChat(deps: BotDeps): Composer<VisitorContext> {
  const composer = new Composer<VisitorContext>(identify(deps))
  composer.filter<PlayerContext>(hasAccount, secretAnswers(deps), endLiveCardOnTap(deps))
  composer.use(dialogSupport(deps))
  // Most taps are browsing, so it comes first.
  composer.filter<PlayerContext>(
    (ctx): ctx is PlayerContext => hasAccount(ctx) && !breakOf(ctx, deps.now()),
    ...BETTING_FEATURES.map((feature) => feature(deps)),
  )
  composer.use(admin(deps), entrance(deps))
  composer
    .filter<PlayerContext>(hasAccount, ...ACCOUNT_FEATURES.map((feature) => feature(deps)))
    .use((ctx, next) => {
      const until = breakOf(ctx, deps.now())
      return until ? ctx.show(onBreakScreen(ctx.t, until)) : next()
    })
    // Search takes any text that no other feature wants.
    .use(search(deps))
    .on('message', (ctx) => ctx.show({ text: ctx.t('not-understood'), keyboard: [[homeButton(ctx.t)]] }))
  return composer
}
