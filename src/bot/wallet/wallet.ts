import { Composer } from 'grammy'
import QRCode from 'qrcode'
import type { Address } from 'viem'
import { formatPol } from '../../domain/amount.js'
import { type Funds, readFundsIfPossible } from '../../wallet/funds.js'
import { sportsAction } from '../browse/actions.js'
import { type BotDeps, onTap, type PlayerContext } from '../context.js'
import { code, lines, paragraphs } from '../html.js'
import { button, type Screen } from '../screen.js'
import { homeButton } from '../start/actions.js'
import type { Voice } from '../voice.js'
import { walletAction } from './actions.js'

export function wallet(deps: BotDeps): Composer<PlayerContext> {
  const composer = new Composer<PlayerContext>()
  composer.command('wallet', (ctx) => showWallet(deps, ctx))
  composer.use(onTap(walletAction, (ctx) => showWallet(deps, ctx)))
  return composer
}

export async function showWallet(deps: BotDeps, ctx: PlayerContext): Promise<void> {
  const { address } = ctx.player
  // The bare address, since exchanges' scanners do not all read an `ethereum:` link.
  const [funds, photo] = await Promise.all([
    readFundsIfPossible(deps, ctx.player),
    QRCode.toBuffer(address, { scale: 8 }),
  ])
  await ctx.show({ ...walletScreen(ctx.t, address, funds), photo })
}

function walletScreen(t: Voice, address: Address, funds: Funds | undefined): Screen {
  return {
    text: paragraphs(
      lines(t('wallet-title'), code(address)),
      funds
        ? lines(
            t('wallet-balances', { usdt: funds.usdt, pol: formatPol(funds.pol, 'down') }),
            funds.reserved > 0n && t('wallet-reserved', { amount: funds.reserved }),
          )
        : t('balance-unknown'),
      t('wallet-warning'),
    ),
    keyboard: [
      [
        { text: t.plain('button-copy-address'), copy_text: { text: address } },
        button(t.plain('button-refresh'), walletAction.data({})),
      ],
      [homeButton(t), button(t.plain('button-sports'), sportsAction.data({ page: 0 }))],
    ],
  }
}
