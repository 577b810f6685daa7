import type { Challenge } from '../../domain/challenge.js'
import { eraseAccount } from '../../players/erasure.js'
import { readBook } from '../../wallet/address-book.js'
import { codesAreOn } from '../../wallet/codes.js'
import { saveSafeguards } from '../../wallet/safeguards.js'
import type { BotDeps, PlayerContext } from '../context.js'
import { code } from '../html.js'
import { button } from '../screen.js'
import { backButton } from '../start/actions.js'
import { walletButton } from '../wallet/actions.js'
import { confirmCall } from '../wallet/calls.js'
import { bookAction } from '../withdraw/actions.js'
import { securityAction } from './actions.js'
import { challenge } from './challenge.js'
import { showBriefly } from './shredder.js'

const KEY_SHOWN_MS = 60_000

/** Does it at once, or after an authenticator code if the player has turned those on. */
export async function attempt(deps: BotDeps, ctx: PlayerContext, wanted: Challenge): Promise<void> {
  await ((await codesAreOn(deps.db, ctx.player.id))
    ? challenge(deps, ctx, wanted)
    : carryOut(deps, ctx, wanted))
}

/** A key that left would make the address lock worthless. True if it is in the way, and the player has been told. */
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
export async function carryOut(deps: BotDeps, ctx: PlayerContext, wanted: Challenge): Promise<unknown> {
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
      const bar = await eraseAccount(deps, player)
      return ctx.show(
        bar ? { text: t(`erase-barred-${bar}`), keyboard: [[walletButton(t)]] } : { text: t('erased') },
      )
    }
  }
}
