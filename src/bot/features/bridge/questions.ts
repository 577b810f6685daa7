import type { BridgeDeposit } from '../../../db/schema/bridge.js'
import { usdt } from '../../../domain/amount.js'
import {
  type AssetName,
  BRIDGE_NETWORK_TITLES,
  BRIDGE_NETWORKS,
  type BridgeNetwork,
  formatBridgeAmount,
  listBridgeTokens,
} from '../../../domain/bridge-assets.js'
import { chunk } from '../../../domain/chunk.js'
import type { DepositDraft } from '../../../domain/phrases/deposit.js'
import { formatToken, SYMBOLS } from '../../../domain/tokens.js'
import type { WalletHolder } from '../../../players/players.js'
import { code, type Html, lines, paragraphs } from '../../ui/html.js'
import { drawQrCode } from '../../ui/qr-code.js'
import { type Button, button, copyButton, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { backButton } from '../start/actions.js'
import { walletButton } from '../wallet/actions.js'
import { depositData, depositStatusAction } from './actions.js'

const AMOUNT_PRESETS = ['20', '50', '100', '250']
const OPEN_DEPOSITS_SHOWN = 5

/** Exchanges name these networks by their token standard. */
const STANDARDS: Partial<Record<BridgeNetwork, string>> = { tron: 'TRC20', ethereum: 'ERC20', bsc: 'BEP20' }

export function networkLabel(network: BridgeNetwork): string {
  const [title, standard] = [BRIDGE_NETWORK_TITLES[network], STANDARDS[network]]
  return standard ? `${title} (${standard})` : title
}

function networkButton(draft: DepositDraft, network: BridgeNetwork): Button {
  const [token, ...others] = listBridgeTokens(network)
  // The next question names the token, so a network that has only one needs no question about it.
  const onlyToken = others.length === 0 && draft.amount === undefined ? token : undefined
  return button(
    BRIDGE_NETWORK_TITLES[network],
    depositData({ ...draft, source: network, token: draft.token ?? onlyToken }),
  )
}

export function openDepositButtons(open: readonly BridgeDeposit[]): Button[][] {
  return open.slice(0, OPEN_DEPOSITS_SHOWN).map(({ id, quote }) => {
    const label = `⏳ ${formatBridgeAmount(quote.amount, quote)} · ${BRIDGE_NETWORK_TITLES[quote.network]}`
    return [button(label, depositStatusAction.data({ id }))]
  })
}

/** The first screen: the wallet's own address on Polygon, and the other places that money can come from. */
export async function sourcesScreen(
  t: Translator,
  { address }: WalletHolder,
  draft: DepositDraft,
  { heading, open, hasSwig }: { heading: Html; open: readonly BridgeDeposit[]; hasSwig: boolean },
): Promise<Screen> {
  return {
    text: paragraphs(heading, lines(t('bridge-polygon'), code(address)), t('bridge-which-network')),
    photo: await drawQrCode(address),
    keyboard: [
      [copyButton(t.plain('button-copy-address'), address)],
      ...chunk(
        BRIDGE_NETWORKS.map((network) => networkButton(draft, network)),
        3,
      ),
      hasSwig && [
        button(t.plain('button-from-swig'), depositData({ ...draft, source: 'swig', address: undefined })),
      ],
      ...openDepositButtons(open),
      [walletButton(t)],
    ],
  }
}

export function tokenQuestion(
  t: Translator,
  network: BridgeNetwork,
  draft: DepositDraft,
  problem: Html | undefined,
): Screen {
  const title = BRIDGE_NETWORK_TITLES[network]
  const notTaken = draft.token && t('bridge-token-not-taken', { token: SYMBOLS[draft.token], network: title })
  return {
    text: paragraphs(problem ?? notTaken, t('bridge-which-token', { network: title })),
    keyboard: [
      listBridgeTokens(network).map((token) =>
        button(SYMBOLS[token], depositData({ ...draft, token }), 'primary'),
      ),
      [backButton(t, depositData({}))],
    ],
  }
}

export function amountButtons(draft: DepositDraft, most?: bigint): Button[] {
  return AMOUNT_PRESETS.filter((amount) => most === undefined || usdt(amount) <= most).map((amount) =>
    button(amount, depositData({ ...draft, amount: usdt(amount) })),
  )
}

export function amountQuestion(
  t: Translator,
  { network, token }: AssetName,
  draft: DepositDraft,
  problem: Html | undefined,
): Screen {
  return {
    text: paragraphs(
      problem,
      t('bridge-how-much', { token: SYMBOLS[token], network: BRIDGE_NETWORK_TITLES[network] }),
    ),
    keyboard: [amountButtons(draft), [backButton(t, depositData({}))]],
  }
}

export function refundQuestion(
  t: Translator,
  { network, token, amount }: AssetName & { amount: bigint },
  { problem, hasSwig }: { problem: Html | undefined; hasSwig: boolean },
): Screen {
  const variables = { amount: formatToken(amount, token), network: BRIDGE_NETWORK_TITLES[network] }
  return {
    text: paragraphs(
      problem,
      t('bridge-which-refund', variables),
      network === 'solana' && t('bridge-solana-unchecked'),
    ),
    keyboard: [
      hasSwig &&
        network === 'solana' && [
          button(t.plain('button-from-swig'), depositData({ source: 'swig', token, amount })),
        ],
      [backButton(t, depositData({ source: network, token }))],
    ],
  }
}
