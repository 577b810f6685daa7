import { Composer } from 'grammy'
import { readSecurityLog } from '../../../players/safeguards.js'
import { findErasureBlocker } from '../../../wallet/erasure.js'
import { type BotDeps, onTap, type WalletContext } from '../../telegram/context.js'
import { actWith } from '../../telegram/wallet-scope.js'
import { code } from '../../ui/html.js'
import { button, copyButton } from '../../ui/screen.js'
import { showBriefly } from '../auto-delete/show-briefly.js'
import { erasureChecks } from '../feature.js'
import { noHeldWalletScreen } from '../own-wallet/screens.js'
import { backButton, cancelButton, homeAction } from '../start/actions.js'
import { walletButton } from '../wallet/actions.js'
import {
  eraseAction,
  exportAction,
  lostAuthenticatorAction,
  securityAction,
  securityLogAction,
  totpAction,
} from './actions.js'
import { askForSecret } from './ask-for-secret.js'
import { runGuarded, showExportLocked } from './guarded-actions.js'
import { logScreen, lostAuthenticatorScreen, securityScreen } from './screens.js'

const TOTP_SECRET_SHOWN_MS = 3 * 60_000

const LATEST_EVENTS = 3
const EVENTS_PER_PAGE = 15

export function securityHandlers(deps: BotDeps): Composer<WalletContext> {
  const { db, signer } = deps
  const show = async (ctx: WalletContext) =>
    ctx.show(
      securityScreen(
        ctx.t,
        await signer.readSecurity(ctx.player.id),
        await readSecurityLog(db, ctx.player.id, { offset: 0, limit: LATEST_EVENTS }),
        ctx.player.heldAddress !== null,
      ),
    )

  return new Composer<WalletContext>(
    onTap(securityAction, show),
    onTap(securityLogAction, async (ctx, { page }) => {
      const events = await readSecurityLog(db, ctx.player.id, {
        offset: page * EVENTS_PER_PAGE,
        limit: EVENTS_PER_PAGE + 1,
      })
      await ctx.show(
        logScreen(ctx.t, events.slice(0, EVENTS_PER_PAGE), {
          page,
          hasMore: events.length > EVENTS_PER_PAGE,
        }),
      )
    }),
    onTap(totpAction, async (ctx, { wanted }) => {
      if (wanted === 'off') return runGuarded(deps, ctx, { kind: 'disable-codes' })
      const secret = await signer.beginTotpSetup(ctx.player.id)
      if (!secret) return show(ctx)
      const copy = copyButton(ctx.t.plain('button-copy-secret'), secret)
      await showBriefly(
        deps,
        ctx,
        { text: ctx.t('codes-setup', { secret: code(secret) }), keyboard: [[copy]] },
        TOTP_SECRET_SHOWN_MS,
      )
      return askForSecret(deps, ctx, { kind: 'enable-codes' })
    }),
    onTap(lostAuthenticatorAction, async (ctx, { step }) => {
      if (step) await signer.reportAuthenticator(ctx.player.id, { lost: step === 'start' })
      const { codesOn, totpEndsAt } = await signer.readSecurity(ctx.player.id)
      return step || !codesOn || totpEndsAt ? show(ctx) : ctx.show(lostAuthenticatorScreen(ctx.t))
    }),
    onTap(exportAction, async (ctx, { form }) => {
      const { t } = ctx
      if (form) return runGuarded(deps, ctx, { kind: `export-${form}` })
      if (!ctx.player.heldAddress) return ctx.show(noHeldWalletScreen(t))
      actWith(ctx, null)
      if ((await signer.readBook(db, ctx.player.id)).locked) return showExportLocked(ctx)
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
      const blocker = await findErasureBlocker(deps, ctx.player.id, erasureChecks(deps.features))
      if (blocker) return ctx.show({ text: t(`erase-barred-${blocker}`), keyboard: [[walletButton(t)]] })
      if (sure) return runGuarded(deps, ctx, { kind: 'erase' })
      const confirm = button(t.plain('button-confirm-erase'), eraseAction.data({ sure: 'yes' }), 'danger')
      return ctx.show({
        text: t(ctx.player.heldAddress ? 'erase-warning' : 'erase-warning-own-wallet'),
        keyboard: [[cancelButton(t, homeAction.data({}))], [confirm]],
      })
    }),
  )
}
