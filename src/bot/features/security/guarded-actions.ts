import type { Challenge } from '../../../domain/challenge.js'
import { eraseAccount } from '../../../wallet/erasure.js'
import type { BotDeps, WalletContext } from '../../telegram/context.js'
import { actWith } from '../../telegram/wallet-scope.js'
import { code } from '../../ui/html.js'
import { button } from '../../ui/screen.js'
import { showBriefly } from '../auto-delete/show-briefly.js'
import { erasureChecks } from '../feature.js'
import { startMove, switchToFreshWallet } from '../fresh-wallet/handlers.js'
import { noHeldWalletScreen } from '../own-wallet/screens.js'
import { backButton } from '../start/actions.js'
import { walletButton } from '../wallet/actions.js'
import { confirmCall } from '../wallet/call-handlers.js'
import { bookAction } from '../withdraw/actions.js'
import { changeBook } from '../withdraw/address-book-handlers.js'
import { securityAction } from './actions.js'
import { askForSecret } from './ask-for-secret.js'

const KEY_SHOWN_MS = 60_000

export function showExportLocked(ctx: WalletContext): Promise<number> {
  return ctx.show({
    text: ctx.t('export-locked'),
    keyboard: [[button(ctx.t.plain('button-book'), bookAction.data({}))]],
  })
}

/** These are about the held wallet, whichever is in use. */
const FOR_HELD_WALLET: readonly Challenge['kind'][] = [
  'save-address',
  'remove-address',
  'lock',
  'unlock',
  'switch-wallet',
  'start-move',
  'export-file',
  'export-key',
  'passphrase',
]

/** Asks the signer to do the action, and says how that went. The signer decides whether it needs a code first. */
export async function runGuarded(deps: BotDeps, ctx: WalletContext, wanted: Challenge): Promise<unknown> {
  const { signer } = deps
  if (FOR_HELD_WALLET.includes(wanted.kind)) {
    if (!ctx.player.heldAddress) return ctx.show(noHeldWalletScreen(ctx.t))
    actWith(ctx, null)
  }
  const { t, player } = ctx
  switch (wanted.kind) {
    case 'withdraw':
      return confirmCall(deps, ctx, { cardId: wanted.cardId, messageId: wanted.messageId, second: true })
    case 'save-address':
    case 'remove-address':
    case 'lock':
    case 'unlock':
      return changeBook(deps, ctx, wanted)
    case 'switch-wallet':
      return switchToFreshWallet(deps, ctx, wanted)
    case 'connect-wallet':
      return (await import('../connect/handlers.js')).useWallet(deps, ctx, wanted)
    case 'new-agent-token':
      return (await import('../agents/handlers.js')).makeToken(deps, ctx)
    case 'start-move':
      return startMove(deps, ctx)
    case 'enable-codes':
    case 'disable-codes':
      if ((await signer.changeSecurity(player.id, wanted)) === 'needs-code')
        return askForSecret(deps, ctx, wanted)
      return ctx.show({
        text: t(`done-${wanted.kind}`),
        keyboard: [[backButton(t, securityAction.data({}))]],
      })
    case 'export-file':
    case 'passphrase': {
      const outcome = await signer.beginKeystoreExport(player.id)
      if (outcome === 'locked') return showExportLocked(ctx)
      return askForSecret(deps, ctx, { kind: outcome === 'needs-code' ? 'export-file' : 'passphrase' })
    }
    case 'export-key': {
      const outcome = await signer.exportKey(player.id)
      if (outcome === 'locked') return showExportLocked(ctx)
      if (outcome === 'needs-code') return askForSecret(deps, ctx, wanted)
      const screen = { text: t('export-key', { key: code(outcome.key) }), keyboard: [[walletButton(t)]] }
      return showBriefly(deps, ctx, screen, KEY_SHOWN_MS)
    }
    case 'erase': {
      const outcome = await eraseAccount(deps, player, erasureChecks(deps.features))
      if (outcome.kind === 'needs-code') return askForSecret(deps, ctx, wanted)
      if (outcome.kind === 'barred')
        return ctx.show({ text: t(`erase-barred-${outcome.blocker}`), keyboard: [[walletButton(t)]] })
      const { heldAddress } = player
      return ctx.show({
        text: heldAddress ? t('erased', { address: code(heldAddress) }) : t('erased-own-wallet'),
      })
    }
  }
}
