import { Composer } from 'grammy'
import type { Address } from 'viem'
import { rpcFor } from '../../../chain/other-networks.js'
import { isRegisteredVault } from '../../../chain/stakewise.js'
import { ETHEREUM } from '../../../domain/networks.js'
import { readAssetAmount } from '../../../domain/phrases/asset-amount.js'
import { unlessDown } from '../../../domain/service-error.js'
import type { StakingDeps } from '../../../staking/deps.js'
import { listPositions, readPosition } from '../../../staking/positions.js'
import { type BotDeps, onTap, type WalletContext } from '../../telegram/context.js'
import { arrivedLate, askForAmount, expectAmount, onAnswerTo } from '../../telegram/dialog.js'
import { createLookupLimit } from '../../telegram/lookup-limit.js'
import { inWallet } from '../../telegram/wallet-scope.js'
import { type Html, paragraphs } from '../../ui/html.js'
import { button } from '../../ui/screen.js'
import { backButton, cancelButton } from '../start/actions.js'
import { readAddress } from '../withdraw/destination.js'
import { collectStakeAction, stakeAction, stakingAction } from './actions.js'
import { stakingScreen, vaultScreen } from './screens.js'
import { showStakingCard } from './staking-card.js'

export function stakingHandlers(deps: BotDeps & StakingDeps): Composer<WalletContext> {
  const limited = createLookupLimit(deps.now)
  const hasPage = deps.publicUrl !== undefined
  const signs = ({ player }: WalletContext): boolean => hasPage && player.ownAddress !== null

  async function showAll(ctx: WalletContext): Promise<unknown> {
    const addresses = { own: ctx.player.ownAddress, held: ctx.player.heldAddress }
    const wallets = await Promise.all(
      (['own', 'held'] as const).flatMap((kind) => {
        const address = addresses[kind]
        if (!address) return []
        return listPositions(deps, address)
          .catch(unlessDown)
          .then((found) => ({ kind, address, found }))
      }),
    )
    return ctx.show(
      stakingScreen(ctx.t, wallets, signs(ctx) ? 'signs' : deps.mayConnect ? 'connect' : 'none'),
    )
  }

  /** The stake itself is read from Ethereum, so it can be seen and left while the subgraph is down. */
  async function showVault(ctx: WalletContext, vault: Address): Promise<unknown> {
    const { ownAddress } = ctx.player
    if (!ownAddress || !hasPage) return showAll(ctx)
    if (!(await isRegisteredVault(rpcFor(deps, ETHEREUM), vault))) return refuse(ctx, 'staking-unknown-vault')
    const [staker, facts] = await Promise.all([
      deps.stakewise.readStaker(ownAddress).catch(unlessDown),
      deps.stakewise.readVault(vault).catch(unlessDown),
    ])
    return ctx.show(vaultScreen(ctx.t, await readPosition(deps, ownAddress, vault, staker), facts?.apy))
  }

  async function show(ctx: WalletContext, vault?: Address): Promise<unknown> {
    // A number that is typed here must not be taken for a stake on the slip. It brings the buttons back.
    await expectAmount(ctx, stakingAction.data({ vault }))
    return limited(ctx, () => (vault ? showVault(ctx, vault) : showAll(ctx)))
  }

  const refuse = (ctx: WalletContext, key: string): Promise<unknown> =>
    ctx.show({ text: ctx.t(key), keyboard: [[backButton(ctx.t, stakingAction.data({}))]] })

  function askAmount(
    ctx: WalletContext,
    draft: { kind: 'stake' | 'unstake'; vault: Address },
    problem?: Html,
  ): Promise<void> {
    const { t } = ctx
    return askForAmount(ctx, stakeAction.data(draft), {
      text: paragraphs(problem, t(`staking-how-much-${draft.kind}`)),
      keyboard: [
        [
          button(t.plain('button-all'), stakeAction.data({ ...draft, all: 'all' })),
          cancelButton(t, stakingAction.data({ vault: draft.vault })),
        ],
      ],
    })
  }

  const composer = new Composer<WalletContext>(
    onTap(stakingAction, (ctx, { vault }) => show(ctx, vault)),
    onAnswerTo(stakingAction, (ctx, _text, { vault }) => show(ctx, vault)),
  )
  composer.command('staking', (ctx) => {
    if (ctx.match.trim() === '') return show(ctx)
    // A link to a vault in StakeWise's app ends with its address.
    const typed = readAddress(/\b0x[0-9a-f]{40}\b/i.exec(ctx.match)?.[0] ?? '')
    return typed.kind === 'address' ? show(ctx, typed.address) : refuse(ctx, 'staking-usage')
  })
  composer.filter(
    signs,
    inWallet(
      'own',
      onTap(stakeAction, (ctx, { all, ...draft }) =>
        all ? showStakingCard(deps, ctx, { ...draft, typed: 'max' }) : askAmount(ctx, draft),
      ),
      onAnswerTo(stakeAction, (ctx, text, draft) => {
        if (arrivedLate(ctx, deps.now())) return askAmount(ctx, draft, ctx.t('input-late'))
        const typed = readAssetAmount(text, 'ETH')
        if (typed === undefined) return askAmount(ctx, draft, ctx.t('asset-amount-unclear', { token: 'ETH' }))
        return showStakingCard(deps, ctx, { ...draft, typed })
      }),
      onTap(collectStakeAction, (ctx, { vault }) =>
        showStakingCard(deps, ctx, { kind: 'collect-stake', vault }),
      ),
    ),
  )
  return composer
}
