import type { MiddlewareFn } from 'grammy'
import { BET_CARD } from '../../../betting/place/bet-card.js'
import type { QuoteRow } from '../../../db/schema/betting.js'
import type { CallCard } from '../../../db/schema/wallets.js'
import { WEI_PER_UNIT } from '../../../domain/amount.js'
import { looksLikeAmount } from '../../../domain/phrases/stake.js'
import { CALL_CARD } from '../../../wallet/call-card.js'
import {
  type CardRow,
  cancelCard,
  DROPPED,
  findTypedCards,
  type TypedKind,
} from '../../../wallet/card-lifecycle.js'
import type { BotDeps, PlayerContext } from '../../telegram/context.js'
import { DIALOG_LIFE_MS, dropDialog } from '../../telegram/dialog.js'
import { recoveredFrom } from '../../telegram/inbox.js'
import { playMoneyBanner } from '../../telegram/replying.js'
import { redraw } from '../../ui/screen.js'
import { sourceOfCard } from '../place-bet/bet-source.js'
import { destinationAction, withdrawalAction } from '../withdraw/actions.js'
import { replaceMessage } from './plain-words.js'

/** An edit ends the open cards that came of the message or after it, and is then read as if it had just been sent. */
export function editedMessages(deps: BotDeps): MiddlewareFn<PlayerContext> {
  return async (ctx, next) => {
    const { editedMessage: edited, session } = ctx
    if (edited?.text === undefined) return next()
    if (session?.onSecret) return
    const say = (key: string): Promise<number> => ctx.show({ text: ctx.t(key) })
    const isRecent = (edited.edit_date - edited.date) * 1000 <= DIALOG_LIFE_MS
    const bet = await endCards(deps, ctx, BET_CARD, { id: edited.message_id, isRecent })
    const call = await endCards(deps, ctx, CALL_CARD, { id: edited.message_id, isRecent })
    if (bet === 'confirmed' || call === 'confirmed') return say('edit-too-late')

    const isAmount = looksLikeAmount(edited.text)
    const hasCard = bet !== undefined || call !== undefined
    // With no card and no question, nothing says what an amount was for. At a prompt for a secret, it may be the secret.
    const isUnclear = !hasCard && ((isAmount && !session?.dialog) || session?.challenge)
    if (!isRecent || isUnclear || recoveredFrom(ctx.update)) return say('edit-ignored')
    if (hasCard) await dropDialog(deps, ctx)
    if (call && !/^\/|^\s*(withdraw|retir)/i.test(edited.text)) ctx.answering = callTopic(call, isAmount)
    else if (bet && isAmount) ctx.answering = await stakeTopic(deps, bet)
    replaceMessage(ctx, { ...edited, date: edited.edit_date })
    return next()
  }
}

/** Returns the card of the edited message itself, if it has one. */
async function endCards<Row extends CardRow & { typedIn: number | null }>(
  deps: BotDeps,
  ctx: PlayerContext,
  kind: TypedKind<Row>,
  edited: { id: number; isRecent: boolean },
): Promise<Row | 'confirmed' | undefined> {
  const { t, player } = ctx
  const cards = await findTypedCards(deps.db, kind, player.id, edited.id)
  const own = cards
    .filter(({ typedIn }) => typedIn === edited.id)
    .sort((a, b) => (b.messageId ?? 0) - (a.messageId ?? 0))
  if (own.some(({ state }) => state !== DROPPED && !kind.openStates.includes(state))) return 'confirmed'
  for (const card of edited.isRecent ? cards : own) {
    if (!kind.openStates.includes(card.state)) continue
    // A tap on another instance may have got there first.
    if ((await cancelCard(deps, kind, player.id, card.id)).kind !== 'cancelled') return 'confirmed'
    const target = { chatId: player.id, messageId: card.messageId ?? 0, banner: playMoneyBanner(deps, t) }
    await redraw(ctx.api, target, { text: t('edit-ended-card') })
  }
  return own[0]
}

async function stakeTopic(deps: BotDeps, card: QuoteRow): Promise<string> {
  return (await sourceOfCard(deps, card)).topic
}

/** The question that the edited message answered: how much, or else where to. */
function callTopic({ call }: CallCard, isAmount: boolean): string | undefined {
  if (call.kind !== 'send') return isAmount ? 'allowance' : undefined
  const { token, to, amount } = call
  return isAmount
    ? withdrawalAction.data({ token, to })
    : destinationAction.data({ token, typed: token === 'pol' ? amount / WEI_PER_UNIT : amount })
}
