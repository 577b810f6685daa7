import { Composer } from 'grammy'
import { CASHOUT_CARD } from '../../../betting/cashout/cashout-card.js'
import { confirmCashout } from '../../../betting/cashout/confirm-cashout.js'
import { offerCashout } from '../../../betting/cashout/offer-cashout.js'
import { CASHOUT_FLOW } from '../../../betting/cashout/own-wallet-cashouts.js'
import type { Notice } from '../../../domain/notice.js'
import type { WalletHolder } from '../../../players/players.js'
import { answerConfirm, asCorrection, handleCancel, renderCard } from '../../telegram/card-handling.js'
import { type BotDeps, onTap, type WalletContext } from '../../telegram/context.js'
import type { Html } from '../../ui/html.js'
import type { RenderedNotice } from '../../ui/rendered-notice.js'
import type { Translator } from '../../ui/translator.js'
import { withSigningLink } from '../signing-page/signing-link.js'
import { cancelCashoutAction, cashoutAction, confirmCashoutAction } from './actions.js'
import { cashoutCardScreen, cashoutProgressScreen, noCashoutScreen } from './screens.js'

export function cashoutHandlers(deps: BotDeps): Composer<WalletContext> {
  async function showOffer(ctx: WalletContext, betId: string, note?: Html): Promise<void> {
    const quote = await offerCashout(deps, ctx.player, betId)
    await ctx.show(
      quote.kind === 'offered'
        ? cashoutCardScreen(ctx.t, quote.cashout, quote.bet, deps.settings.azuroApiUrl, note)
        : noCashoutScreen(ctx.t, quote, betId),
    )
  }

  return new Composer<WalletContext>(
    onTap(cashoutAction, (ctx, { betId }) => showOffer(ctx, betId)),
    onTap(confirmCashoutAction, async (ctx, { cashoutId }) => {
      const result = await confirmCashout(deps, ctx.player, { cardId: cashoutId, messageId: ctx.msgId })
      return result.kind === 'expired'
        ? showOffer(ctx, result.card.betId, ctx.t('card-expired'))
        : answerConfirm(ctx, result.kind)
    }),
    onTap(cancelCashoutAction, (ctx, { cashoutId }) =>
      handleCancel(deps, ctx, CASHOUT_CARD, cashoutId, (card) =>
        card
          ? ctx.show(noCashoutScreen(ctx.t, { kind: 'cancelled' }, card.betId))
          : answerConfirm(ctx, 'unknown'),
      ),
    ),
  )
}

export async function renderCashoutProgress(
  deps: BotDeps,
  t: Translator,
  player: WalletHolder,
  { cashoutId, corrects }: Notice<'cashout-progress'>,
): Promise<RenderedNotice | undefined> {
  const rendered = await renderCard(deps, CASHOUT_CARD, player, cashoutId, (card) =>
    withSigningLink(deps, t, CASHOUT_FLOW, card, cashoutProgressScreen(t, card)),
  )
  return rendered && corrects ? asCorrection(rendered, t('progress-corrected')) : rendered
}
