import { CASHOUT_URL_PATH, typedCashout } from '../../azuro/cashouts.js'
import type { CashoutQuote } from '../../betting/cashout.js'
import type { BetRow, CashoutRow } from '../../db/schema/betting.js'
import { formatPol } from '../../domain/amount.js'
import { clip } from '../../domain/text.js'
import { apart } from '../action.js'
import { betAction } from '../bets/actions.js'
import { legsOf, moneyOf } from '../bets/screens.js'
import { typedFields } from '../card/payload.js'
import { decisionRow, onwardRow } from '../cards.js'
import { expandable, type Html, lines, moment, paragraphs, txLink } from '../html.js'
import { button, type Screen } from '../screen.js'
import { backButton } from '../start/actions.js'
import { decodedCall } from '../transaction-text.js'
import type { Voice } from '../voice.js'
import { walletButton } from '../wallet/actions.js'
import { cancelCashoutAction, cashoutAction, confirmCashoutAction } from './actions.js'

export function cashoutCardScreen(
  t: Voice,
  cashout: CashoutRow,
  bet: BetRow,
  apiUrl: string,
  note?: Html,
): Screen {
  const card = { cashoutId: cashout.id }
  const payload = paragraphs(
    lines(
      t('payload-title'),
      t('payload-source', { source: 'here' }),
      t('payload-url', { url: `${apiUrl}${CASHOUT_URL_PATH}` }),
      typedFields(t, typedCashout(cashout.order)),
    ),
    cashout.needsApproval && decodedCall({ kind: 'approve-cashout' }),
  )
  return {
    text: paragraphs(
      note,
      lines(t('cashout-title', { betId: bet.betId }), legsOf(t, bet.legs, 1_200), moneyOf(t, bet)),
      lines(
        t('cashout-terms', { amount: cashout.amount }),
        cashout.needsApproval && t('cashout-approval'),
        t('card-valid-until', { time: moment(cashout.submitBy, 't') }),
        expandable(payload),
      ),
    ),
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
  t: Voice,
  quote: Exclude<CashoutQuote, { kind: 'offered' }> | { kind: 'cancelled' },
  betId: string,
): Screen {
  const terms = {
    field: 'field' in quote ? quote.field : '',
    missing: formatPol('missing' in quote ? quote.missing : 0n, 'up'),
  }
  return {
    text: t(`cashout-${quote.kind}`, terms),
    keyboard: [[backButton(t, betAction.data({ betId })), quote.kind === 'no-gas' && walletButton(t)]],
  }
}

export function cashoutProgressScreen(
  t: Voice,
  { state, betId, amount, failure, hash, order }: CashoutRow,
): Screen {
  const title = state === 'paid' || state === 'failed' ? state : 'sending'
  const said = failure?.kind === 'rejected' ? clip(failure.message, 150) : ''
  return {
    text: lines(
      t(`cashout-${title}-title`, { betId, amount }),
      state === 'signed' && t('cashout-waiting', { until: moment(Number(order.expiresAt) * 1000, 't') }),
      failure && lines(t(`cashout-failed-${failure.kind}`, { said }), t('cashout-failed-footer')),
      hash && txLink(hash, 'Polygonscan'),
    ),
    keyboard: [
      state === 'failed' && [button(t.plain('button-cashout-again'), apart(cashoutAction.data({ betId })))],
      onwardRow(t),
    ],
  }
}
