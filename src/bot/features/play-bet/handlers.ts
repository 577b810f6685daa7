import { Composer } from 'grammy'
import { confirmPlayBet } from '../../../play/confirm-play-bet.js'
import { PLAY_CARD } from '../../../play/play-card.js'
import { answerConfirm, handleCancel, refuseOtherMode } from '../../telegram/card-handling.js'
import { type BotDeps, onTap, type PlayerContext } from '../../telegram/context.js'
import { endRefusedProposal, showExpiredProposal } from '../../telegram/proposal-cards.js'
import { SLIP, sourceOfCard } from '../place-bet/bet-source.js'
import { showCard } from '../place-bet/show-card.js'
import { showSlip } from '../slip/handlers.js'
import { cancelPlayAction, confirmPlayAction } from './actions.js'
import { playRefusalScreen } from './screens.js'

export function playCardHandlers(deps: BotDeps): Composer<PlayerContext> {
  if (deps.moneyMode === 'real')
    return new Composer<PlayerContext>(
      onTap(confirmPlayAction, refuseOtherMode),
      onTap(cancelPlayAction, refuseOtherMode),
    )
  return new Composer<PlayerContext>(
    onTap(confirmPlayAction, (ctx, { cardId }) => confirm(deps, ctx, cardId)),
    onTap(cancelPlayAction, (ctx, { cardId }) =>
      handleCancel(deps, ctx, PLAY_CARD, cardId, () => showSlip(deps, ctx, ctx.t('card-cancelled'))),
    ),
  )
}

async function confirm(deps: BotDeps, ctx: PlayerContext, cardId: string): Promise<unknown> {
  const { t } = ctx
  const result = await confirmPlayBet(deps, ctx.player.id, { cardId, messageId: ctx.msgId })
  switch (result.kind) {
    case 'confirmed':
    case 'already-confirmed':
    case 'outdated':
    case 'unknown':
    case 'lost-in-restore':
      return answerConfirm(ctx, result.kind)
    case 'expired':
      if (await showExpiredProposal(deps, ctx, cardId)) return undefined
      ctx.toast(t.plain('card-expired-toast'))
      return showCard(
        deps,
        ctx,
        await sourceOfCard(deps, result.card),
        { stake: result.card.stake },
        t('card-expired'),
      )
    default:
      await endRefusedProposal(deps, ctx, { kind: PLAY_CARD, id: cardId }, result.kind)
      return ctx.show(playRefusalScreen(t, result, SLIP))
  }
}
