import { type Address, formatUnits } from 'viem'
import { formatPol } from '../../../domain/amount.js'
import { formatRoughly, type Holding, OTHER_NETWORKS, symbolOfAsset } from '../../../domain/networks.js'
import type { Findings } from '../../../funding/recover/find-money.js'
import type { NoRecovery } from '../../../funding/recover/offer-recovery.js'
import { bold, code, type Html, html, join, lines, paragraphs } from '../../ui/html.js'
import { button, type Screen } from '../../ui/screen.js'
import { onNetwork, type Translator } from '../../ui/translator.js'
import { exportAction } from '../security/actions.js'
import { backButton } from '../start/actions.js'
import { walletButton } from '../wallet/actions.js'
import { noOfferScreen } from '../wallet/call-screens.js'
import { recoverAction, recoveryAction } from './actions.js'

/** Anyone can send an address any number of worthless tokens. */
const MOST_SUBSCAN_TOKENS = 5

const networkLine = (title: string, ...parts: (string | Html | false)[]): Html =>
  html`${bold(title)}: ${join(', ', parts)}`

export function findingsScreen(
  t: Translator,
  address: Address,
  { networks, onSubscan, notSetUp }: Findings,
): Screen {
  const found = networks.flatMap(({ held }) => held)
  const sendable = networks.map(({ network, held, unread }) =>
    networkLine(
      network.title,
      ...held.map((holding) => formatRoughly(holding.amount, holding)),
      unread.length > 0
        ? t('recover-unread', { assets: unread.map(symbolOfAsset).join(', ') })
        : held.length === 0 && t('recover-nothing'),
    ),
  )
  const seenOnly = onSubscan.map(({ title, held }) =>
    networkLine(
      title,
      ...(held ?? [])
        .slice(0, MOST_SUBSCAN_TOKENS)
        .map(({ amount, decimals, symbol }) => `${formatUnits(amount, decimals)} ${symbol}`),
      held ? t(held.length > 0 ? 'recover-seen-only' : 'recover-nothing') : t('recover-no-answer'),
    ),
  )
  return {
    text: paragraphs(
      lines(t('recover-title'), code(address)),
      lines(...sendable, ...seenOnly),
      found.length > 0 && t('recover-choose'),
      notSetUp.length > 0 &&
        t('recover-not-set-up', { networks: notSetUp.map(({ title }) => title).join(', ') }),
      t('recover-by-key'),
    ),
    keyboard: [
      ...found.map(({ network, asset }) => {
        const label = { token: symbolOfAsset({ network, asset }), chain: OTHER_NETWORKS[network].title }
        return [
          button(t.plain('button-recover-asset', label), recoveryAction.data({ network, asset }), 'primary'),
        ]
      }),
      [
        button(t.plain('button-look-again'), recoverAction.data({})),
        button(t.plain('button-recover-export'), exportAction.data({})),
      ],
      [walletButton(t)],
    ],
  }
}

export function noRecoveryScreen(
  words: Translator,
  address: Address,
  holding: Holding,
  refusal: NoRecovery,
): Screen {
  const t = onNetwork(words, OTHER_NETWORKS[holding.network])
  const back = backButton(t, recoverAction.data({}))
  if (refusal.kind === 'no-gas') {
    // Twice what is missing now, since fees may rise while it is on its way.
    const missing = formatPol(refusal.missing * 2n, 'up')
    return {
      text: lines(t('recover-no-gas', { missing, token: symbolOfAsset(holding) }), code(address)),
      keyboard: [[button(t.plain('button-gas-sent'), recoveryAction.data(holding), 'primary'), back]],
    }
  }
  if (refusal.kind !== 'not-enough') return noOfferScreen(t, refusal)
  const available = formatRoughly(refusal.available, holding)
  return {
    text: t(refusal.available > 0n ? 'recover-too-much' : 'recover-none', {
      available,
      token: symbolOfAsset(holding),
    }),
    keyboard: [[back]],
  }
}
