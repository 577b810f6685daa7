import type { Player } from '../../players/players.js'
import type { AnyCardKind, CardRow, TapOutcome } from '../../wallet/card-lifecycle.js'
import { cancelCard, findCard, moveCard } from '../../wallet/card-lifecycle.js'
import { type Html, paragraphs } from '../ui/html.js'
import type { RenderedNotice } from '../ui/rendered-notice.js'
import type { Screen } from '../ui/screen.js'
import type { BotDeps, PlayerContext } from './context.js'

/** After Confirm only the outbox edits a card, so that a slow reply to the tap cannot overwrite the receipt. */
export function answerConfirm(ctx: PlayerContext, kind: TapOutcome['kind']): void {
  ctx.toast(ctx.t.plain(`tap-${kind}`), kind.endsWith('confirmed') ? undefined : 'alert')
}

/** For a button that was made in the mode that the player is not in. */
export function refuseOtherMode(ctx: PlayerContext): void {
  ctx.toast(ctx.t.plain('tap-other-mode'), 'alert')
}

/** The tap on a card's Cancel. `showCancelled` is given undefined if the player has no such card. */
export async function handleCancel<Row extends CardRow>(
  deps: BotDeps,
  ctx: PlayerContext,
  kind: AnyCardKind<Row>,
  cardId: string,
  showCancelled: (card: Row | undefined) => unknown,
): Promise<void> {
  const result = await cancelCard(deps, kind, ctx.player.id, cardId)
  if (result.kind === 'cancelled') await showCancelled(result.card)
  else if (result.kind === 'lost-in-restore') answerConfirm(ctx, result.kind)
  else ctx.toast(ctx.t.plain('card-too-late-to-cancel'), 'alert')
}

/** For a card whose ending the chain has reversed. It is a new message, since an edit would go unnoticed. */
export function asCorrection(rendered: RenderedNotice, heading: Html): RenderedNotice {
  return { screen: { ...rendered.screen, text: paragraphs(heading, rendered.screen.text) } }
}

/** A progress notice: the card drawn from its rows as they are now, to be put in the card's own message. */
export async function renderCard<Row extends CardRow>(
  { db }: BotDeps,
  kind: AnyCardKind<Row>,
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
