import type { Address } from 'viem'
import type { Stake } from '../../../domain/amount.js'
import { type Holding, OTHER_NETWORKS } from '../../../domain/networks.js'
import { offerRecovery } from '../../../funding/recover/offer-recovery.js'
import type { BotDeps, WalletContext } from '../../telegram/context.js'
import { expectAmount } from '../../telegram/dialog.js'
import { code, type Html, lines } from '../../ui/html.js'
import { onNetwork } from '../../ui/translator.js'
import { showCallCard } from '../wallet/show-call-card.js'
import { badDestinationScreen } from '../withdraw/destination.js'
import { recoveryAction } from './actions.js'
import { noRecoveryScreen } from './screens.js'

export async function showRecovery(
  deps: BotDeps,
  ctx: WalletContext,
  { network, asset, to, typed }: Holding & { to: Address; typed: Stake },
  note?: Html,
): Promise<void> {
  const { player } = ctx
  const t = onNetwork(ctx.t, OTHER_NETWORKS[network])
  const refusal = badDestinationScreen(t, player, to)
  if (refusal) return void (await ctx.show(refusal))
  await expectAmount(ctx, recoveryAction.data({ network, asset, to, typed }))
  const offer = await offerRecovery(deps, player, { network, asset, to, typed })
  if (offer.kind !== 'offered')
    return void (await ctx.show(noRecoveryScreen(t, player.address, { network, asset }, offer)))
  const below = lines(
    offer.doubt && t(`recover-doubt-${offer.doubt}`),
    offer.saved && t('withdrawal-saved', { label: offer.saved.label }),
    offer.lookalike && t('withdrawal-lookalike', { known: code(offer.lookalike) }),
    asset === 'coin' && t('recover-coin-last'),
    t('recover-warning'),
  )
  await showCallCard(deps.db, ctx, offer, { above: note, below })
}
