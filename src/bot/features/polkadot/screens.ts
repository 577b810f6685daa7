import { formatUnits } from 'viem'
import type { Holding, TokenAmount, Transfer } from '../../../clients/subscan/replies.js'
import type { FoundExtrinsic, PolkadotAccount } from '../../../inspect/polkadot.js'
import { code, type Html, html, join, lines, moment, paragraphs } from '../../ui/html.js'
import type { Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { fitted } from '../inspect/fitting.js'
import { noteScreen } from '../start/actions.js'

/** The most characters for each part of the screen, so that the whole stays within one message. */
const ROOM = { balances: 1_200, transfers: 1_800 }

const subscanLink = (url: string): Html => html`<a href="${url}">Subscan</a>`

export function accountScreen(t: Translator, account: PolkadotAccount): Screen {
  const { address, networkTitle, isRelayChain, balances, transfers, unreadable, url } = account
  const balanceEntries = balances.map((holding) => balanceText(t, holding))
  const transferEntries = transfers.map((transfer) => accountTransferText(t, transfer, address))
  return noteScreen(
    t,
    paragraphs(
      lines(
        t('polkadot-account', { network: networkTitle }),
        code(address),
        isRelayChain && t('polkadot-relay-chain'),
      ),
      balances.length > 0
        ? lines(t('polkadot-balances'), fitted(t, balanceEntries, ROOM.balances))
        : t('polkadot-no-balances'),
      transfers.length > 0
        ? lines(t('polkadot-transfers'), fitted(t, transferEntries, ROOM.transfers))
        : t('polkadot-no-transfers'),
      unreadable > 0 && t('polkadot-unreadable', { count: unreadable }),
      [...balances, ...transfers].some(({ native }) => !native) && t('polkadot-token-caveat'),
      subscanLink(url),
    ),
  )
}

export function extrinsicScreen(t: Translator, extrinsic: FoundExtrinsic): Screen {
  const { networkTitle, status, finalized, block, time, error, signer, fee, call, transfer, url } = extrinsic
  return noteScreen(
    t,
    paragraphs(
      lines(
        t(`polkadot-status-${status}`, { network: networkTitle, block: String(block ?? '?') }),
        status !== 'pending' && !finalized && t('polkadot-not-final'),
        error && t('tx-reason', { reason: code(error) }),
        time !== undefined && moment(time * 1000, 'dt'),
        signer && t('tx-from', { address: code(signer) }),
        fee && t('polkadot-fee', { amount: amountText(t, fee) }),
        t('tx-call', { name: code(call) }),
      ),
      transfer &&
        join(' ', [
          t('effect-transfer', {
            amount: amountText(t, transfer),
            from: code(transfer.from),
            to: code(transfer.to),
          }),
          !transfer.success && status !== 'pending' && t('polkadot-transfer-failed'),
        ]),
      transfer && !transfer.native && t('polkadot-token-caveat'),
      subscanLink(url),
    ),
  )
}

/** A symbol goes in a code span, where Telegram makes no link or command of it. */
function amountText(t: Translator, { amount, decimals, symbol, native, assetId }: TokenAmount): Html {
  const text = html`${formatUnits(amount, decimals)} ${code(symbol)}`
  return native ? text : t('polkadot-token', { amount: text, id: code(assetId ?? '?') })
}

function balanceText(t: Translator, holding: Holding): Html {
  const parts = (['locked', 'reserved'] as const)
    .filter((part) => holding[part] > 0n)
    .map((part) => t(`polkadot-${part}`, { amount: formatUnits(holding[part], holding.decimals) }))
  return join(', ', [html`• ${amountText(t, holding)}`, ...parts])
}

function accountTransferText(t: Translator, transfer: Transfer, address: string): Html {
  const { from, to, time, success } = transfer
  const amount = amountText(t, transfer)
  const sides = { amount, from: code(from), to: code(to) }
  const direction = from === address ? 'sent' : to === address ? 'received' : 'moved'
  return join(' ', [
    '•',
    time !== undefined && html`${moment(time * 1000, 'dt')}:`,
    t(`polkadot-${direction}`, sides),
    !success && t('polkadot-transfer-failed'),
  ])
}
