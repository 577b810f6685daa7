import { Composer } from 'grammy'
import { findErasureBlocker } from '../../../wallet/erasure.js'
import { beginTotpSetup, isTotpOn } from '../../../wallet/totp.js'
import { type BotDeps, onTap, type PlayerContext } from '../../telegram/context.js'
import { code } from '../../ui/html.js'
import { button } from '../../ui/screen.js'
import { erasureChecks } from '../feature.js'
import { backButton, homeAction } from '../start/actions.js'
import { walletAction, walletButton } from '../wallet/actions.js'
import { bookAction } from '../withdraw/actions.js'
import { eraseAction, exportAction, securityAction, totpAction } from './actions.js'
import { challenge } from './ask-for-secret.js'
import { showBriefly } from './auto-delete.js'
import { lockStopsExport, runGuarded } from './guarded-actions.js'

const TOTP_SECRET_SHOWN_MS = 3 * 60_000

export function securityHandlers(deps: BotDeps): Composer<PlayerContext> {
  async function show(ctx: PlayerContext): Promise<void> {
    const { t } = ctx
    const on = await isTotpOn(deps.db, ctx.player.id)
    await ctx.show({
      text: t('security-screen', { codes: on ? 'on' : 'off' }),
      keyboard: [
        [
          button(
            t.plain(on ? 'button-codes-off' : 'button-codes-on'),
            totpAction.data({ wanted: on ? 'off' : 'on' }),
          ),
        ],
        [
          button(t.plain('button-book'), bookAction.data({})),
          button(t.plain('button-export'), exportAction.data({})),
        ],
        [backButton(t, walletAction.data({}))],
      ],
    })
  }

  return new Composer<PlayerContext>(
    onTap(securityAction, show),
    onTap(totpAction, async (ctx, { wanted }) => {
      if (wanted === 'off') return runGuarded(deps, ctx, { kind: 'disable-codes' })
      const secret = await beginTotpSetup(deps, ctx.player.id)
      if (!secret) return show(ctx)
      const copy = { text: ctx.t.plain('button-copy-secret'), copy_text: { text: secret } }
      await showBriefly(
        deps,
        ctx,
        { text: ctx.t('codes-setup', { secret: code(secret) }), keyboard: [[copy]] },
        TOTP_SECRET_SHOWN_MS,
      )
      return challenge(deps, ctx, { kind: 'enable-codes' })
    }),
    onTap(exportAction, async (ctx, { form }) => {
      const { t } = ctx
      if (await lockStopsExport(deps, ctx)) return undefined
      if (form) return runGuarded(deps, ctx, { kind: `export-${form}` })
      return ctx.show({
        text: t('export-warning'),
        keyboard: [
          [button(t.plain('button-export-file'), exportAction.data({ form: 'file' }), 'primary')],
          [button(t.plain('button-export-key'), exportAction.data({ form: 'key' }))],
          [backButton(t, securityAction.data({}))],
        ],
      })
    }),
    onTap(eraseAction, async (ctx, { sure }) => {
      const { t } = ctx
      const blocker = await findErasureBlocker(deps, ctx.player, erasureChecks(deps.features))
      if (blocker) return ctx.show({ text: t(`erase-barred-${blocker}`), keyboard: [[walletButton(t)]] })
      if (sure) return runGuarded(deps, ctx, { kind: 'erase' })
      const confirm = button(t.plain('button-confirm-erase'), eraseAction.data({ sure: 'yes' }), 'danger')
      return ctx.show({
        text: t('erase-warning'),
        keyboard: [[button(t.plain('button-cancel'), homeAction.data({}))], [confirm]],
      })
    }),
  )
}
