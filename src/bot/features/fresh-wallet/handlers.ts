import { Composer } from 'grammy'
import type { Address } from 'viem'
import { readHoldings } from '../../../chain/holdings.js'
import { only } from '../../../db/database.js'
import { formatPol } from '../../../domain/amount.js'
import { findMoveBlocker, isWorthMoving, moveToNextWallet } from '../../../wallet/erasure.js'
import { type BotDeps, onTap, type PlayerContext } from '../../telegram/context.js'
import { code, paragraphs } from '../../ui/html.js'
import { button } from '../../ui/screen.js'
import { erasureChecks } from '../feature.js'
import { securityAction } from '../security/actions.js'
import { askForSecret } from '../security/ask-for-secret.js'
import { backButton } from '../start/actions.js'
import { walletButton } from '../wallet/actions.js'
import { withdrawalAction } from '../withdraw/actions.js'
import { moveAction, switchAction } from './actions.js'

/** A move is two ordinary withdrawals into the fresh wallet, and then a switch. */
export function freshWalletHandlers(deps: BotDeps): Composer<PlayerContext> {
  return new Composer<PlayerContext>(
    onTap(moveAction, async (ctx, { start }) => {
      if (start) await deps.signer.prepareNextWallet(ctx.player.id)
      await showMove(deps, ctx)
    }),
    onTap(switchAction, (ctx, { address }) => switchToFreshWallet(deps, ctx, address)),
  )
}

async function showMove(deps: BotDeps, ctx: PlayerContext): Promise<unknown> {
  const { t, player } = ctx
  const back = backButton(t, securityAction.data({}))
  const next = await deps.signer.readNextWallet(deps.db, player.id)
  if (!next) {
    const start = button(t.plain('button-start-move'), moveAction.data({ start: 'yes' }), 'primary')
    return ctx.show({ text: t('move-intro'), keyboard: [[start], [back]] })
  }
  const [old, blocker] = await Promise.all([
    readHoldings(deps.rpc, [player.address]).then(only),
    findMoveBlocker(deps, player, erasureChecks(deps.features)),
  ])
  // USDT goes first, since moving it takes POL.
  const token = (['usdt', 'pol'] as const).find((each) => isWorthMoving(old)[each])
  return ctx.show({
    text: paragraphs(
      t('move-progress', { address: code(next), usdt: old.usdt, pol: formatPol(old.pol, 'down') }),
      blocker ? t(blocker === 'funds' ? 'move-funds-first' : `erase-barred-${blocker}`) : t('move-ready'),
    ),
    keyboard: [
      token && [
        button(
          t.plain('button-move-token', { token: token.toUpperCase() }),
          withdrawalAction.data({ token, to: next, typed: 'max' }),
          'primary',
        ),
      ],
      !blocker && [button(t.plain('button-switch-wallet'), switchAction.data({ address: next }), 'success')],
      [back, button(t.plain('button-refresh'), moveAction.data({}))],
    ],
  })
}

export async function switchToFreshWallet(
  deps: BotDeps,
  ctx: PlayerContext,
  address: Address,
): Promise<unknown> {
  const { t, player } = ctx
  const { kind } = await moveToNextWallet(deps, player, erasureChecks(deps.features), address)
  if (kind === 'needs-code') return askForSecret(deps, ctx, { kind: 'switch-wallet', address })
  if (kind === 'done' || player.address === address)
    return ctx.show({ text: t('move-done'), keyboard: [[walletButton(t)]] })
  return showMove(deps, ctx)
}
