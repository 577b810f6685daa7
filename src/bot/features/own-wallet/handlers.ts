import { Composer } from 'grammy'
import { findWalletHolder } from '../../../players/players.js'
import { chooseWallet } from '../../../wallet/own/choose-wallet.js'
import {
  type BotDeps,
  onTap,
  speakTo,
  type VisitorContext,
  type WalletContext,
} from '../../telegram/context.js'
import { welcomeScreen } from '../start/screens.js'
import { showWallet } from '../wallet/handlers.js'
import { askForHeldWalletAction, chooseWalletAction } from './actions.js'
import { noHeldWalletScreen } from './screens.js'

/** These need no signing page, so that a player can get back to the held wallet after PUBLIC_URL is removed. */
export function ownWalletHandlers(deps: BotDeps): Composer<WalletContext> {
  const composer = new Composer<WalletContext>(
    onTap(chooseWalletAction, async (ctx, { kind }) => {
      await chooseWallet(deps, ctx.player.id, kind)
      await showChangedWallet(deps, ctx)
    }),
    onTap(askForHeldWalletAction, (ctx) =>
      ctx.player.heldAddress || !deps.realMoney ? showWallet(deps, ctx) : ctx.show(welcomeScreen(ctx.t)),
    ),
  )
  // These commands' own handlers come first, and take them from anybody who has a held wallet.
  composer.command(['withdraw', 'convert', 'recover'], (ctx) => ctx.show(noHeldWalletScreen(ctx.t)))
  return composer
}

/** Shows the wallet that is in use after this update has changed it. */
export async function showChangedWallet(deps: BotDeps, ctx: VisitorContext): Promise<void> {
  const player = ctx.from && (await findWalletHolder(deps.db, ctx.from.id))
  if (player) await showWallet(deps, speakTo(deps, ctx, player, 'real'))
}
