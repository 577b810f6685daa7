import type { Address } from 'viem'
import type { Stake } from '../../../domain/amount.js'
import type { Token } from '../../../domain/tokens.js'
import { inspectDestination } from '../../../inspect/destination.js'
import { offerWithdrawal } from '../../../wallet/offer-call.js'
import type { BotDeps, WalletContext } from '../../telegram/context.js'
import { expectAmount } from '../../telegram/dialog.js'
import { code, type Html, lines } from '../../ui/html.js'
import { kindText } from '../inspect/kind-text.js'
import { noOfferScreen } from '../wallet/call-screens.js'
import { showCallCard } from '../wallet/show-call-card.js'
import { withdrawalAction } from './actions.js'
import { badDestinationScreen } from './destination.js'

export async function showWithdrawal(
  deps: BotDeps,
  ctx: WalletContext,
  request: { token: Token; to: Address; typed: Stake },
  note?: Html,
): Promise<void> {
  const { t, player } = ctx
  const refusal = badDestinationScreen(t, player, request.to)
  if (refusal) return void (await ctx.show(refusal))
  await expectAmount(ctx, withdrawalAction.data({ token: request.token, to: request.to }))
  const { is, contractOnEthereum, doubtful } = await inspectDestination(deps, request.to)
  const offer = await offerWithdrawal(deps, player, { ...request, doubtful })
  if (offer.kind !== 'offered') return void (await ctx.show(noOfferScreen(t, offer)))
  const below = lines(
    kindText(t, is),
    contractOnEthereum === true && t('withdrawal-only-on-ethereum'),
    contractOnEthereum === null && t('withdrawal-ethereum-unchecked'),
    offer.toNextWallet && t('withdrawal-next-wallet'),
    offer.saved && t('withdrawal-saved', { label: offer.saved.label }),
    offer.lookalike && t('withdrawal-lookalike', { known: code(offer.lookalike) }),
    t('withdrawal-warning'),
  )
  await showCallCard(deps.db, ctx, offer, { above: note, below })
}
