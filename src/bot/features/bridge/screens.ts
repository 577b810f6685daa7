import type { BridgeDeposit } from '../../../db/schema/bridge.js'
import { type AssetName, BRIDGE_NETWORK_TITLES, formatBridgeAmount } from '../../../domain/bridge-assets.js'
import type { BridgeQuote } from '../../../domain/bridge-deposit.js'
import { SYMBOLS } from '../../../domain/tokens.js'
import type { QuoteRefusal } from '../../../funding/bridge/quote-deposit.js'
import type { Player } from '../../../players/players.js'
import { apart } from '../../ui/action.js'
import { code, type Html, html, lines, moment, paragraphs, plainText, txLink } from '../../ui/html.js'
import { drawQrCode } from '../../ui/qr-code.js'
import { button, copyButton, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { walletAction } from '../wallet/actions.js'
import { depositData, depositStatusAction, dismissDepositAction } from './actions.js'
import { networkLabel } from './questions.js'

/** Telegram takes 1,024 characters under a photo. */
const MAX_CAPTION = 1_024

export const solanaTxLink = (signature: string): Html =>
  html`<a href="https://solscan.io/tx/${signature}">Solscan</a>`

export function refusalText(
  t: Translator,
  asset: AssetName,
  refusal: QuoteRefusal | { kind: 'wallet-changed' },
): Html {
  const network = BRIDGE_NETWORK_TITLES[asset.network]
  switch (refusal.kind) {
    case 'below-minimum':
      return t('bridge-below-minimum', { least: formatBridgeAmount(refusal.least, asset), network })
    case 'above-maximum':
      return t('bridge-above-maximum', { most: formatBridgeAmount(refusal.most, asset) })
    case 'too-dear':
      return t('bridge-too-dear', { fee: refusal.fee, most: refusal.most })
    case 'not-listed':
      return t('bridge-not-listed', { token: SYMBOLS[asset.token], network })
    // Its reason goes to the log only. It is unsigned text, and could hold an address to pay.
    case 'declined':
      return t('bridge-declined')
    case 'unverified':
      return t('bridge-unverified')
    case 'wallet-changed':
      return t('bridge-wallet-changed')
  }
}

/**
 * What arrives, what it costs, and who has the money meanwhile. Its two addresses are plain text, so that a tap copies
 * only the one to pay.
 */
export function formatTerms(t: Translator, quote: BridgeQuote): Html {
  const { amountOut, minAmountOut, fee, refundFee } = quote
  const minutes = Math.max(1, Math.ceil(quote.estimateSeconds / 60))
  return paragraphs(
    lines(t('bridge-terms', { amountOut, minAmountOut, fee, minutes }), quote.recipient),
    lines(
      t('bridge-custody', { refundFee: refundFee ? formatBridgeAmount(refundFee, quote) : 'unknown' }),
      quote.refundTo,
    ),
  )
}

/** One message, or two if the terms do not fit under the QR code. `warning` heads each one that has the address. */
export async function addressScreens(
  t: Translator,
  { id, quote }: BridgeDeposit,
  warning: Html | false,
): Promise<Screen[]> {
  const { depositAddress, memo } = quote
  const where = paragraphs(
    warning,
    lines(
      t('bridge-send', {
        amount: formatBridgeAmount(quote.amount, quote),
        network: networkLabel(quote.network),
      }),
      code(depositAddress),
      memo !== null && t('bridge-memo', { memo: code(memo) }),
    ),
  )
  const text = paragraphs(
    where,
    t('bridge-conditions', {
      least: formatBridgeAmount(quote.minAmountIn, quote),
      time: moment(quote.deadline, 'dt'),
    }),
    formatTerms(t, quote),
  )
  const keyboard = [
    [
      copyButton(t.plain('button-copy-address'), depositAddress),
      memo !== null && copyButton(t.plain('button-copy-memo'), memo),
    ],
    [button(t.plain('button-deposit-status'), apart(depositStatusAction.data({ id })))],
  ]
  const photo = await drawQrCode(depositAddress)
  return plainText(lines(t.banner(), text)).length <= MAX_CAPTION
    ? [{ text, photo, keyboard }]
    : [
        { text: where, photo },
        { text, keyboard },
      ]
}

/** Who is looking at a deposit, and when. Either can mean that its address should be paid no more. */
export interface Viewing {
  player: Pick<Player, 'heldAddress' | 'ownAddress'>
  now: number
}

/** The address is shown as one to pay only when its quote has just been verified, never from a stored row. */
function formatState(t: Translator, deposit: BridgeDeposit, { player, now }: Viewing): Html {
  const { state, quote, reportedAmount, paidOut, payoutHash } = deposit
  const format = (amount: bigint): string => formatBridgeAmount(amount, quote)
  const variables = {
    amount: format(quote.amount),
    network: BRIDGE_NETWORK_TITLES[quote.network],
    least: format(quote.minAmountIn),
    time: moment(quote.deadline, 'dt'),
    // Beside a request to send the rest, a tap must not copy an address that is not the one to pay.
    refundTo: state === 'short' ? quote.refundTo : code(quote.refundTo),
  }
  if (state === 'waiting' || state === 'short') {
    if (now > quote.deadline) return t(`bridge-past-deadline-${state}`, variables)
    if (quote.recipient !== player.heldAddress && quote.recipient !== player.ownAddress)
      return t(`bridge-left-wallet-${state}`, variables)
  }
  const text = t(`bridge-state-${state}`, variables)
  if (state === 'arrived' && paidOut !== null && payoutHash)
    return lines(
      text,
      t('bridge-paid-out', { paidOut, link: txLink(payoutHash) }),
      paidOut < quote.minAmountOut && t('bridge-underpaid', { promised: quote.minAmountOut }),
    )
  if (state === 'refunded' && reportedAmount)
    return lines(text, t('bridge-refunded-amount', { amount: format(reportedAmount) }))
  if (state === 'short' && reportedAmount && reportedAmount < quote.minAmountIn)
    return lines(
      text,
      t('bridge-missing', {
        received: format(reportedAmount),
        missing: format(quote.minAmountIn - reportedAmount),
      }),
    )
  return text
}

export const isUnderpaid = ({ paidOut, quote }: BridgeDeposit): boolean =>
  paidOut !== null && paidOut < quote.minAmountOut

export function statusScreen(t: Translator, deposit: BridgeDeposit, viewing: Viewing): Screen {
  const { id, state, quote, final, dismissed, solanaSignature } = deposit
  const needsSupport = state === 'failed' || state === 'overdue' || isUnderpaid(deposit)
  const isOpen = !final && state !== 'expired'
  const mayDismiss = isOpen && !dismissed && state !== 'processing'
  return {
    text: paragraphs(
      formatState(t, deposit, viewing),
      solanaSignature !== null && t('bridge-from-swig', { link: solanaTxLink(solanaSignature) }),
      needsSupport && t('bridge-reference', { reference: code(quote.depositAddress) }),
      dismissed && t('bridge-dismissed'),
    ),
    keyboard: [
      mayDismiss && [
        button(
          t.plain(state === 'waiting' ? 'button-sent-nothing' : 'button-stop-waiting'),
          dismissDepositAction.data({ id }),
        ),
      ],
      [
        button(t.plain('button-wallet'), apart(walletAction.data({}))),
        isOpen
          ? button(t.plain('button-refresh'), depositStatusAction.data({ id }))
          : button(t.plain('button-new-deposit'), apart(depositData({}))),
      ],
    ],
  }
}
