import type { Address } from 'viem'
import type { ClaimOffer } from '../../../betting/claim/offer-claim.js'
import type { BetRow, ClaimRow } from '../../../db/schema/betting.js'
import type { TransactionRow } from '../../../db/schema/wallets.js'
import { formatPol, sum } from '../../../domain/amount.js'
import { clip } from '../../../domain/text.js'
import { leavesOutcomeOpen } from '../../../domain/transaction.js'
import { apart } from '../../ui/action.js'
import { decisionRow, onwardRow } from '../../ui/card-buttons.js'
import { code, expandable, type Html, lines, paragraphs, txLink } from '../../ui/html.js'
import { button, type Screen } from '../../ui/screen.js'
import { decodedCall, feeText, noGasText, ownWalletText, waitingText } from '../../ui/transaction-text.js'
import type { Translator } from '../../ui/translator.js'
import { betsButton } from '../bets/actions.js'
import { homeButton } from '../start/actions.js'
import { walletButton } from '../wallet/actions.js'
import { cancelClaimAction, claimAction, confirmClaimAction } from './actions.js'

function formatClaimItems(t: Translator, { items }: ClaimRow, bets: readonly BetRow[]): Html {
  return lines(
    ...items.map(({ betId, amount }) => {
      const legs = bets.find((bet) => bet.betId === betId)?.legs ?? []
      const name =
        legs.length === 1 ? clip(legs[0]?.game ?? '', 36) : t.plain('combo-of', { count: legs.length })
      return t('claim-item', { betId, name, amount })
    }),
  )
}

export function claimCardScreen(
  t: Translator,
  offer: Extract<ClaimOffer, { kind: 'offered' }>,
  bets: readonly BetRow[],
  note?: Html,
): Screen {
  const { claim } = offer
  const source = t('payload-source', { source: claim.source === 'pinwin' ? 'pinwin' : 'here' })
  const call = decodedCall({ kind: 'claim', betIds: claim.items.map((item) => item.betId) })
  return {
    text: paragraphs(
      note,
      lines(t('claim-title'), formatClaimItems(t, claim, bets)),
      lines(
        t('claim-terms', {
          amount: sum(claim.items.map((item) => item.amount)),
        }),
        ownWalletText(t, claim),
        feeText(t, offer.gas),
        offer.gas.kind === 'sponsored' && t('claim-fallback', { gas: formatPol(offer.gas.cost, 'up') }),
        offer.alreadyPaid > 0 && t('claim-left-out', { count: offer.alreadyPaid }),
        offer.cutForGas && t('claim-cut-for-gas'),
        offer.leftOver > 0 && t('claim-left-over', { count: offer.leftOver }),
        claim.mismatch
          ? t('claim-differs', { field: claim.mismatch })
          : claim.source !== 'pinwin' && t(`source-${claim.source}`),
        expandable(lines(t('payload-title'), source, call)),
      ),
    ),
    keyboard: [
      decisionRow(
        t,
        'button-confirm-claim',
        confirmClaimAction.data({ claimId: claim.id }),
        cancelClaimAction.data({ claimId: claim.id }),
      ),
    ],
  }
}

export function noClaimScreen(
  t: Translator,
  offer: Exclude<ClaimOffer, { kind: 'offered' }> | { kind: 'cancelled' },
  walletInUse?: Address,
): Screen {
  const other = offer.kind === 'no-gas' && offer.wallet !== walletInUse && code(offer.wallet)
  return {
    text:
      offer.kind === 'no-gas'
        ? paragraphs(
            noGasText(t, 'claim-no-gas', offer),
            other && t('claim-other-wallet', { address: other }),
          )
        : t(`claim-${offer.kind}`),
    keyboard: [[offer.kind === 'no-gas' && !other && walletButton(t), betsButton(t), homeButton(t)]],
  }
}

/** For a claim that paid nothing although its transaction did not fail. */
function whyNothingIsDue(transaction: TransactionRow | undefined): string | undefined {
  if (transaction?.state === 'done') return 'claim-paid-elsewhere'
  return transaction?.state === 'sent' || transaction?.state === 'batched' ? 'claim-abandoned' : undefined
}

export function claimProgressScreen(
  t: Translator,
  claim: ClaimRow,
  transaction: TransactionRow | undefined,
  bets: readonly BetRow[],
): Screen {
  const failed = claim.state === 'failed'
  const nothingDue = failed && whyNothingIsDue(transaction)
  return {
    text: paragraphs(
      lines(
        t(`claim-${failed && leavesOutcomeOpen(transaction?.failure) ? 'unknown' : claim.state}-title`, {
          amount: claim.paid ?? 0n,
        }),
        formatClaimItems(t, claim, bets),
      ),
      nothingDue
        ? t(nothingDue)
        : failed && lines(t(`transaction-${transaction?.failure ?? 'reverted'}`), t('claim-failed-footer')),
      claim.sponsoredGas !== null && transaction?.sponsored === false && t('claim-own-pol'),
      claim.state === 'sending' && waitingText(t, transaction),
      transaction?.hash && claim.state !== 'sending' && txLink(transaction.hash),
    ),
    keyboard: [
      failed &&
        !nothingDue && [button(t.plain('button-claim-again'), apart(claimAction.data({})), 'success')],
      onwardRow(t),
    ],
  }
}
