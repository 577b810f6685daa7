import { findBets } from '../../../betting/bet-lists.js'
import { BET_CARD } from '../../../betting/place/bet-card.js'
import { loadQuoteOrders } from '../../../betting/place/order-rows.js'
import { BET_FLOW } from '../../../betting/place/own-wallet-orders.js'
import type { QuoteRow } from '../../../db/schema/betting.js'
import type { Notice } from '../../../domain/notice.js'
import type { WalletHolder } from '../../../players/players.js'
import { asCorrection, renderCard } from '../../telegram/card-handling.js'
import type { BotDeps } from '../../telegram/context.js'
import type { RenderedNotice } from '../../ui/rendered-notice.js'
import { fits } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { type Progress, progressScreen } from './progress-screen.js'

export async function loadProgress({ db }: BotDeps, quote: QuoteRow): Promise<Progress> {
  const orders = await loadQuoteOrders(db, quote.id)
  const betIds = orders.flatMap((row) => row.betId ?? [])
  return { quote, orders, bets: await findBets(db, quote.playerId, betIds) }
}

export async function renderBetProgress(
  deps: BotDeps,
  t: Translator,
  player: WalletHolder,
  { quoteId, corrects }: Notice<'bet-progress'>,
): Promise<RenderedNotice | undefined> {
  const { fitsWithSigningLink, withSigningLink } = await import('../signing-page/signing-link.js')
  const rendered = await renderCard(deps, BET_CARD, player, quoteId, async (quote) =>
    withSigningLink(
      deps,
      t,
      BET_FLOW,
      quote,
      progressScreen(
        t,
        await loadProgress(deps, quote),
        deps.settings.azuroApiUrl,
        quote.ownAddress ? fitsWithSigningLink : fits,
      ),
    ),
  )
  return rendered && corrects ? asCorrection(rendered, t('progress-corrected')) : rendered
}
