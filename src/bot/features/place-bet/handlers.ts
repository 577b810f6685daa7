import { Composer, type MiddlewareFn } from 'grammy'
import { BET_CARD } from '../../../betting/place/bet-card.js'
import { confirmBet } from '../../../betting/place/confirm-bet.js'
import { loadQuoteOrders } from '../../../betting/place/order-rows.js'
import { changeSlip } from '../../../picks/slips.js'
import { findProposalOfCard } from '../../../players/proposals.js'
import { findCard } from '../../../wallet/card-lifecycle.js'
import { answerConfirm, handleCancel, refuseOtherMode } from '../../telegram/card-handling.js'
import {
  type BotDeps,
  holdsWallet,
  onTap,
  type PlayerContext,
  type WalletContext,
} from '../../telegram/context.js'
import { ask, onAnswer } from '../../telegram/dialog.js'
import { endRefusedProposal, showExpiredProposal } from '../../telegram/proposal-cards.js'
import type { Action } from '../../ui/action.js'
import { slipAction } from '../slip/actions.js'
import { showSlip } from '../slip/handlers.js'
import { cancelButton } from '../start/actions.js'
import {
  cancelAction,
  confirmAction,
  markMode,
  otherStakeAction,
  retryAction,
  stakeAction,
  withoutPinwinAction,
} from './actions.js'
import { SLIP, sourceOfCard } from './bet-source.js'
import { refusalScreen } from './refusals.js'
import { readStake, showCard, takeStake } from './show-card.js'

function onRealTap<T>(
  action: Action<T>,
  handle: (ctx: WalletContext, values: T) => unknown,
): MiddlewareFn<PlayerContext> {
  return onTap(action, (ctx: PlayerContext, values) =>
    ctx.player.moneyMode === 'real' && holdsWallet(ctx) ? handle(ctx, values) : refuseOtherMode(ctx),
  )
}

/** Stakes in either mode, and the buttons of a real-money card. */
export function betCardHandlers(deps: BotDeps): Composer<PlayerContext> {
  const isOwnMode = (play: 'p' | undefined): boolean => play === markMode(deps.moneyMode).play
  const composer = new Composer<PlayerContext>(
    onTap(stakeAction, (ctx, { stake, play }) =>
      isOwnMode(play) ? showCard(deps, ctx, SLIP, { stake }) : refuseOtherMode(ctx),
    ),
    onRealTap(withoutPinwinAction, (ctx, { stake }) =>
      showCard(deps, ctx, SLIP, { stake, withoutPinwin: true }),
    ),
    onRealTap(confirmAction, (ctx, { quoteId }) => confirm(deps, ctx, quoteId)),
    onRealTap(cancelAction, (ctx, { quoteId }) =>
      handleCancel(deps, ctx, BET_CARD, quoteId, () => showSlip(deps, ctx, ctx.t('card-cancelled'))),
    ),
    onRealTap(retryAction, (ctx, { quoteId }) => retry(deps, ctx, quoteId)),
    onTap(otherStakeAction, (ctx, { play }) =>
      !isOwnMode(play)
        ? refuseOtherMode(ctx)
        : ask(ctx, SLIP.topic, {
            text: ctx.t('stake-prompt'),
            keyboard: [[cancelButton(ctx.t, slipAction.data({}))]],
          }),
    ),
    onAnswer(SLIP.topic, (ctx, text) => takeStake(deps, ctx, SLIP, readStake(ctx, text))),
  )
  composer
    .on('message:text')
    .filter((ctx) => !ctx.answering && readStake(ctx, ctx.message.text).kind !== 'not-a-number')
    .use((ctx) => takeStake(deps, ctx, SLIP, readStake(ctx, ctx.message.text)))
  return composer
}

async function confirm(deps: BotDeps, ctx: WalletContext, quoteId: string): Promise<void> {
  const result = await confirmBet(deps, ctx.player, { cardId: quoteId, messageId: ctx.msgId })
  if (result.kind === 'paused' || result.kind === 'excluded' || result.kind === 'over-limit') {
    await endRefusedProposal(deps, ctx, { kind: BET_CARD, id: quoteId }, result.kind)
    return void (await ctx.show(refusalScreen(ctx.t, result, SLIP)))
  }
  if (result.kind !== 'expired') return answerConfirm(ctx, result.kind)
  if (await showExpiredProposal(deps, ctx, quoteId)) return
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
    await changeSlip(deps.db, ctx.player, () => ({
      legs: refused.flatMap((row) => row.bet.legs),
      mode: quote.mode,
    }))
  }
  await showSlip(deps, ctx, (await findProposalOfCard(deps.db, quoteId)) && ctx.t('agent-picks-not-on-slip'))
}
