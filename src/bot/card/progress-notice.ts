import { findBets } from '../../betting/bet-lists.js'
import { findQuote, moveCard } from '../../betting/confirm.js'
import { ordersOfQuote } from '../../betting/order-rows.js'
import type { Player } from '../../players/players.js'
import type { BotDeps } from '../context.js'
import { paragraphs } from '../html.js'
import type { Letter } from '../letter.js'
import type { Voice } from '../voice.js'
import { progressScreen } from './progress-screen.js'

export async function betProgressLetter(
  { db, settings }: BotDeps,
  t: Voice,
  player: Player,
  { quoteId, corrects }: { quoteId: string; corrects?: true },
): Promise<Letter | undefined> {
  const quote = await findQuote(db, player.id, quoteId)
  if (!quote) return undefined
  const orders = await ordersOfQuote(db, quoteId)
  const bets = await findBets(
    db,
    player.id,
    orders.flatMap((row) => row.betId ?? []),
  )
  const screen = progressScreen(t, { quote, orders, bets }, settings.azuroApiUrl)
  if (corrects) return { screen: { ...screen, text: paragraphs(t('progress-corrected'), screen.text) } }
  return {
    screen,
    card: { messageId: quote.messageId, moved: (messageId) => moveCard(db, quoteId, messageId) },
  }
}
