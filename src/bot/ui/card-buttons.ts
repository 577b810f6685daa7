import { betsAction } from '../features/bets/actions.js'
import { homeAction } from '../features/start/actions.js'
import { apart } from './action.js'
import { type Button, button } from './screen.js'
import type { Translator } from './translator.js'

/** The last row of every card that asks for a signature. */
export function decisionRow(t: Translator, confirmKey: string, confirm: string, cancel: string): Button[] {
  return [button(t.plain(confirmKey), confirm, 'success'), button(t.plain('button-cancel'), cancel, 'danger')]
}

/** The last row of a card that has been confirmed, and so must stay in the chat. */
export function onwardRow(t: Translator): Button[] {
  return [
    button(t.plain('button-bets'), apart(betsAction.data({ page: 0 }))),
    button(t.plain('button-home'), apart(homeAction.data({}))),
  ]
}
