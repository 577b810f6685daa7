import type { Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { homeButton } from '../start/actions.js'
import { walletButton } from '../wallet/actions.js'

/** Stands in for withdrawals, export and the address book when the player has only their own wallet. */
export function noHeldWalletScreen(t: Translator): Screen {
  return { text: t('no-held-wallet'), keyboard: [[walletButton(t), homeButton(t)]] }
}
