import { Composer } from 'grammy'
import { parseAmount, usdt, WEI_PER_UNIT } from '../../../domain/amount.js'
import type { Notice } from '../../../domain/notice.js'
import type { Call } from '../../../domain/transaction.js'
import { readBook } from '../../../players/address-book.js'
import type { Player } from '../../../players/players.js'
import { CALL_CARD } from '../../../wallet/call-card.js'
import { type CallTap, confirmCallCard } from '../../../wallet/confirm-call.js'
import { readFunds } from '../../../wallet/funds.js'
import { MAX_STANDING_ALLOWANCE, offerAllowance } from '../../../wallet/offer-call.js'
import { readTransaction } from '../../../wallet/transaction-rows.js'
import { answerConfirm, handleCancel, renderCard } from '../../telegram/card-handling.js'
import { type BotDeps, onTap, type PlayerContext } from '../../telegram/context.js'
import { ask, onAnswer } from '../../telegram/dialog.js'
import { type Html, paragraphs } from '../../ui/html.js'
import type { RenderedNotice } from '../../ui/rendered-notice.js'
import { button } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { amountProblemText } from '../place-bet/refusals.js'
import { challenge } from '../security/ask-for-secret.js'
import { backButton, homeButton } from '../start/actions.js'
import { showWithdrawal } from '../withdraw/withdrawal-card.js'
import {
  allowanceAction,
  cancelCallAction,
  confirmCallAction,
  otherAllowanceAction,
  setAllowanceAction,
  walletAction,
  walletButton,
} from './actions.js'
import {
  callCardScreen,
  callProgressScreen,
  noOfferScreen,
  secondConfirmationScreen,
} from './call-screens.js'

const PRESETS = ['25', '100', '500'].map(usdt)

/** The standing allowance, and the Confirm and Cancel of every call's card. */
export function callCardHandlers(deps: BotDeps): Composer<PlayerContext> {
  const askAllowance = (ctx: PlayerContext, problem?: Html): Promise<void> =>
    ask(ctx, 'allowance', {
      text: paragraphs(problem, ctx.t('allowance-prompt', { max: MAX_STANDING_ALLOWANCE })),
      keyboard: [[button(ctx.t.plain('button-cancel'), allowanceAction.data({}))]],
    })
  const propose = (ctx: PlayerContext, amount: bigint): Promise<void> =>
    amount > MAX_STANDING_ALLOWANCE ? askAllowance(ctx) : showAllowanceCard(deps, ctx, amount)

  return new Composer<PlayerContext>(
    onTap(allowanceAction, async (ctx) => {
      const { t } = ctx
      const { allowance } = await readFunds(deps, ctx.player)
      await ctx.show({
        text: t('allowance-screen', { amount: allowance }),
        keyboard: [
          [
            ...PRESETS.map((amount) =>
              button(String(amount / usdt('1')), setAllowanceAction.data({ amount })),
            ),
            button(t.plain('button-other'), otherAllowanceAction.data({})),
          ],
          [
            backButton(t, walletAction.data({})),
            allowance > 0n && button(t.plain('button-revoke'), setAllowanceAction.data({}), 'danger'),
          ],
        ],
      })
    }),
    onTap(setAllowanceAction, (ctx, { amount }) => propose(ctx, amount ?? 0n)),
    onTap(otherAllowanceAction, (ctx) => askAllowance(ctx)),
    onAnswer('allowance', (ctx, text) => {
      const typed = parseAmount(text)
      if (typed.kind !== 'amount') return askAllowance(ctx, amountProblemText(ctx.t, typed))
      return propose(ctx, typed.value === 'max' ? MAX_STANDING_ALLOWANCE : typed.value)
    }),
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

async function showAllowanceCard(
  deps: BotDeps,
  ctx: PlayerContext,
  amount: bigint,
  note?: Html,
): Promise<void> {
  const offer = await offerAllowance(deps, ctx.player, amount)
  await ctx.show(
    offer.kind === 'offered' ? callCardScreen(ctx.t, offer, { above: note }) : noOfferScreen(ctx.t, offer),
  )
}

function offerAgain(deps: BotDeps, ctx: PlayerContext, call: Call): Promise<void> {
  const note = ctx.t('card-expired')
  if (call.kind !== 'send')
    return showAllowanceCard(deps, ctx, call.kind === 'approve' ? call.amount : 0n, note)
  return showWithdrawal(
    deps,
    ctx,
    { ...call, typed: call.token === 'pol' ? call.amount / WEI_PER_UNIT : call.amount },
    note,
  )
}

export async function confirmCall(deps: BotDeps, ctx: PlayerContext, tap: CallTap): Promise<unknown> {
  const result = await confirmCallCard(deps, ctx.player, tap)
  switch (result.kind) {
    case 'expired':
      return offerAgain(deps, ctx, result.card.call)
    case 'needs-second':
      return ctx.show(secondConfirmationScreen(ctx.t, result.card))
    case 'needs-code':
      return challenge(deps, ctx, { kind: 'withdraw', cardId: tap.cardId, messageId: tap.messageId })
    case 'busy':
    case 'not-in-book':
    case 'no-funds':
      return ctx.show(noOfferScreen(ctx.t, result))
    default:
      // After a typed authenticator code there is no tap, so the refusal is sent as a message.
      return ctx.callbackQuery
        ? answerConfirm(ctx, result.kind)
        : ctx.show({ text: ctx.t(`tap-${result.kind}`) })
  }
}

export function renderCallProgress(
  deps: BotDeps,
  t: Translator,
  player: Player,
  { cardId }: Notice<'call-progress'>,
): Promise<RenderedNotice | undefined> {
  const { db, now } = deps
  return renderCard(deps, CALL_CARD, player, cardId, async (card) => {
    const { call } = card
    const transaction = await readTransaction(db, card.transactionId)
    const saved =
      call.kind === 'send' &&
      (await readBook(db, player.id, now())).entries.some((entry) => entry.address === call.to)
    return transaction && callProgressScreen(t, card, transaction, saved)
  })
}
