import { min } from '../../../domain/amount.js'
import type { DepositDraft } from '../../../domain/phrases/deposit.js'
import { formatSol, TOP_UP_LAMPORTS } from '../../../domain/swig.js'
import { formatToken, SYMBOLS } from '../../../domain/tokens.js'
import type { Spendable, SwigAccess } from '../../../funding/swig/linked-swig.js'
import type { TopUpRefusal } from '../../../funding/swig/offer-transfer.js'
import { code, type Html, lines, paragraphs } from '../../ui/html.js'
import { type Button, button, copyButton, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { depositData } from '../bridge/actions.js'
import { amountButtons } from '../bridge/questions.js'
import { refusalText } from '../bridge/screens.js'
import { backButton } from '../start/actions.js'
import { returnSolAction, swigSetupAction } from './actions.js'
import { formatLimit } from './limit-text.js'

export function topUpRefusalText(
  t: Translator,
  { token, limit, balance }: Spendable,
  refusal: TopUpRefusal,
): Html {
  if (refusal.kind === 'no-quote') return refusalText(t, { network: 'solana', token }, refusal.refusal)
  if (refusal.kind === 'no-sol') return t('swig-refused-no-sol', { missing: formatSol(refusal.missing) })
  return t(`swig-refused-${refusal.kind}`, {
    left: formatToken(limit.left, token),
    balance: formatToken(balance, token),
  })
}

export const returnSolButton = (t: Translator, address: string, lamports: bigint): Button =>
  button(t.plain('button-return-sol', { sol: formatSol(lamports) }), returnSolAction.data({ address }))

/** `linked` is the Swig that the player has already named, if they have, and `lamports` is the key's SOL. */
export function setupScreen(
  t: Translator,
  key: string,
  {
    problem,
    linked,
    lamports = 0n,
  }: { problem: Html | undefined; linked: string | undefined; lamports: bigint | undefined },
): Screen {
  return {
    text: paragraphs(
      problem,
      t('swig-setup', { key: code(key), fee: formatSol(TOP_UP_LAMPORTS) }),
      linked && t('swig-linked', { address: code(linked) }),
    ),
    keyboard: [
      [copyButton(t.plain('button-copy-key'), key)],
      linked !== undefined && lamports > 0n && [returnSolButton(t, linked, lamports)],
      [
        backButton(t, depositData({})),
        linked !== undefined && button(t.plain('button-check-role'), depositData({ source: 'swig' })),
      ],
    ],
  }
}

/** What is left of each limit, and the question that the draft has not answered: which token, or how much. */
export function accessScreen(
  t: Translator,
  { wallet, key, lamports, tokens }: SwigAccess,
  draft: DepositDraft,
  problem: Html | undefined,
): Screen {
  const chosen = tokens.find(({ token }) => token === draft.token)
  return {
    text: paragraphs(
      problem,
      lines(t('swig-title'), code(wallet.address)),
      lines(
        ...tokens.map(({ token, limit, balance }) =>
          t('swig-spendable', { limit: formatLimit(t, limit), balance: formatToken(balance, token) }),
        ),
      ),
      lines(t('swig-key-sol', { sol: formatSol(lamports), fee: formatSol(TOP_UP_LAMPORTS) }), code(key)),
      chosen ? t('swig-how-much', { token: SYMBOLS[chosen.token] }) : t('swig-which-token'),
    ),
    keyboard: [
      chosen
        ? amountButtons(draft, min(chosen.limit.left, chosen.balance))
        : tokens.map(({ token }) => button(SYMBOLS[token], depositData({ ...draft, token }), 'primary')),
      lamports > 0n && [returnSolButton(t, wallet.address, lamports)],
      [button(t.plain('button-other-swig'), swigSetupAction.data({}))],
      [backButton(t, depositData({})), button(t.plain('button-refresh'), depositData({ source: 'swig' }))],
    ],
  }
}
