import { Composer } from 'grammy'
import { switchMode } from '../../../wallet/switch-mode.js'
import { type BotDeps, holdsWallet, type PlayerContext, speakTo } from '../../telegram/context.js'
import { defineFeature } from '../feature.js'
import { showHome } from '../start/home.js'
import { welcomeScreen } from '../start/screens.js'

/** It works during a break and with real money off too, since it is the way back to one's wallet. */
async function enterRealMoney(deps: BotDeps, ctx: PlayerContext): Promise<unknown> {
  const { player } = ctx
  // A wallet is made only for someone who has read that the bot holds its key.
  if (!holdsWallet(ctx))
    return deps.realMoney
      ? ctx.show(welcomeScreen(speakTo(deps, ctx, player, 'real').t, { mayConnect: deps.mayConnect }))
      : showHome(deps, ctx)
  await deps.db.transaction((tx) => switchMode(tx, player.id, 'real', deps.now()))
  return showHome(deps, speakTo(deps, ctx, { ...player, moneyMode: 'real' }))
}

function realMoneyHandlers(deps: BotDeps): Composer<PlayerContext> {
  const composer = new Composer<PlayerContext>()
  composer.command('real', (ctx) => enterRealMoney(deps, ctx))
  return composer
}

export default defineFeature({
  handlers: (deps) => ({ account: realMoneyHandlers(deps) }),
  commands: { private: ['real'], group: [] },
  deepLinks: [{ pattern: /^real$/, duringBreak: true, open: enterRealMoney }],
  notices: {},
  jobs: () => [],
  prune: null,
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
