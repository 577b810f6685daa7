import type { Address } from 'viem'
import type { Stake } from '../../domain/amount.js'
import type { Token } from '../../domain/call.js'
import { faultOfDestination, offerWithdrawal } from '../../wallet/call-offers.js'
import type { BotDeps, PlayerContext } from '../context.js'
import { code, type Html, lines } from '../html.js'
import { walletButton } from '../wallet/actions.js'
import { callCardScreen, noOfferScreen } from '../wallet/call-screens.js'

export async function showWithdrawal(
  deps: BotDeps,
  ctx: PlayerContext,
  request: { token: Token; to: Address; typed: Stake },
  note?: Html,
): Promise<void> {
  const { t, player } = ctx
  // The address may have come from a button, whose data is the player's to make up.
  const fault = faultOfDestination(player, request.to)
  if (fault) return void (await ctx.show({ text: t(`address-${fault}`), keyboard: [[walletButton(t)]] }))
  const offer = await offerWithdrawal(deps, player, request)
  if (offer.kind !== 'offered') return void (await ctx.show(noOfferScreen(t, offer)))
  const below = lines(
    offer.saved && t('withdrawal-saved', { label: offer.saved.label }),
    offer.lookalike && t('withdrawal-lookalike', { known: code(offer.lookalike) }),
    t('withdrawal-warning'),
  )
  await ctx.show(callCardScreen(t, offer, { above: note, below }))
}
