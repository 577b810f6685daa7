import { Composer } from 'grammy'
import { formatPol } from '../../../domain/amount.js'
import type { Notice } from '../../../domain/notice.js'
import { formatToken } from '../../../domain/tokens.js'
import { readSlip, realSlip } from '../../../picks/slips.js'
import { excludedUntil } from '../../../players/exclusion.js'
import type { WalletHolder } from '../../../players/players.js'
import { type Funds, readFundsIfPossible } from '../../../wallet/funds.js'
import { type BotDeps, onTap, type WalletContext } from '../../telegram/context.js'
import { apart } from '../../ui/action.js'
import { code, type Html, lines, paragraphs, txLink } from '../../ui/html.js'
import { formatOtherTokens, listOtherTokens } from '../../ui/other-tokens.js'
import { drawQrCode } from '../../ui/qr-code.js'
import type { RenderedNotice } from '../../ui/rendered-notice.js'
import { button, copyButton, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { depositAction } from '../bridge/actions.js'
import { sportsAction, sportsButton } from '../browse/actions.js'
import { convertAction } from '../convert/actions.js'
import { continueMoveButton, moveAction } from '../fresh-wallet/actions.js'
import { controlAction } from '../inspect/actions.js'
import { limitsAction } from '../limits/actions.js'
import { describeOtherWallet, type OtherWallet } from '../own-wallet/other-wallet.js'
import { securityAction } from '../security/actions.js'
import { slipAction } from '../slip/actions.js'
import { homeButton } from '../start/actions.js'
import { destinationAction, withdrawAction } from '../withdraw/actions.js'
import { approvalActionsFor, walletAction } from './actions.js'

export function walletHandlers(deps: BotDeps): Composer<WalletContext> {
  const composer = new Composer<WalletContext>()
  // A bot that has the bridge has answered /deposit before this.
  composer.command(['wallet', 'deposit'], (ctx) => showWallet(deps, ctx))
  composer.use(onTap(walletAction, (ctx) => showWallet(deps, ctx)))
  return composer
}

/** The warning that goes above every deposit address while a deposit could not be bet, or else false. */
export async function readDepositWarning(
  { azuro, realMoney }: BotDeps,
  t: Translator,
): Promise<Html | false> {
  return !(await azuro.isTakingBets()) && t(realMoney ? 'wallet-azuro-closed' : 'wallet-real-money-off')
}

export async function showWallet(deps: BotDeps, ctx: WalletContext): Promise<void> {
  const { t, player } = ctx
  const [funds, warning, { nextWallet }] = await Promise.all([
    readFundsIfPossible(deps, player),
    readDepositWarning(deps, t),
    // This also refuses a wallet's row that was put back to an address which the player has left.
    deps.signer.readBook(deps.db, player.id),
  ])
  const screen = walletScreen(t, player, funds, {
    warning,
    hasBridge: deps.realMoney && deps.oneClick !== undefined,
    moving: nextWallet !== undefined,
    otherWallet: await describeOtherWallet(deps, t, player),
  })
  // The bare address, since exchanges' scanners do not all read an `ethereum:` link.
  await ctx.show({ ...screen, photo: await drawQrCode(player.address) })
}

function walletScreen(
  t: Translator,
  { address, own, heldAddress }: WalletHolder,
  funds: Funds | undefined,
  {
    warning,
    hasBridge,
    moving,
    otherWallet,
  }: { warning: Html | false; hasBridge: boolean; moving: boolean; otherWallet: OtherWallet },
): Screen {
  return {
    text: paragraphs(
      warning,
      lines(t(own ? 'wallet-own-title' : 'wallet-title'), code(address)),
      funds
        ? lines(
            t('wallet-balances', { usdt: funds.usdt, pol: formatPol(funds.pol, 'down') }),
            formatOtherTokens(t, funds, { own }),
            funds.allowance > 0n && t('wallet-allowance', { amount: funds.allowance }),
            funds.reserved > 0n && t('wallet-reserved', { amount: funds.reserved }),
          )
        : t('balance-unknown'),
      moving && t('wallet-moving'),
      t(own ? 'wallet-own-note' : 'wallet-warning'),
      otherWallet.text,
    ),
    keyboard: [
      moving && [continueMoveButton(t)],
      [
        copyButton(t.plain('button-copy-address'), address),
        button(t.plain('button-refresh'), walletAction.data({})),
      ],
      hasBridge && [button(t.plain('button-deposit'), depositAction.data({}))],
      [
        heldAddress !== null && button(t.plain('button-withdraw'), withdrawAction.data({})),
        !own &&
          button(
            t.plain('button-convert'),
            convertAction.data({}),
            funds && listOtherTokens(funds).length > 0 ? 'primary' : undefined,
          ),
        button(t.plain('button-allowance'), approvalActionsFor(own).show.data({})),
      ],
      [
        button(t.plain('button-security'), securityAction.data({})),
        button(t.plain('button-limits'), limitsAction.data({})),
      ],
      [otherWallet.button],
      [button(t.plain('button-control'), controlAction.data({}))],
      [homeButton(t), sportsButton(t)],
    ],
  }
}

/** It leads on to the slip that was waiting for the money, or to the games, but not during a break. */
export async function renderDeposit(
  { db, now }: BotDeps,
  t: Translator,
  { id, preferences }: WalletHolder,
  notice: Notice<'deposit'>,
): Promise<RenderedNotice | undefined> {
  if (preferences.muted.includes('deposit')) return undefined
  const [onBreak, { legs }] = await Promise.all([excludedUntil(db, id, now()), readSlip(db, realSlip(id))])
  const onward = [
    legs.length > 0 && button(t.plain('button-slip'), apart(slipAction.data({})), 'primary'),
    button(t.plain('button-sports'), apart(sportsAction.data({ page: 0 }))),
  ]
  const { token, amount, hash } = notice
  const text = t('deposit', { amount: formatToken(amount, token), link: txLink(hash) })
  if (token === 'usdt' || token === 'pol') return { screen: { text, keyboard: [!onBreak && onward] } }
  const convert = button(
    t.plain('button-convert-to-usdt'),
    apart(convertAction.data({ token, typed: 'max' })),
    'primary',
  )
  const withdraw = button(t.plain('button-withdraw'), apart(destinationAction.data({ token })))
  return { screen: { text: lines(text, t('deposit-other-token')), keyboard: [[convert, withdraw]] } }
}

/** It cannot be muted: it is how a player learns that somebody else has their key. */
export function renderOutflow(
  t: Translator,
  { token, amount, to, hash, beforeRestore }: Notice<'outflow'>,
): RenderedNotice {
  const what = t('outflow', {
    amount: formatToken(amount, token),
    address: code(to),
    link: txLink(hash),
  })
  return {
    screen: {
      text: paragraphs(what, t(beforeRestore ? 'outflow-before-restore' : 'outflow-advice')),
      keyboard: [[button(t.plain('button-fresh-wallet'), apart(moveAction.data({})))]],
    },
  }
}
