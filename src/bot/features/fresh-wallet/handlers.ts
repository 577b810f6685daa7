import { Composer } from 'grammy'
import { readHoldings } from '../../../chain/holdings.js'
import { only } from '../../../db/database.js'
import { formatPol } from '../../../domain/amount.js'
import type { Switch } from '../../../domain/challenge.js'
import { SYMBOLS, TOKENS } from '../../../domain/tokens.js'
import { BUSY, findMoveBlocker, listWorthMoving, moveToNextWallet } from '../../../wallet/erasure.js'
import { type BotDeps, onTap, type WalletContext } from '../../telegram/context.js'
import { code, paragraphs } from '../../ui/html.js'
import { formatOtherTokens } from '../../ui/other-tokens.js'
import { button } from '../../ui/screen.js'
import { erasureChecks } from '../feature.js'
import { securityAction } from '../security/actions.js'
import { askForSecret } from '../security/ask-for-secret.js'
import { backButton } from '../start/actions.js'
import { walletButton } from '../wallet/actions.js'
import { withdrawalAction } from '../withdraw/actions.js'
import { moveAction, switchAction } from './actions.js'

/** A move is an ordinary withdrawal of each token into the fresh wallet, and then a switch. */
export function freshWalletHandlers(deps: BotDeps): Composer<WalletContext> {
  return new Composer<WalletContext>(
    onTap(moveAction, (ctx, { start }) => (start ? startMove(deps, ctx) : showMove(deps, ctx))),
    onTap(switchAction, (ctx, { address, anyway }) =>
      switchToFreshWallet(deps, ctx, { kind: 'switch-wallet', address, anyway: anyway !== undefined }),
    ),
  )
}

export async function startMove(deps: BotDeps, ctx: WalletContext): Promise<unknown> {
  if (!deps.realMoney)
    return ctx.show({ text: ctx.t('move-real-money-off'), keyboard: [[walletButton(ctx.t)]] })
  const outcome = await deps.signer.prepareNextWallet(ctx.player.id)
  return outcome === 'needs-code' ? askForSecret(deps, ctx, { kind: 'start-move' }) : showMove(deps, ctx)
}

async function showMove(deps: BotDeps, ctx: WalletContext): Promise<unknown> {
  const { t, player } = ctx
  const back = backButton(t, securityAction.data({}))
  const next = await deps.signer.readNextWallet(deps.db, player.id)
  if (!next) {
    const start = button(t.plain('button-start-move'), moveAction.data({ start: 'yes' }), 'primary')
    return ctx.show({ text: t('move-intro'), keyboard: [[start], [back]] })
  }
  const [holdings, blocker] = await Promise.all([
    readHoldings(deps.rpc, [player.address, next]),
    findMoveBlocker(deps, player, erasureChecks(deps.features)),
  ])
  const [old, fresh] = [only(holdings), only(holdings.slice(1))]
  // Money moves only when nothing else is left, since a claim needs its POL. POL goes last for the same reason.
  const token = blocker === 'funds' && listWorthMoving(old)[0]
  const mayLeaveBehind =
    blocker !== undefined && blocker !== BUSY && (fresh.bets > 0n || TOKENS.some((each) => fresh[each] > 0n))
  return ctx.show({
    text: paragraphs(
      t('move-progress', { address: code(next), usdt: old.usdt, pol: formatPol(old.pol, 'down') }),
      formatOtherTokens(t, old),
      blocker ? t(blocker === 'funds' ? 'move-funds-first' : `erase-barred-${blocker}`) : t('move-ready'),
      blocker === BUSY && t('move-stuck-claim'),
      mayLeaveBehind && t('move-anyway'),
    ),
    keyboard: [
      token && [
        button(
          t.plain('button-move-token', { token: SYMBOLS[token] }),
          withdrawalAction.data({ token, to: next, typed: 'max' }),
          'primary',
        ),
      ],
      !blocker && [button(t.plain('button-switch-wallet'), switchAction.data({ address: next }), 'success')],
      mayLeaveBehind && [
        button(t.plain('button-switch-anyway'), switchAction.data({ address: next, anyway: '1' }), 'danger'),
      ],
      [back, button(t.plain('button-refresh'), moveAction.data({}))],
    ],
  })
}

export async function switchToFreshWallet(
  deps: BotDeps,
  ctx: WalletContext,
  action: Switch,
): Promise<unknown> {
  const { t, player } = ctx
  const { kind } = await moveToNextWallet(deps, player, erasureChecks(deps.features), action)
  if (kind === 'needs-code') return askForSecret(deps, ctx, action)
  if (kind === 'done' || player.address === action.address)
    return ctx.show({ text: t('move-done'), keyboard: [[walletButton(t)]] })
  return showMove(deps, ctx)
}
