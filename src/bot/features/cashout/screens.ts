import type { CashoutQuote } from '../../../betting/cashout/offer-cashout.js'
import { CASHOUT_URL_PATH, typedCashout } from '../../../clients/azuro/cashouts.js'
import type { BetRow, CashoutRow } from '../../../db/schema/betting.js'
import { clip } from '../../../domain/text.js'
import { apart } from '../../ui/action.js'
import { decisionRow, onwardRow } from '../../ui/card-buttons.js'
import { expandable, type Html, lines, moment, paragraphs, txLink } from '../../ui/html.js'
import { button, type Screen } from '../../ui/screen.js'
import { decodedCall, noGasText, ownWalletText } from '../../ui/transaction-text.js'
import type { Translator } from '../../ui/translator.js'
import { betAction } from '../bets/actions.js'
import { formatBetMoney, formatLegs } from '../bets/screens.js'
import { typedFields } from '../place-bet/payload.js'
import { backButton } from '../start/actions.js'
import { walletButton } from '../wallet/actions.js'
import { cancelCashoutAction, cashoutAction, confirmCashoutAction } from './actions.js'

/** What the card says, in the chat and on the signing page. */
export function formatCashout(t: Translator, cashout: CashoutRow, bet: BetRow, apiUrl: string): Html {
  const payload = paragraphs(
    lines(
      t('payload-title'),
      t('payload-source', { source: 'here' }),
      t('payload-url', { url: `${apiUrl}${CASHOUT_URL_PATH}` }),
      typedFields(t, typedCashout(cashout.order)),
    ),
    cashout.needsApproval && decodedCall({ kind: 'approve-cashout' }),
  )
  return paragraphs(
    lines(t('cashout-title', { betId: bet.betId }), formatLegs(t, bet.legs, 1_200), formatBetMoney(t, bet)),
    lines(
      t('cashout-terms', { amount: cashout.amount }),
      cashout.needsApproval && t('cashout-approval'),
      ownWalletText(t, cashout),
      t('card-valid-until', { time: moment(cashout.submitBy, 't') }),
      expandable(payload),
    ),
  )
}

export function cashoutCardScreen(
  t: Translator,
  cashout: CashoutRow,
  bet: BetRow,
  apiUrl: string,
  note?: Html,
): Screen {
  const card = { cashoutId: cashout.id }
  return {
    text: paragraphs(note, formatCashout(t, cashout, bet, apiUrl)),
    keyboard: [
      decisionRow(
        t,
        'button-confirm-cashout',
        confirmCashoutAction.data(card),
        cancelCashoutAction.data(card),
      ),
    ],
  }
}

export function noCashoutScreen(
  t: Translator,
  quote: Exclude<CashoutQuote, { kind: 'offered' }> | { kind: 'cancelled' },
  betId: string,
): Screen {
  const text = (): Html => {
    if (quote.kind === 'no-gas') return noGasText(t, 'cashout-no-gas', quote)
    if (quote.kind === 'contract-changed') return t('contract-changed')
    return t(`cashout-${quote.kind}`, { field: 'field' in quote ? quote.field : '' })
  }
  return {
    text: text(),
    keyboard: [[backButton(t, betAction.data({ betId })), quote.kind === 'no-gas' && walletButton(t)]],
  }
}

export function cashoutProgressScreen(
  t: Translator,
  { state, betId, amount, failure, hash, order, final, handedOutAt, posts }: CashoutRow,
): Screen {
  // The player's own wallet may have signed it, so the chain has yet to rule it out.
  const isWithheld = state === 'failed' && !final && handedOutAt !== null && posts === 0
  const title = isWithheld ? 'withheld' : state === 'paid' || state === 'failed' ? state : 'sending'
  const until = moment(Number(order.expiresAt) * 1000, 't')
  const said = failure?.kind === 'rejected' ? clip(failure.message, 150) : ''
  return {
    text: lines(
      t(`cashout-${title}-title`, { betId, amount }),
      state === 'signed' && t('cashout-waiting', { until }),
      failure &&
        lines(
          t(`cashout-failed-${failure.kind}`, { said }),
          isWithheld ? t('cashout-withheld', { until }) : t('cashout-failed-footer'),
        ),
      hash && txLink(hash),
    ),
    keyboard: [
      state === 'failed' && [button(t.plain('button-cashout-again'), apart(cashoutAction.data({ betId })))],
      onwardRow(t),
    ],
  }
}
