import type { Address } from 'viem'
import type { Stake } from '../../../domain/amount.js'
import type { Token } from '../../../domain/tokens.js'
import { detectKind } from '../../../inspect/traits.js'
import { checkDestination, offerWithdrawal } from '../../../wallet/offer-call.js'
import type { BotDeps, WalletContext } from '../../telegram/context.js'
import { expectAmount } from '../../telegram/dialog.js'
import { code, type Html, lines } from '../../ui/html.js'
import { kindText } from '../inspect/kind-text.js'
import { walletButton } from '../wallet/actions.js'
import { noOfferScreen } from '../wallet/call-screens.js'
import { showCallCard } from '../wallet/show-call-card.js'
import { withdrawalAction } from './actions.js'

export async function showWithdrawal(
  deps: BotDeps,
  ctx: WalletContext,
  request: { token: Token; to: Address; typed: Stake },
  note?: Html,
): Promise<void> {
  const { t, player } = ctx
  // The address may have come from a button, whose data is the player's to make up.
  const fault = checkDestination(player, request.to)
  if (fault) return void (await ctx.show({ text: t(`address-${fault}`), keyboard: [[walletButton(t)]] }))
  await expectAmount(ctx, withdrawalAction.data({ token: request.token, to: request.to }))
  const is = await detectKind(deps.rpc, request.to)
  // Null when Ethereum cannot be read, which must not stop a withdrawal but does not clear the address either.
  const onEthereum = is.kind === 'account' && (await deps.ethereum?.isContract(request.to).catch(() => null))
  const doubtful = is.kind === 'contract' || is.kind === 'token' || onEthereum === true || onEthereum === null
  const offer = await offerWithdrawal(deps, player, { ...request, doubtful })
  if (offer.kind !== 'offered') return void (await ctx.show(noOfferScreen(t, offer)))
  const below = lines(
    kindText(t, is),
    onEthereum === true && t('withdrawal-only-on-ethereum'),
    onEthereum === null && t('withdrawal-ethereum-unchecked'),
    offer.toNextWallet && t('withdrawal-next-wallet'),
    offer.saved && t('withdrawal-saved', { label: offer.saved.label }),
    offer.lookalike && t('withdrawal-lookalike', { known: code(offer.lookalike) }),
    t('withdrawal-warning'),
  )
  await showCallCard(deps.db, ctx, offer, { above: note, below })
}
