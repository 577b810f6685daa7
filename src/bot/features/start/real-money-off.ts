import { button, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { betsButton } from '../bets/actions.js'
import { playAction } from '../play/actions.js'
import { walletButton } from '../wallet/actions.js'

/** Stands in for every betting screen once the operator has turned real money off. */
export function realMoneyOffScreen(t: Translator): Screen {
  return {
    text: t('real-money-off'),
    keyboard: [
      [button(t.plain('button-play'), playAction.data({}), 'primary')],
      [betsButton(t), walletButton(t)],
    ],
  }
}
