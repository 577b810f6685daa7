import { Composer, type Middleware, type MiddlewareFn } from 'grammy'
import type { Address } from 'viem'
import { withWallet } from '../../players/players.js'
import type { WalletKind } from '../../wallet/own/choose-wallet.js'
import { lines } from '../ui/html.js'
import type { Translator } from '../ui/translator.js'
import type { WalletContext } from './context.js'

/**
 * From here on the update acts with the player's own wallet at this address, or with null the held one. If that is not
 * the wallet in use, every screen says so.
 */
export function actWith(ctx: WalletContext, ownAddress: Address | null): WalletContext {
  const { t } = ctx
  const player = withWallet(ctx.player, ownAddress)
  if (player.address === ctx.player.address) return ctx
  const banner = () => lines(t.banner(), t(player.own ? 'about-own-wallet' : 'about-held-wallet'))
  const marked: Translator = Object.assign(t.bind(undefined), t, { banner })
  return Object.assign(ctx, { player, t: marked })
}

/** Handlers that act with one kind of wallet, whichever is in use. A player who has none of that kind passes them by. */
export function inWallet(
  kind: WalletKind,
  ...handlers: Middleware<WalletContext>[]
): MiddlewareFn<WalletContext> {
  const handle = new Composer(...handlers).middleware()
  return (ctx, next) => {
    const { player, t } = ctx
    if (!(kind === 'own' ? player.ownAddress : player.heldAddress)) return next()
    return handle(actWith(ctx, kind === 'own' ? player.ownAddress : null), () => {
      Object.assign(ctx, { player, t })
      return next()
    })
  }
}
