import { type Address, formatEther, formatUnits } from 'viem'
import { USDT } from '../../../chain/contracts.js'
import { formatPol, formatUsdt } from '../../../domain/amount.js'
import { clip } from '../../../domain/text.js'
import { type Decoded, unwrapCalls, valueText } from '../../../inspect/calldata.js'
import { type Effect, isUnlimited } from '../../../inspect/effects.js'
import type { Explanation, Revert } from '../../../inspect/explain-transaction.js'
import { code, type Html, html, lines, paragraphs, txLink } from '../../ui/html.js'
import type { Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { homeButton } from '../start/actions.js'
import { fitted } from './fitting.js'

/** The most characters for each part of the screen, so that the whole stays within one message. */
const ROOM = { call: 900, effects: 2_000, value: 90, reason: 240 }

export function txScreen(t: Translator, explanation: Explanation, reader: Address): Screen {
  const { hash, status, block, from, to, created, value, fee, call, revert, otherLogs } = explanation
  const who = (address: Address): Html => (address === reader ? t('tx-your-wallet') : code(address))
  // A relayer's transaction carries many players' bets, and the reader's own must not be the ones that are cut.
  const isOwn = (effect: Effect): number => Number(Object.values(effect).includes(reader))
  const effects = explanation.effects
    .toSorted((a, b) => isOwn(b) - isOwn(a))
    .map((effect) => effectText(t, effect, explanation, who))
  return {
    text: paragraphs(
      lines(
        t(`tx-status-${status}`, { block: String(block) }),
        revert && revertText(t, revert),
        t('tx-from', { address: who(from) }),
        to && t('tx-to', { address: who(to) }),
        created && t('tx-created', { address: code(created) }),
        value > 0n && t('tx-value', { pol: formatEther(value) }),
        fee !== undefined && t('tx-fee', { pol: formatPol(fee, 'up') }),
      ),
      fitted(t, callEntries(t, call), ROOM.call),
      lines(fitted(t, effects, ROOM.effects), otherLogs > 0 && t('tx-other-events', { count: otherLogs })),
      txLink(hash),
    ),
    keyboard: [[homeButton(t)]],
  }
}

function revertText(t: Translator, revert: Revert): Html {
  if (revert.kind !== 'error') return t(`tx-revert-${revert.kind}`)
  const { name, selector, args } = revert.error
  const reason = name ? `${name}(${args.map(({ value }) => valueText(value)).join(', ')})` : selector
  return t('tx-reason', { reason: code(clip(reason, ROOM.reason)) })
}

function callEntries(t: Translator, call: Decoded | undefined): Html[] {
  return unwrapCalls(call).flatMap(({ name, selector, args }, depth) => [
    name
      ? t(depth === 0 ? 'tx-call' : 'tx-inner-call', { name: code(name) })
      : t('tx-unknown-call', { selector: code(selector) }),
    ...args.map((arg) => html`  ${arg.name}: ${code(clip(valueText(arg.value), ROOM.value) || '""')}`),
  ])
}

function effectText(
  t: Translator,
  effect: Effect,
  { tokens }: Explanation,
  who: (address: Address) => Html,
): Html {
  const formatAmount = (amount: bigint, token: Address): Html => {
    const { decimals = 0, symbol = '?' } = tokens[token] ?? {}
    const exact = token === USDT ? formatUsdt(amount) : formatUnits(amount, decimals)
    const number = isUnlimited(amount) ? t('tx-unlimited') : exact
    if (token === USDT) return html`${number} USDT`
    return t('tx-other-token', { amount: number, symbol: code(symbol), token: code(token) })
  }
  switch (effect.kind) {
    case 'transfer':
    case 'native-transfer': {
      const amount =
        effect.kind === 'transfer'
          ? formatAmount(effect.amount, effect.token)
          : `${formatEther(effect.amount)} POL`
      return t('effect-transfer', { amount, from: who(effect.from), to: who(effect.to) })
    }
    case 'nft-transfer': {
      const amount = t('tx-item', { id: effect.tokenId, token: code(effect.token) })
      return t('effect-transfer', { amount, from: who(effect.from), to: who(effect.to) })
    }
    case 'approval': {
      const amount = formatAmount(effect.amount, effect.token)
      return t('effect-approval', { amount, owner: who(effect.owner), spender: who(effect.spender) })
    }
    case 'approval-for-all':
      return t(effect.approved ? 'effect-operator' : 'effect-operator-removed', {
        token: code(effect.token),
        owner: who(effect.owner),
        spender: who(effect.spender),
      })
    case 'bet': {
      const { betId, amount, odds, bettor } = effect
      return t('effect-bet', { betId, amount, odds: t.odds(odds), bettor: who(bettor) })
    }
    case 'payout':
    case 'cashout':
      return t(`effect-${effect.kind}`, {
        betId: effect.betId,
        amount: effect.amount,
        bettor: who(effect.bettor),
      })
  }
}
