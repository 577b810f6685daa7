import { Composer } from 'grammy'
import { barToErasure } from '../../players/erasure.js'
import { beginCodes, codesAreOn } from '../../wallet/codes.js'
import { type BotDeps, onTap, type PlayerContext } from '../context.js'
import { code } from '../html.js'
import { button } from '../screen.js'
import { backButton, homeAction } from '../start/actions.js'
import { walletAction, walletButton } from '../wallet/actions.js'
import { bookAction } from '../withdraw/actions.js'
import { codesAction, eraseAction, exportAction, securityAction } from './actions.js'
import { challenge } from './challenge.js'
import { attempt, lockStopsExport } from './guarded.js'
import { showBriefly } from './shredder.js'

const CODE_SECRET_SHOWN_MS = 3 * 60_000

export function security(deps: BotDeps): Composer<PlayerContext> {
  async function show(ctx: PlayerContext): Promise<void> {
    const { t } = ctx
    const on = await codesAreOn(deps.db, ctx.player.id)
    await ctx.show({
      text: t('security-screen', { codes: on ? 'on' : 'off' }),
      keyboard: [
        [
          button(
            t.plain(on ? 'button-codes-off' : 'button-codes-on'),
            codesAction.data({ wanted: on ? 'off' : 'on' }),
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
    onTap(codesAction, async (ctx, { wanted }) => {
      if (wanted === 'off') return attempt(deps, ctx, { kind: 'disable-codes' })
      const secret = await beginCodes(deps, ctx.player.id)
      if (!secret) return show(ctx)
      const copy = { text: ctx.t.plain('button-copy-secret'), copy_text: { text: secret } }
      await showBriefly(
        deps,
        ctx,
        { text: ctx.t('codes-setup', { secret: code(secret) }), keyboard: [[copy]] },
        CODE_SECRET_SHOWN_MS,
      )
      return challenge(deps, ctx, { kind: 'enable-codes' })
    }),
    onTap(exportAction, async (ctx, { form }) => {
      const { t } = ctx
      if (await lockStopsExport(deps, ctx)) return undefined
      if (form) return attempt(deps, ctx, { kind: `export-${form}` })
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
      const bar = await barToErasure(deps, ctx.player)
      if (bar) return ctx.show({ text: t(`erase-barred-${bar}`), keyboard: [[walletButton(t)]] })
      if (sure) return attempt(deps, ctx, { kind: 'erase' })
      const confirm = button(t.plain('button-confirm-erase'), eraseAction.data({ sure: 'yes' }), 'danger')
      return ctx.show({
        text: t('erase-warning'),
        keyboard: [[button(t.plain('button-cancel'), homeAction.data({}))], [confirm]],
      })
    }),
  )
}
