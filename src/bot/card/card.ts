import { Composer } from 'grammy'
import { cancelQuote, confirmQuote, findQuote } from '../../betting/confirm.js'
import { ordersOfQuote } from '../../betting/order-rows.js'
import { type QuoteRequest, quoteSlip } from '../../betting/quote.js'
import { changeSlip } from '../../betting/slips.js'
import { parseAmount } from '../../domain/amount.js'
import { answerConfirm } from '../cards.js'
import { type BotDeps, onTap, type PlayerContext } from '../context.js'
import { arrivedLate, ask, onAnswer } from '../dialog.js'
import type { Html } from '../html.js'
import { button } from '../screen.js'
import { slipAction } from '../slip/actions.js'
import { showSlip } from '../slip/slip.js'
import {
  cancelAction,
  confirmAction,
  otherStakeAction,
  retryAction,
  stakeAction,
  withoutPinwinAction,
} from './actions.js'
import { cardScreen } from './card-screen.js'
import { refusalScreen, stakeProblemScreen } from './refusals.js'

export function card(deps: BotDeps): Composer<PlayerContext> {
  const composer = new Composer<PlayerContext>(
    onTap(stakeAction, (ctx, request) => showCard(deps, ctx, request)),
    onTap(withoutPinwinAction, (ctx, { stake }) => showCard(deps, ctx, { stake, withoutPinwin: true })),
    onTap(confirmAction, (ctx, { quoteId }) => confirm(deps, ctx, quoteId)),
    onTap(cancelAction, async (ctx, { quoteId }) => {
      if ((await cancelQuote(deps.db, ctx.player.id, quoteId)) === 'cancelled')
        return showSlip(deps, ctx, ctx.t('card-cancelled'))
      return ctx.toast(ctx.t.plain('card-too-late-to-cancel'), 'alert')
    }),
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
  const result = await confirmQuote(deps, ctx.player, { quoteId, messageId: ctx.msgId })
  if (result.kind === 'paused' || result.kind === 'excluded' || result.kind === 'over-limit')
    return void (await ctx.show(refusalScreen(ctx.t, result)))
  if (result.kind !== 'expired') return answerConfirm(ctx, result.kind)
  const [bet] = result.quote.bets
  const request = { stake: bet?.order.amount ?? 0n, withoutPinwin: bet?.source === 'pinwin-differs' }
  ctx.toast(ctx.t.plain('card-expired-toast'))
  await showCard(deps, ctx, request, ctx.t('card-expired'))
}

async function retry(deps: BotDeps, ctx: PlayerContext, quoteId: string): Promise<void> {
  const quote = await findQuote(deps.db, ctx.player.id, quoteId)
  const refused = quote
    ? (await ordersOfQuote(deps.db, quote.id)).filter((row) => row.state === 'not-placed')
    : []
  if (quote && refused.length > 0) {
    await changeSlip(deps.db, ctx.player.id, () => ({
      legs: refused.flatMap((row) => row.bet.legs),
      mode: quote.mode,
    }))
  }
  await showSlip(deps, ctx)
}
