import { findBets } from '../../../betting/bet-lists.js'
import { BET_CARD } from '../../../betting/place/bet-card.js'
import { loadQuoteOrders } from '../../../betting/place/order-rows.js'
import type { Notice } from '../../../domain/notice.js'
import type { WalletHolder } from '../../../players/players.js'
import { asCorrection, renderCard } from '../../telegram/card-handling.js'
import type { BotDeps } from '../../telegram/context.js'
import type { RenderedNotice } from '../../ui/rendered-notice.js'
import type { Translator } from '../../ui/translator.js'
import { progressScreen } from './progress-screen.js'

export async function renderBetProgress(
  deps: BotDeps,
  t: Translator,
  player: WalletHolder,
  { quoteId, corrects }: Notice<'bet-progress'>,
): Promise<RenderedNotice | undefined> {
  const rendered = await renderCard(deps, BET_CARD, player, quoteId, async (quote) => {
    const orders = await loadQuoteOrders(deps.db, quoteId)
    const bets = await findBets(
      deps.db,
      player.id,
      orders.flatMap((row) => row.betId ?? []),
    )
    return progressScreen(t, { quote, orders, bets }, deps.settings.azuroApiUrl)
  })
  return rendered && corrects ? asCorrection(rendered, t('progress-corrected')) : rendered
}
