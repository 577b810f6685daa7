import { Composer } from 'grammy'
import { stopAllSharing } from '../../../players/sharing.js'
import type { BotDeps, PlayerContext, VisitorContext } from '../../telegram/context.js'
import { isModeOpen, onTap } from '../../telegram/context.js'
import { paragraphs } from '../../ui/html.js'
import { button } from '../../ui/screen.js'
import { eraseAction } from '../security/actions.js'
import { homeButton, noteScreen } from '../start/actions.js'
import { realMoneyOffScreen } from '../start/real-money-off.js'
import { unshareAllAction } from './actions.js'

/** The commands and buttons that work without an account. */
export function helpHandlers(deps: BotDeps): Composer<VisitorContext> {
  const composer = new Composer<VisitorContext>()
  composer.command('help', (ctx) =>
    ctx.show(
      ctx.player && !isModeOpen(deps, ctx.player)
        ? realMoneyOffScreen(ctx.t)
        : {
            text: paragraphs(
              ctx.t('help'),
              deps.mayConnect && ctx.t.moneyMode === 'real' && ctx.t('connect-help'),
              deps.publicUrl && ctx.t('agent-help'),
            ),
            keyboard: [[homeButton(ctx.t)]],
          },
    ),
  )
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
  )
  return composer
}

/** Any command ends an open dialog, so /cancel only has to say so. */
export function cancelHandler(): Composer<PlayerContext> {
  const composer = new Composer<PlayerContext>()
  composer.command('cancel', (ctx) => ctx.show(noteScreen(ctx.t, ctx.t('dialog-cancelled'))))
  return composer
}
