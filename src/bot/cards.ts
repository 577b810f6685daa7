import type { TapOutcome } from '../domain/card.js'
import { apart } from './action.js'
import { betsAction } from './bets/actions.js'
import type { PlayerContext } from './context.js'
import { type Button, button } from './screen.js'
import { homeAction } from './start/actions.js'
import type { Voice } from './voice.js'

/** The last row of every card that asks for a signature. */
export function decisionRow(t: Voice, confirmKey: string, confirm: string, cancel: string): Button[] {
  return [button(t.plain(confirmKey), confirm, 'success'), button(t.plain('button-cancel'), cancel, 'danger')]
}

/** The last row of a card that has been confirmed, and so must stay in the chat. */
export function onwardRow(t: Voice): Button[] {
  return [
    button(t.plain('button-bets'), apart(betsAction.data({ page: 0 }))),
    button(t.plain('button-home'), apart(homeAction.data({}))),
  ]
}

/** After Confirm only the outbox edits a card, so that a slow reply to the tap cannot overwrite the receipt. */
export function answerConfirm(ctx: PlayerContext, kind: TapOutcome['kind']): void {
  ctx.toast(ctx.t.plain(`tap-${kind}`), kind === 'outdated' || kind === 'unknown' ? 'alert' : undefined)
}
