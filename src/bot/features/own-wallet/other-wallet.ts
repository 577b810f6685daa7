import { readAccount } from '../../../chain/account.js'
import { unlessOutage } from '../../../chain/rpc.js'
import { formatPol } from '../../../domain/amount.js'
import type { WalletHolder } from '../../../players/players.js'
import type { BotDeps } from '../../telegram/context.js'
import { type Html, lines } from '../../ui/html.js'
import { formatOtherTokens } from '../../ui/other-tokens.js'
import { type Button, button } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { connectAction } from '../connect/actions.js'
import { askForHeldWalletAction, chooseWalletAction } from './actions.js'

export interface OtherWallet {
  text?: Html
  button: Button | false
}

/** What /wallet says of the kind of wallet that is not in use: what it holds, or how to get one. */
export async function describeOtherWallet(
  deps: BotDeps,
  t: Translator,
  player: WalletHolder,
): Promise<OtherWallet> {
  const { own, heldAddress, ownAddress } = player
  if (!ownAddress)
    return { button: deps.mayConnect && button(t.plain('button-connect'), connectAction.data({})) }
  if (!heldAddress)
    return { button: deps.realMoney && button(t.plain('button-get-held'), askForHeldWalletAction.data({})) }
  const kind = own ? 'held' : 'own'
  const funds = await readAccount(deps.rpc, own ? heldAddress : ownAddress).catch(unlessOutage)
  return {
    ...(funds && {
      text: lines(
        t(`other-wallet-${kind}`, { usdt: funds.usdt, pol: formatPol(funds.pol, 'down') }),
        formatOtherTokens(t, funds, { own: !own }),
      ),
    }),
    button: button(t.plain(`button-use-${kind}`), chooseWalletAction.data({ kind })),
  }
}
