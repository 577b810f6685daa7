import { Composer } from 'grammy'
import {
  cancelCashout,
  confirmCashout,
  findCashout,
  moveCashoutCard,
  offerCashout,
} from '../../betting/cashout.js'
import type { Player } from '../../players/players.js'
import { answerConfirm } from '../cards.js'
import { type BotDeps, onTap, type PlayerContext } from '../context.js'
import type { Html } from '../html.js'
import type { Letter } from '../letter.js'
import type { Voice } from '../voice.js'
import { cancelCashoutAction, cashoutAction, confirmCashoutAction } from './actions.js'
import { cashoutCardScreen, cashoutProgressScreen, noCashoutScreen } from './screens.js'

export function cashout(deps: BotDeps): Composer<PlayerContext> {
  async function showOffer(ctx: PlayerContext, betId: string, note?: Html): Promise<void> {
    const quote = await offerCashout(deps, ctx.player, betId)
    await ctx.show(
      quote.kind === 'offered'
        ? cashoutCardScreen(ctx.t, quote.cashout, quote.bet, deps.settings.azuroApiUrl, note)
        : noCashoutScreen(ctx.t, quote, betId),
    )
  }

  return new Composer<PlayerContext>(
    onTap(cashoutAction, (ctx, { betId }) => showOffer(ctx, betId)),
    onTap(confirmCashoutAction, async (ctx, { cashoutId }) => {
      const result = await confirmCashout(deps, ctx.player, { cashoutId, messageId: ctx.msgId })
      return result.kind === 'expired'
        ? showOffer(ctx, result.betId, ctx.t('card-expired'))
        : answerConfirm(ctx, result.kind)
    }),
    onTap(cancelCashoutAction, async (ctx, { cashoutId }) => {
      const row = await cancelCashout(deps.db, ctx.player.id, cashoutId)
      if (row?.state === 'dropped') return ctx.show(noCashoutScreen(ctx.t, { kind: 'cancelled' }, row.betId))
      return ctx.toast(ctx.t.plain(row ? 'card-too-late-to-cancel' : 'tap-unknown'), 'alert')
    }),
  )
}

export async function cashoutProgressLetter(
  { db }: BotDeps,
  t: Voice,
  player: Player,
  id: string,
): Promise<Letter | undefined> {
  const row = await findCashout(db, player.id, id)
  if (!row) return undefined
  return {
    screen: cashoutProgressScreen(t, row),
    card: { messageId: row.messageId, moved: (messageId) => moveCashoutCard(db, id, messageId) },
  }
}
