import type { Player } from '../../players/players.js'
import type { CardKind, CardRow, TapOutcome } from '../../wallet/card-lifecycle.js'
import { cancelCard, findCard, moveCard } from '../../wallet/card-lifecycle.js'
import type { RenderedNotice } from '../ui/rendered-notice.js'
import type { Screen } from '../ui/screen.js'
import type { BotDeps, PlayerContext } from './context.js'

/** After Confirm only the outbox edits a card, so that a slow reply to the tap cannot overwrite the receipt. */
export function answerConfirm(ctx: PlayerContext, kind: TapOutcome['kind']): void {
  ctx.toast(ctx.t.plain(`tap-${kind}`), kind === 'outdated' || kind === 'unknown' ? 'alert' : undefined)
}

/** The tap on a card's Cancel. `showCancelled` is given undefined if the player has no such card. */
export async function handleCancel<Row extends CardRow>(
  { db }: BotDeps,
  ctx: PlayerContext,
  kind: CardKind<Row>,
  cardId: string,
  showCancelled: (card: Row | undefined) => unknown,
): Promise<void> {
  const result = await cancelCard(db, kind, ctx.player.id, cardId)
  if (result.kind === 'cancelled') await showCancelled(result.card)
  else ctx.toast(ctx.t.plain('card-too-late-to-cancel'), 'alert')
}

/** A progress notice: the card drawn from its rows as they are now, to be put in the card's own message. */
export async function renderCard<Row extends CardRow>(
  { db }: BotDeps,
  kind: CardKind<Row>,
  player: Player,
  cardId: string,
  draw: (card: Row) => Screen | undefined | Promise<Screen | undefined>,
): Promise<RenderedNotice | undefined> {
  const card = await findCard(db, kind, player.id, cardId)
  const screen = card && (await draw(card))
  return (
    screen && {
      screen,
      card: { messageId: card.messageId, moved: (messageId) => moveCard(db, kind, cardId, messageId) },
    }
  )
}
