import { Composer } from 'grammy'
import { type BotDeps, onTap, type WalletContext } from '../../telegram/context.js'
import { callOffAction } from './actions.js'
import { loadPageCard } from './page-cards.js'

/** The outbox redraws the card, so a tap gets only a toast. */
export function callOffHandler(deps: BotDeps): Composer<WalletContext> {
  return new Composer<WalletContext>(
    onTap(callOffAction, async (ctx, { name, cardId }) => {
      const loaded = await loadPageCard(deps, name, cardId)
      if (loaded?.card.playerId !== ctx.player.id) return ctx.toast(ctx.t.plain('tap-unknown'), 'alert')
      const { flow, card } = loaded
      const wasOpen = (await flow.readWait(deps, card))?.isOpen
      if (wasOpen) await flow.callOff(deps, card)
      return ctx.toast(
        ctx.t.plain(wasOpen ? 'signing-called-off' : 'signing-over'),
        wasOpen ? undefined : 'alert',
      )
    }),
  )
}
