import { Composer } from 'grammy'
import { BET_CARD } from '../../../betting/place/bet-card.js'
import { confirmBet } from '../../../betting/place/confirm-bet.js'
import { loadQuoteOrders } from '../../../betting/place/order-rows.js'
import { changeSlip } from '../../../betting/place/slips.js'
import { parseStake } from '../../../domain/phrases/stake.js'
import { findCard } from '../../../wallet/card-lifecycle.js'
import { answerConfirm, handleCancel } from '../../telegram/card-handling.js'
import { type BotDeps, onTap, type PlayerContext } from '../../telegram/context.js'
import { ask, onAnswer } from '../../telegram/dialog.js'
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
import { SLIP, sourceOfCard } from './bet-source.js'
import { refusalScreen } from './refusals.js'
import { showCard, takeStake } from './show-card.js'

export function betCardHandlers(deps: BotDeps): Composer<PlayerContext> {
  const composer = new Composer<PlayerContext>(
    onTap(stakeAction, (ctx, request) => showCard(deps, ctx, SLIP, request)),
    onTap(withoutPinwinAction, (ctx, { stake }) => showCard(deps, ctx, SLIP, { stake, withoutPinwin: true })),
    onTap(confirmAction, (ctx, { quoteId }) => confirm(deps, ctx, quoteId)),
    onTap(cancelAction, (ctx, { quoteId }) =>
      handleCancel(deps, ctx, BET_CARD, quoteId, () => showSlip(deps, ctx, ctx.t('card-cancelled'))),
    ),
    onTap(retryAction, (ctx, { quoteId }) => retry(deps, ctx, quoteId)),
    onTap(otherStakeAction, (ctx) =>
      ask(ctx, SLIP.topic, {
        text: ctx.t('stake-prompt'),
        keyboard: [[button(ctx.t.plain('button-cancel'), slipAction.data({}))]],
      }),
    ),
    onAnswer(SLIP.topic, (ctx, text) => takeStake(deps, ctx, SLIP, parseStake(text))),
  )
  composer
    .on('message:text')
    .filter((ctx) => !ctx.answering && parseStake(ctx.message.text).kind !== 'not-a-number')
    .use((ctx) => takeStake(deps, ctx, SLIP, parseStake(ctx.message.text)))
  return composer
}

async function confirm(deps: BotDeps, ctx: PlayerContext, quoteId: string): Promise<void> {
  const result = await confirmBet(deps, ctx.player, { cardId: quoteId, messageId: ctx.msgId })
  if (result.kind === 'paused' || result.kind === 'excluded' || result.kind === 'over-limit')
    return void (await ctx.show(refusalScreen(ctx.t, result, SLIP)))
  if (result.kind !== 'expired') return answerConfirm(ctx, result.kind)
  const [bet] = result.card.bets
  const request = { stake: bet?.order.amount ?? 0n, withoutPinwin: bet?.source === 'pinwin-differs' }
  ctx.toast(ctx.t.plain('card-expired-toast'))
  await showCard(deps, ctx, await sourceOfCard(deps, result.card), request, ctx.t('card-expired'))
}

async function retry(deps: BotDeps, ctx: PlayerContext, quoteId: string): Promise<void> {
  const quote = await findCard(deps.db, BET_CARD, ctx.player.id, quoteId)
  const refused = quote
    ? (await loadQuoteOrders(deps.db, quote.id)).filter((row) => row.state === 'not-placed')
    : []
  // The picks of a typed bet were put back when it was refused, unless the slip had others, which must stay.
  if (quote?.fromSlip && refused.length > 0) {
    await changeSlip(deps.db, ctx.player.id, () => ({
      legs: refused.flatMap((row) => row.bet.legs),
      mode: quote.mode,
    }))
  }
  await showSlip(deps, ctx)
}
