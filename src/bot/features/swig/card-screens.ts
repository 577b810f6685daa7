import type { BridgeDeposit, SwigTopUp } from '../../../db/schema/bridge.js'
import { formatBridgeAmount, getBridgeAsset } from '../../../domain/bridge-assets.js'
import {
  formatSol,
  SIGNATURE_FEE_LAMPORTS,
  type SwigTransfer,
  TOP_UP_LAMPORTS,
} from '../../../domain/swig.js'
import { apart } from '../../ui/action.js'
import { decisionRow } from '../../ui/card-buttons.js'
import { code, expandable, type Html, lines, moment, paragraphs } from '../../ui/html.js'
import { button, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { depositStatusAction, dismissDepositAction } from '../bridge/actions.js'
import { formatTerms, solanaTxLink, statusScreen, type Viewing } from '../bridge/screens.js'
import { walletAction } from '../wallet/actions.js'
import { cancelSwigAction, confirmSwigAction } from './actions.js'

function formatSummary(t: Translator, transfer: SwigTransfer): Html {
  return transfer.kind === 'top-up'
    ? t('swig-top-up-summary', { amount: formatBridgeAmount(transfer.quote.amount, transfer.quote) })
    : t('swig-return-summary', { sol: formatSol(transfer.lamports), to: code(transfer.to) })
}

/** The fields that the signed message is built from, under the names that an explorer gives them. */
function formatPayload(t: Translator, transfer: SwigTransfer): Html {
  const fields =
    transfer.kind === 'top-up'
      ? {
          instruction: 'transferChecked',
          swig: transfer.swig,
          role: transfer.roleId,
          mint: getBridgeAsset(transfer.quote).contract,
          amount: transfer.quote.amount,
          'destination owner': transfer.quote.depositAddress,
        }
      : { instruction: 'transfer', lamports: transfer.lamports, destination: transfer.to }
  const rows = Object.entries({ network: 'Solana', ...fields, signer: transfer.key }).map(
    ([name, value]) => `${name}: ${value}`,
  )
  return expandable(lines(t('payload-title'), ...rows))
}

/** `left` is what the role has left before a top-up. */
export function cardScreen(
  t: Translator,
  { id: cardId, transfer, expiresAt }: SwigTopUp,
  { heading, left }: { heading?: Html | undefined; left?: Html | undefined },
): Screen {
  const isTopUp = transfer.kind === 'top-up'
  return {
    text: paragraphs(
      heading,
      lines(
        t(`swig-confirm-${transfer.kind}`),
        formatSummary(t, transfer),
        left && t('swig-card-limit', { left }),
      ),
      isTopUp && formatTerms(t, transfer.quote),
      lines(
        t('swig-card-fee', { fee: formatSol(isTopUp ? TOP_UP_LAMPORTS : SIGNATURE_FEE_LAMPORTS) }),
        t('card-valid-until', { time: moment(expiresAt, 't') }),
      ),
      formatPayload(t, transfer),
    ),
    keyboard: [
      decisionRow(
        t,
        isTopUp ? 'button-confirm-top-up' : 'button-confirm-return',
        confirmSwigAction.data({ cardId }),
        cancelSwigAction.data({ cardId }),
      ),
    ],
  }
}

const hasReachedBridge = ({ state }: BridgeDeposit): boolean => state !== 'waiting' && state !== 'expired'

/** Once the money has reached the bridge, the card shows its deposit. */
export function progressScreen(
  t: Translator,
  card: SwigTopUp,
  deposit: BridgeDeposit | undefined,
  viewing: Viewing,
): Screen {
  const { id, state, failure, transfer, signature } = card
  if (deposit && hasReachedBridge(deposit)) return statusScreen(t, deposit, viewing)
  const shownState = state === 'confirmed' || state === 'signed' ? 'sending' : state
  const isAwaited = deposit?.state === 'waiting' && !deposit.dismissed
  return {
    text: paragraphs(
      lines(t(`swig-state-${shownState}`), formatSummary(t, transfer)),
      state === 'refused' && failure && t(`swig-failure-${failure}`),
      state === 'unknown' && t('swig-unknown-advice'),
      signature !== null && (state !== 'refused' || failure === 'reverted') && solanaTxLink(signature),
      shownState === 'sending' && t('swig-sending-advice'),
      state === 'unknown' && deposit?.dismissed && t('bridge-dismissed'),
    ),
    keyboard: [
      isAwaited &&
        state === 'unknown' && [button(t.plain('button-stop-waiting'), dismissDepositAction.data({ id }))],
      [
        button(t.plain('button-wallet'), apart(walletAction.data({}))),
        isAwaited && button(t.plain('button-refresh'), depositStatusAction.data({ id })),
      ],
    ],
  }
}
