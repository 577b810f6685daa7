import { Composer } from 'grammy'
import { BET_CARD } from '../../../betting/place/bet-card.js'
import { confirmBet } from '../../../betting/place/confirm-bet.js'
import { loadQuoteOrders } from '../../../betting/place/order-rows.js'
import { type QuoteRequest, quoteSlip } from '../../../betting/place/quote.js'
import { changeSlip } from '../../../betting/place/slips.js'
import { parseAmount } from '../../../domain/amount.js'
import { findCard } from '../../../wallet/card-lifecycle.js'
import { answerConfirm, handleCancel } from '../../telegram/card-handling.js'
import { type BotDeps, onTap, type PlayerContext } from '../../telegram/context.js'
import { arrivedLate, ask, onAnswer } from '../../telegram/dialog.js'
import type { Html } from '../../ui/html.js'
import { button } from '../../ui/screen.js'
import { slipAction } from '../slip/actions.js'
import { showSlip } from '../slip/handlers.js'
import {
  cancelAction,
  confirmAction,
  otherStakeAction,
  retryAction,
  stakeAction,
  withoutPinwinAction,
} from './actions.js'
import { cardScreen } from './bet-card-screen.js'
import { refusalScreen, stakeProblemScreen } from './refusals.js'

export function betCardHandlers(deps: BotDeps): Composer<PlayerContext> {
  const composer = new Composer<PlayerContext>(
    onTap(stakeAction, (ctx, request) => showCard(deps, ctx, request)),
    onTap(withoutPinwinAction, (ctx, { stake }) => showCard(deps, ctx, { stake, withoutPinwin: true })),
    onTap(confirmAction, (ctx, { quoteId }) => confirm(deps, ctx, quoteId)),
    onTap(cancelAction, (ctx, { quoteId }) =>
      handleCancel(deps, ctx, BET_CARD, quoteId, () => showSlip(deps, ctx, ctx.t('card-cancelled'))),
    ),
    onTap(retryAction, (ctx, { quoteId }) => retry(deps, ctx, quoteId)),
    onTap(otherStakeAction, (ctx) =>
      ask(ctx, 'stake', {
        text: ctx.t('stake-prompt'),
        keyboard: [[button(ctx.t.plain('button-cancel'), slipAction.data({}))]],
      }),
    ),
    onAnswer('stake', (ctx, text) => takeStake(deps, ctx, text)),
  )
  composer
    .on('message:text')
    .filter((ctx) => !ctx.answering && parseAmount(ctx.message.text).kind !== 'not-a-number')
    .use((ctx) => takeStake(deps, ctx, ctx.message.text))
  return composer
}

async function takeStake(deps: BotDeps, ctx: PlayerContext, text: string): Promise<void> {
  if (arrivedLate(ctx, deps.now())) return showSlip(deps, ctx, ctx.t('input-late'))
  const typed = parseAmount(text)
  if (typed.kind === 'amount') return showCard(deps, ctx, { stake: typed.value })
  const screen = stakeProblemScreen(ctx.t, typed)
  if (ctx.answering) await ask(ctx, 'stake', screen)
  else await ctx.show(screen)
}

async function showCard(
  deps: BotDeps,
  ctx: PlayerContext,
  request: QuoteRequest,
  note?: Html,
): Promise<void> {
  const result = await quoteSlip(deps, ctx.player, request)
  switch (result.kind) {
    case 'quoted':
      await ctx.show(cardScreen(ctx.t, result, deps.settings.azuroApiUrl, note))
      return
    case 'empty-slip':
    case 'closed':
      return showSlip(deps, ctx)
    case 'slip-changed':
      return showSlip(deps, ctx, ctx.t('refused-slip-changed'))
    default:
      await ctx.show(refusalScreen(ctx.t, result))
  }
}

async function confirm(deps: BotDeps, ctx: PlayerContext, quoteId: string): Promise<void> {
  const result = await confirmBet(deps, ctx.player, { cardId: quoteId, messageId: ctx.msgId })
  if (result.kind === 'paused' || result.kind === 'excluded' || result.kind === 'over-limit')
    return void (await ctx.show(refusalScreen(ctx.t, result)))
  if (result.kind !== 'expired') return answerConfirm(ctx, result.kind)
  const [bet] = result.card.bets
  const request = { stake: bet?.order.amount ?? 0n, withoutPinwin: bet?.source === 'pinwin-differs' }
  ctx.toast(ctx.t.plain('card-expired-toast'))
  await showCard(deps, ctx, request, ctx.t('card-expired'))
}

async function retry(deps: BotDeps, ctx: PlayerContext, quoteId: string): Promise<void> {
  const quote = await findCard(deps.db, BET_CARD, ctx.player.id, quoteId)
  const refused = quote
    ? (await loadQuoteOrders(deps.db, quote.id)).filter((row) => row.state === 'not-placed')
    : []
  if (quote && refused.length > 0) {
    await changeSlip(deps.db, ctx.player.id, () => ({
      legs: refused.flatMap((row) => row.bet.legs),
      mode: quote.mode,
    }))
  }
  await showSlip(deps, ctx)
}
