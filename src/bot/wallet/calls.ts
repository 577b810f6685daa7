import { Composer } from 'grammy'
import { parseAmount, usdt, WEI_PER_UNIT } from '../../domain/amount.js'
import type { Call } from '../../domain/call.js'
import type { Player } from '../../players/players.js'
import { readBook } from '../../wallet/address-book.js'
import {
  type CallTap,
  cancelCallCard,
  confirmCallCard,
  findCallCard,
  moveCallCard,
} from '../../wallet/call-cards.js'
import { MAX_STANDING_ALLOWANCE, offerAllowance } from '../../wallet/call-offers.js'
import { readFunds } from '../../wallet/funds.js'
import { readTransaction } from '../../wallet/transactions.js'
import { amountProblemText } from '../card/refusals.js'
import { answerConfirm } from '../cards.js'
import { type BotDeps, onTap, type PlayerContext } from '../context.js'
import { ask, onAnswer } from '../dialog.js'
import { type Html, paragraphs } from '../html.js'
import type { Letter } from '../letter.js'
import { button } from '../screen.js'
import { challenge } from '../security/challenge.js'
import { backButton, homeButton } from '../start/actions.js'
import type { Voice } from '../voice.js'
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
export function calls(deps: BotDeps): Composer<PlayerContext> {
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
    onTap(cancelCallAction, async (ctx, { cardId }) => {
      const card = await cancelCallCard(deps.db, ctx.player.id, cardId)
      if (card?.state === 'dropped')
        return ctx.show({
          text: ctx.t('card-cancelled'),
          keyboard: [[walletButton(ctx.t), homeButton(ctx.t)]],
        })
      return ctx.toast(ctx.t.plain(card ? 'card-too-late-to-cancel' : 'tap-unknown'), 'alert')
    }),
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
      // After a typed code there is no tap to answer.
      return ctx.callbackQuery
        ? answerConfirm(ctx, result.kind)
        : ctx.show({ text: ctx.t(`tap-${result.kind}`) })
  }
}

export async function callProgressLetter(
  { db, now }: BotDeps,
  t: Voice,
  player: Player,
  cardId: string,
): Promise<Letter | undefined> {
  const card = await findCallCard(db, player.id, cardId)
  const transaction = card && (await readTransaction(db, card.transactionId))
  if (!card || !transaction) return undefined
  const { call } = card
  const saved =
    call.kind === 'send' &&
    (await readBook(db, player.id, now())).entries.some((entry) => entry.address === call.to)
  return {
    screen: callProgressScreen(t, card, transaction, saved),
    card: { messageId: card.messageId, moved: (messageId) => moveCallCard(db, cardId, messageId) },
  }
}
