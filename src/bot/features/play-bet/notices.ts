import type { Notice } from '../../../domain/notice.js'
import { readPlayAccount } from '../../../play/ledger.js'
import { findPlayBets, listBetsOfCard } from '../../../play/play-bet-lists.js'
import { PLAY_CARD } from '../../../play/play-card.js'
import type { Player } from '../../../players/players.js'
import { renderCard } from '../../telegram/card-handling.js'
import type { BotDeps } from '../../telegram/context.js'
import { lines } from '../../ui/html.js'
import type { RenderedNotice } from '../../ui/rendered-notice.js'
import type { Translator } from '../../ui/translator.js'
import { resultScreen } from '../bets/screens.js'
import { playReceiptScreen } from './screens.js'

export function renderPlayReceipt(
  deps: BotDeps,
  t: Translator,
  player: Player,
  { cardId }: Notice<'play-progress'>,
): Promise<RenderedNotice | undefined> {
  return renderCard(deps, PLAY_CARD, player, cardId, async ({ stake }) =>
    playReceiptScreen(t, await listBetsOfCard(deps.db, player.id, cardId), stake),
  )
}

export async function renderPlayResult(
  { db }: BotDeps,
  t: Translator,
  player: Player,
  { betId }: Notice<'play-result'>,
): Promise<RenderedNotice | undefined> {
  const [bet] = await findPlayBets(db, player.id, [betId])
  if (!bet || player.preferences.muted.some((topic) => topic === bet.state)) return undefined
  const { balance } = await readPlayAccount(db, player.id)
  const screen = resultScreen(t, bet, bet)
  return { screen: { ...screen, text: lines(screen.text, t('slip-balance', { amount: balance })) } }
}
