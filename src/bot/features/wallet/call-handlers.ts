import { Composer } from 'grammy'
import { readReceipt } from '../../../chain/receipts.js'
import { unlessOutage } from '../../../chain/rpc.js'
import { findSwapOutput } from '../../../chain/uniswap.js'
import type { TransactionRow } from '../../../db/schema/wallets.js'
import type { Notice } from '../../../domain/notice.js'
import { asUnauthentic } from '../../../domain/tampered-error.js'
import { toTyped } from '../../../domain/tokens.js'
import { type Call, isStakingCall, typedAmountOf } from '../../../domain/transaction.js'
import type { WalletHolder } from '../../../players/players.js'
import { seemsSaved } from '../../../players/safeguards.js'
import { CALL_CARD } from '../../../wallet/call-card.js'
import { type CallTap, confirmCallCard } from '../../../wallet/confirm-call.js'
import { offerCall } from '../../../wallet/offer-call.js'
import { CALL_FLOW } from '../../../wallet/own/own-transactions.js'
import { readTransaction } from '../../../wallet/transaction-rows.js'
import { answerConfirm, asCorrection, handleCancel, renderCard } from '../../telegram/card-handling.js'
import { type BotDeps, onTap, type WalletContext } from '../../telegram/context.js'
import { expectAmount } from '../../telegram/dialog.js'
import { actWith } from '../../telegram/wallet-scope.js'
import type { Html } from '../../ui/html.js'
import type { RenderedNotice } from '../../ui/rendered-notice.js'
import type { Translator } from '../../ui/translator.js'
import { showSwap } from '../convert/swap-card.js'
import { showRecovery } from '../recover/recovery-card.js'
import { askForSecret } from '../security/ask-for-secret.js'
import { withSigningLink } from '../signing-page/signing-link.js'
import { homeButton } from '../start/actions.js'
import { showWithdrawal } from '../withdraw/withdrawal-card.js'
import { approvalActionsFor, cancelCallAction, confirmCallAction, walletButton } from './actions.js'
import { callProgressScreen, noOfferScreen, secondConfirmationScreen } from './call-screens.js'
import { showCallCard } from './show-call-card.js'

/** The Confirm and Cancel of every call's card. */
export function callCardHandlers(deps: BotDeps): Composer<WalletContext> {
  return new Composer<WalletContext>(
    onTap(confirmCallAction, (ctx, { cardId, second }) =>
      confirmCall(deps, ctx, { cardId, messageId: ctx.msgId, second: second !== undefined }),
    ),
    onTap(cancelCallAction, (ctx, { cardId }) =>
      handleCancel(deps, ctx, CALL_CARD, cardId, (card) =>
        card
          ? ctx.show({ text: ctx.t('card-cancelled'), keyboard: [[walletButton(ctx.t), homeButton(ctx.t)]] })
          : answerConfirm(ctx, 'unknown'),
      ),
    ),
  )
}

export async function showApprovalCard(
  deps: BotDeps,
  ctx: WalletContext,
  call: Call,
  note?: Html,
): Promise<void> {
  if (call.kind === 'approve') await expectAmount(ctx, approvalActionsFor(ctx.player.own).topic)
  const offer = await offerCall(deps, ctx.player, call)
  if (offer.kind === 'offered') await showCallCard(deps.db, ctx, offer, { above: note })
  else await ctx.show(noOfferScreen(ctx.t, offer))
}

function offerAgain(deps: BotDeps, ctx: WalletContext, call: Call): Promise<void> {
  const note = ctx.t('card-expired')
  if (call.kind === 'swap') return showSwap(deps, ctx, call.token, toTyped(call.amount, call.token), note)
  if (call.kind === 'recover') return showRecovery(deps, ctx, { ...call, typed: typedAmountOf(call) }, note)
  if (isStakingCall(call))
    return import('../staking/staking-card.js').then(({ showStakingAgain }) =>
      showStakingAgain(deps, ctx, call, note),
    )
  if (call.kind !== 'send') return showApprovalCard(deps, ctx, call, note)
  return showWithdrawal(deps, ctx, { ...call, typed: toTyped(call.amount, call.token) }, note)
}

export async function confirmCall(deps: BotDeps, ctx: WalletContext, tap: CallTap): Promise<unknown> {
  const result = await confirmCallCard(deps, ctx.player, tap)
  switch (result.kind) {
    case 'expired':
      return offerAgain(deps, actWith(ctx, result.card.ownAddress), result.card.call)
    case 'needs-second':
      return ctx.show(secondConfirmationScreen(ctx.t, result.card))
    case 'needs-code':
      return askForSecret(deps, ctx, { kind: 'withdraw', cardId: tap.cardId, messageId: tap.messageId })
    case 'busy':
    case 'contract-changed':
    case 'not-in-book':
    case 'no-funds':
    case 'no-token':
      return ctx.show(noOfferScreen(ctx.t, result))
    default:
      // After a typed authenticator code there is no tap, so the refusal is sent as a message.
      return ctx.callbackQuery
        ? answerConfirm(ctx, result.kind)
        : ctx.show({ text: ctx.t(`tap-${result.kind}`) })
  }
}

export async function renderCallProgress(
  deps: BotDeps,
  t: Translator,
  player: WalletHolder,
  { cardId, corrects }: Notice<'call-progress'>,
): Promise<RenderedNotice | undefined> {
  const rendered = await renderCard(deps, CALL_CARD, player, cardId, async (card) => {
    const transaction = await readTransaction(deps.db, card.transactionId)
    if (!transaction) return undefined
    // The card's row can be edited while it is being confirmed. The transaction has the call that was checked.
    const { call } = transaction
    const destination = await classifyDestination(deps, player, call)
    return withSigningLink(
      deps,
      t,
      CALL_FLOW,
      card,
      callProgressScreen(t, { ...card, call }, transaction, {
        destination,
        received: await readSwapOutput(deps, transaction),
      }),
    )
  })
  return rendered && corrects ? asCorrection(rendered, t('call-corrected')) : rendered
}

/** What a finished swap brought, from its receipt. Without that, the card shows the least that can have arrived. */
async function readSwapOutput(
  { rpc }: BotDeps,
  { call, state, hash }: TransactionRow,
): Promise<bigint | undefined> {
  if (call.kind !== 'swap' || state !== 'done' || !hash) return undefined
  const receipt = await readReceipt(rpc, hash).catch(unlessOutage)
  return receipt && findSwapOutput(receipt.logs, call)
}

async function classifyDestination(
  { db, signer }: BotDeps,
  { id }: WalletHolder,
  call: Call,
): Promise<'saved' | 'next-wallet' | 'other'> {
  if (call.kind !== 'send') return 'other'
  if (call.to === (await signer.readNextWallet(db, id).catch(asUnauthentic))) return 'next-wallet'
  return (await seemsSaved(db, id, call.to)) ? 'saved' : 'other'
}
