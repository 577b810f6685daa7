import { action } from '../../ui/action.js'
import { type Button, button } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { walletButton } from '../wallet/actions.js'

export const playAction = action('P', {})
export const pointsAction = action('Pp', {})

/** `play` switches to points, and `p-` does that and then follows the rest as a link of its own. */
export const PLAY_LINK = /^(?:play|p-(.+))$/

/** A deep link's payload for a screen in `t`'s mode, so that a link on a play screen never leads to real money. */
export const linkInMode = (t: Translator, payload: string): string =>
  t.moneyMode === 'play' ? `p-${payload}` : payload

/** Leads to the wallet, or in play mode to the points. */
export function balanceButton(t: Translator): Button {
  return t.moneyMode === 'play' ? button(t.plain('button-points'), pointsAction.data({})) : walletButton(t)
}
