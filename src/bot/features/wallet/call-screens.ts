import type { CallCard, TransactionRow } from '../../../db/schema/wallets.js'
import { formatAsset } from '../../../domain/networks.js'
import { formatToken, SYMBOLS } from '../../../domain/tokens.js'
import {
  type Call,
  isStakingCall,
  isWithdrawal,
  leavesOutcomeOpen,
  networkOf,
} from '../../../domain/transaction.js'
import type { NoOffer, Offered } from '../../../wallet/offer-call.js'
import { apart } from '../../ui/action.js'
import { decisionRow } from '../../ui/card-buttons.js'
import { code, type Html, lines, paragraphs, txLink } from '../../ui/html.js'
import { button, type Screen } from '../../ui/screen.js'
import {
  feeText,
  formatCallPayload,
  noGasText,
  ownWalletText,
  waitingText,
} from '../../ui/transaction-text.js'
import { onNetwork, type Translator } from '../../ui/translator.js'
import { continueMoveButton } from '../fresh-wallet/actions.js'
import { recoverAction } from '../recover/actions.js'
import { stakingAction } from '../staking/actions.js'
import { homeAction } from '../start/actions.js'
import { bookAction, saveAddressAction } from '../withdraw/actions.js'
import { cancelCallAction, confirmCallAction, walletButton } from './actions.js'
import { formatStakingSummary } from './staking-summary.js'

/** It picks the messages `call-<subject>-…` and `button-confirm-<subject>`. */
function callSubject(call: Call): string {
  if (isWithdrawal(call)) return 'withdrawal'
  return call.kind === 'swap' || isStakingCall(call) ? call.kind : 'allowance'
}

export function formatCallSummary(t: Translator, call: Call): Html {
  if (isStakingCall(call)) return formatStakingSummary(t, call)
  if (call.kind === 'recover') {
    const terms = { amount: formatAsset(call.amount, call), address: code(call.to) }
    return onNetwork(t, networkOf(call))('withdrawal-summary', terms)
  }
  if (call.kind === 'revoke-cashout') return t('cashout-revoke-summary')
  if (call.kind === 'approve-swap') return t('swap-revoke-summary', { token: SYMBOLS[call.token] })
  if (call.kind === 'swap') {
    const [quoted = '', least = ''] = [call.quoted, call.minOut].map((amount) =>
      formatToken(amount, call.into),
    )
    return t('swap-summary', { amount: formatToken(call.amount, call.token), quoted, least })
  }
  if (call.kind === 'send')
    return t('withdrawal-summary', { amount: formatToken(call.amount, call.token), address: code(call.to) })
  return call.kind === 'approve' && call.amount > 0n
    ? t('allowance-summary', { amount: call.amount })
    : t('allowance-revoke-summary')
}

/** What goes above and below the call's summary. */
export interface CallNotes {
  above?: Html | undefined
  below?: Html
}

export function callCardScreen(words: Translator, { card, gas }: Offered, notes: CallNotes): Screen {
  const t = onNetwork(words, networkOf(card.call))
  const subject = callSubject(card.call)
  const id = { cardId: card.id }
  return {
    text: paragraphs(
      notes.above,
      lines(t(`call-${subject}-title`), formatCallSummary(t, card.call)),
      notes.below,
      lines(ownWalletText(t, card), feeText(t, gas), formatCallPayload(t, card.call)),
    ),
    keyboard: [
      decisionRow(t, `button-confirm-${subject}`, confirmCallAction.data(id), cancelCallAction.data(id)),
    ],
  }
}

/** The second Confirm is a different button in a different place, so that a double tap cannot pass both. */
export function secondConfirmationScreen(words: Translator, card: CallCard): Screen {
  const t = onNetwork(words, networkOf(card.call))
  const id = { cardId: card.id }
  const row = decisionRow(
    t,
    'button-confirm-anyway',
    confirmCallAction.data({ ...id, second: '2' }),
    cancelCallAction.data(id),
  )
  return {
    text: paragraphs(
      t('withdrawal-doubtful'),
      lines(formatCallSummary(t, card.call), formatCallPayload(t, card.call)),
    ),
    keyboard: row.map((key) => [key]),
  }
}

export function noOfferScreen(t: Translator, refusal: NoOffer): Screen {
  const text = (): Html => {
    if (refusal.kind === 'no-token' && refusal.token !== 'pol' && refusal.available === 0n)
      return t('call-none', { token: SYMBOLS[refusal.token] })
    switch (refusal.kind) {
      case 'no-funds':
        if (refusal.available + refusal.reserved === 0n) return t('call-none', { token: 'USDT' })
        return lines(
          t('call-no-funds', { available: refusal.available }),
          refusal.reserved > 0n && t('wallet-reserved', { amount: refusal.reserved }),
        )
      case 'no-token':
        return t(refusal.token === 'pol' ? 'call-no-pol' : 'call-no-token', {
          available: formatToken(refusal.available, refusal.token),
        })
      case 'no-gas':
        return noGasText(t, 'call-no-gas', refusal)
      case 'contract-changed':
        return t('contract-changed')
      default:
        return t(`call-${refusal.kind}`)
    }
  }
  return {
    text: text(),
    keyboard: [
      [
        walletButton(t),
        refusal.kind === 'not-in-book' && button(t.plain('button-book'), bookAction.data({})),
      ],
    ],
  }
}

export function callProgressScreen(
  words: Translator,
  { call }: CallCard,
  transaction: TransactionRow,
  {
    destination,
    received,
  }: { destination?: 'saved' | 'next-wallet' | 'other'; received?: bigint | undefined } = {},
): Screen {
  const network = networkOf(call)
  const t = onNetwork(words, network)
  const { state, failure, hash } = transaction
  const link = hash && txLink(hash, network.explorer.title, network.explorer.host)
  const stage = state === 'done' || state === 'failed' ? state : 'sending'
  return {
    text: paragraphs(
      lines(
        t(leavesOutcomeOpen(failure) ? 'call-outcome-open' : `call-${callSubject(call)}-${stage}`),
        call.kind === 'swap' && received !== undefined
          ? t('swap-received', {
              received: formatToken(received, call.into),
              amount: formatToken(call.amount, call.token),
            })
          : formatCallSummary(t, call),
      ),
      stage === 'sending'
        ? lines(waitingText(t, transaction), network.finalityMinutes > 0 && link)
        : lines(
            failure && t(`transaction-${failure}`),
            failure && call.kind === 'swap' && t('swap-failed-footer'),
            link,
          ),
    ),
    keyboard: [
      destination === 'next-wallet' && stage !== 'sending' && [continueMoveButton(t)],
      call.kind === 'recover' && [button(t.plain('button-recover'), apart(recoverAction.data({})))],
      isStakingCall(call) && [button(t.plain('button-staking'), apart(stakingAction.data({})))],
      call.kind === 'send' &&
        stage === 'done' &&
        destination === 'other' && [
          button(t.plain('button-save-address'), apart(saveAddressAction.data({ address: call.to }))),
        ],
      [walletButton(t), button(t.plain('button-home'), apart(homeAction.data({})))],
    ],
  }
}
