import type { QuoteRefusal } from '../../../betting/place/quote.js'
import type { AmountProblem } from '../../../domain/amount.js'
import { type Html, lines, moment, paragraphs } from '../../ui/html.js'
import { legList } from '../../ui/legs.js'
import { type Button, button, type Screen } from '../../ui/screen.js'
import { noGasText } from '../../ui/transaction-text.js'
import type { Translator } from '../../ui/translator.js'
import { onBreakScreen } from '../limits/screens.js'
import { removalsAction, removeAction } from '../slip/actions.js'
import { backButton } from '../start/actions.js'
import { walletButton } from '../wallet/actions.js'
import type { BetSource } from './bet-source.js'

export const stakeButton = (t: Translator, source: BetSource, stake: bigint): Button =>
  button(t.plain('button-stake', { amount: stake }), source.stakeData(stake, t.moneyMode), 'primary')

export function refusalScreen(t: Translator, refusal: QuoteRefusal, source: BetSource): Screen {
  const screen = (text: Html, next?: Button): Screen => ({
    text,
    keyboard: [[next], [backButton(t, source.back)]],
  })
  switch (refusal.kind) {
    case 'paused':
    case 'odds-too-high':
      return screen(t(`refused-${refusal.kind}`))
    case 'suspended': {
      const { legs } = refusal
      if (legs.length === 0) return screen(t('refused-combo-suspended'))
      const text = paragraphs(
        t('refused-suspended', { count: legs.length }),
        legList(legs, { note: () => '🔒' }),
      )
      const [only] = legs.length === 1 ? legs : []
      const remove = only
        ? button(t.plain('button-remove'), removeAction.data(only))
        : button(t.plain('button-remove-some'), removalsAction.data({ page: 0 }))
      return screen(text, source.legs ? undefined : remove)
    }
    case 'below-minimum':
    case 'above-maximum':
      return screen(
        t(`refused-${refusal.kind}`, { limit: refusal.limit }),
        stakeButton(t, source, refusal.limit),
      )
    case 'no-funds': {
      const { needed, available, reserved } = refusal
      const text = lines(
        t('refused-no-funds', { needed, available }),
        reserved > 0n && t('wallet-reserved', { amount: reserved }),
      )
      return screen(text, walletButton(t))
    }
    case 'no-gas':
      return screen(noGasText(t, 'refused-no-gas', refusal), walletButton(t))
    case 'fee-too-high':
      return screen(t('refused-fee-too-high', { fee: refusal.fee, cap: refusal.cap }))
    case 'excluded':
      return onBreakScreen(t, refusal.until)
    case 'over-limit':
      return screen(
        lines(
          t('refused-over-limit', {
            name: t(`limit-${refusal.limit}`),
            amount: refusal.amount,
            left: refusal.left,
          }),
          refusal.refusedUntil && t('refused-still-counts', { time: moment(refusal.refusedUntil, 't') }),
        ),
      )
    case 'mismatch':
      return screen(
        t('refused-mismatch', { field: refusal.field }),
        button(t.plain('button-without-pinwin'), source.withoutPinwinData(refusal.stake), 'primary'),
      )
  }
}

export function amountProblemText(t: Translator, problem: AmountProblem): Html {
  if (problem.kind === 'other-currency') return t('amount-other-currency', { amount: problem.value })
  if (problem.kind !== 'ambiguous') return t(`amount-${problem.kind}`)
  return t('amount-ambiguous', { small: problem.small, large: problem.large })
}

export function stakeProblemScreen(t: Translator, problem: AmountProblem, source: BetSource): Screen {
  const readings =
    problem.kind === 'ambiguous'
      ? [problem.small, problem.large]
      : problem.kind === 'other-currency'
        ? [problem.value]
        : []
  return {
    text: amountProblemText(t, problem),
    keyboard: [readings.map((stake) => stakeButton(t, source, stake)), [backButton(t, source.back)]],
  }
}
