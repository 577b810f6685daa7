import type { Challenge } from '../../../domain/challenge.js'
import { readBook } from '../../../players/address-book.js'
import { saveSafeguards } from '../../../players/safeguards.js'
import { eraseAccount } from '../../../wallet/erasure.js'
import { isTotpOn } from '../../../wallet/totp.js'
import type { BotDeps, PlayerContext } from '../../telegram/context.js'
import { code } from '../../ui/html.js'
import { button } from '../../ui/screen.js'
import { erasureChecks } from '../feature.js'
import { backButton } from '../start/actions.js'
import { walletButton } from '../wallet/actions.js'
import { confirmCall } from '../wallet/call-handlers.js'
import { bookAction } from '../withdraw/actions.js'
import { securityAction } from './actions.js'
import { challenge } from './ask-for-secret.js'
import { showBriefly } from './auto-delete.js'

const KEY_SHOWN_MS = 60_000

/** Runs a sensitive action at once, or after an authenticator code if the player has turned those on. */
export async function runGuarded(deps: BotDeps, ctx: PlayerContext, wanted: Challenge): Promise<void> {
  await ((await isTotpOn(deps.db, ctx.player.id))
    ? challenge(deps, ctx, wanted)
    : runAuthorized(deps, ctx, wanted))
}

/**
 * An exported key would get round the address lock. Returns true, and tells the player, if the lock forbids an export.
 */
export async function lockStopsExport({ db, now }: BotDeps, ctx: PlayerContext): Promise<boolean> {
  const { locked } = await readBook(db, ctx.player.id, now())
  if (locked)
    await ctx.show({
      text: ctx.t('export-locked'),
      keyboard: [[button(ctx.t.plain('button-book'), bookAction.data({}))]],
    })
  return locked
}

/** Only for a player who has passed the code check, or has none. */
export async function runAuthorized(deps: BotDeps, ctx: PlayerContext, wanted: Challenge): Promise<unknown> {
  const { t, player } = ctx
  switch (wanted.kind) {
    case 'withdraw':
      return confirmCall(deps, ctx, {
        cardId: wanted.cardId,
        messageId: wanted.messageId,
        second: true,
        verified: true,
      })
    case 'enable-codes':
    case 'disable-codes':
      await saveSafeguards(deps.db, player.id, { codesOn: wanted.kind === 'enable-codes' })
      return ctx.show({
        text: t(`done-${wanted.kind}`),
        keyboard: [[backButton(t, securityAction.data({}))]],
      })
    case 'export-file':
    case 'passphrase':
      return challenge(deps, ctx, { kind: 'passphrase' })
    case 'export-key':
      if (await lockStopsExport(deps, ctx)) return undefined
      return showBriefly(
        deps,
        ctx,
        {
          text: t('export-key', { key: code(await deps.keyring.exportKey(player.id)) }),
          keyboard: [[walletButton(t)]],
        },
        KEY_SHOWN_MS,
      )
    case 'erase': {
      const blocker = await eraseAccount(deps, player, erasureChecks(deps.features))
      return ctx.show(
        blocker
          ? { text: t(`erase-barred-${blocker}`), keyboard: [[walletButton(t)]] }
          : { text: t('erased') },
      )
    }
  }
}
