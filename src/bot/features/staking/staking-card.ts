import { WEI_PER_UNIT } from '../../../domain/amount.js'
import { ETHEREUM } from '../../../domain/networks.js'
import type { StakingCall } from '../../../domain/staking.js'
import type { StakingDeps } from '../../../staking/deps.js'
import { type NoStaking, offerStaking, type StakingRequest } from '../../../staking/offer-staking.js'
import type { BotDeps, WalletContext } from '../../telegram/context.js'
import { expectAmount } from '../../telegram/dialog.js'
import type { Html } from '../../ui/html.js'
import { noGasText } from '../../ui/transaction-text.js'
import { onNetwork, type Translator } from '../../ui/translator.js'
import { backButton } from '../start/actions.js'
import { noOfferScreen } from '../wallet/call-screens.js'
import { showCallCard } from '../wallet/show-call-card.js'
import { formatEth } from '../wallet/staking-summary.js'
import { stakeAction, stakingAction } from './actions.js'
import { stakingCaution } from './screens.js'

/** `ctx` must act with the player's own wallet. */
export async function showStakingCard(
  deps: StakingDeps,
  ctx: WalletContext,
  request: StakingRequest,
  note?: Html,
): Promise<void> {
  const t = onNetwork(ctx.t, ETHEREUM)
  const { kind, vault } = request
  if (kind !== 'collect-stake') await expectAmount(ctx, stakeAction.data({ kind, vault }))
  const offer = await offerStaking(deps, ctx.player, request)
  if (offer.kind !== 'offered')
    return void (await ctx.show({
      text: refusalText(t, offer),
      keyboard: [[backButton(t, stakingAction.data({}))]],
    }))
  const notes = { above: note, ...(kind !== 'collect-stake' && { below: stakingCaution(t) }) }
  await showCallCard(deps.db, ctx, offer, notes)
}

/** A fresh card in the place of one that has expired. */
export async function showStakingAgain(
  deps: BotDeps,
  ctx: WalletContext,
  call: StakingCall,
  note: Html,
): Promise<void> {
  const { stakewise } = deps
  if (!stakewise) return void (await ctx.show({ text: ctx.t('staking-off') }))
  const wei = call.kind === 'stake' ? call.amount : call.worth
  // Only "all" gives more decimals than six.
  const typed = wei % WEI_PER_UNIT === 0n ? wei / WEI_PER_UNIT : 'max'
  return showStakingCard({ ...deps, stakewise }, ctx, { kind: call.kind, vault: call.vault, typed }, note)
}

function refusalText(t: Translator, refusal: NoStaking): Html {
  switch (refusal.kind) {
    case 'too-little-eth':
    case 'too-little-staked':
      return t(`staking-${refusal.kind}`, { available: formatEth(refusal.available) })
    case 'no-gas':
      return noGasText(t, 'staking-no-gas', refusal)
    case 'unknown-vault':
    case 'bad-proof':
    case 'nothing-ready':
    case 'has-debt':
    case 'would-revert':
      return t(`staking-${refusal.kind}`)
    default:
      return noOfferScreen(t, refusal).text
  }
}
