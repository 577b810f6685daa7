import type { MiddlewareFn } from 'grammy'
import { BET_CARD } from '../../../betting/place/bet-card.js'
import type { QuoteRow } from '../../../db/schema/betting.js'
import type { PlayCard } from '../../../db/schema/play.js'
import type { CallCard } from '../../../db/schema/wallets.js'
import type { MoneyMode } from '../../../domain/money-mode.js'
import { namesAmountOfToken } from '../../../domain/phrases/asset-amount.js'
import { readCommand } from '../../../domain/phrases/commands.js'
import { looksLikeAmount } from '../../../domain/phrases/stake.js'
import { hasDigit } from '../../../domain/phrases/tokens.js'
import { toTyped } from '../../../domain/tokens.js'
import { isStakingCall, typedAmountOf } from '../../../domain/transaction.js'
import { takeBackTypedPicks } from '../../../picks/typed-bets.js'
import { PLAY_CARD } from '../../../play/play-card.js'
import { wasAskedIn } from '../../../players/dialogs.js'
import { hasWallet } from '../../../players/players.js'
import { CALL_CARD } from '../../../wallet/call-card.js'
import {
  type AnyTypedKind,
  type CardRow,
  cancelCard,
  DROPPED,
  findTypedCards,
} from '../../../wallet/card-lifecycle.js'
import type { BotDeps, PlayerContext } from '../../telegram/context.js'
import { DIALOG_LIFE_MS, dropDialog } from '../../telegram/dialog.js'
import { recoveredFrom } from '../../telegram/inbox.js'
import { redraw } from '../../ui/screen.js'
import { convertAction } from '../convert/actions.js'
import { sourceOfCard } from '../place-bet/bet-source.js'
import { recoveryAction } from '../recover/actions.js'
import { stakeAction } from '../staking/actions.js'
import { approvalActionsFor } from '../wallet/actions.js'
import { destinationAction, withdrawalAction } from '../withdraw/actions.js'
import { replaceMessage } from './plain-words.js'

const BET_CARDS: Record<MoneyMode, AnyTypedKind<QuoteRow | PlayCard>> = { real: BET_CARD, play: PLAY_CARD }

/**
 * An edit ends the open cards that came of the message, and is then read as if it had just been sent. It is not read
 * once the player has moved on, since it would then answer a question that it was never meant for.
 */
export function editedMessages(deps: BotDeps): MiddlewareFn<PlayerContext> {
  return async (ctx, next) => {
    const { editedMessage: edited, session, player } = ctx
    if (edited?.text === undefined) return next()
    if (session?.onSecret) return
    const { message_id: id, text } = edited
    const say = (key: string): Promise<number> => ctx.show({ text: ctx.t(key) })
    const betCard = BET_CARDS[deps.moneyMode]
    const bets = await readCards(deps, ctx, betCard, id)
    const calls = await readCards(deps, ctx, CALL_CARD, id)
    if ([...bets.confirmed, ...calls.confirmed].some(({ typedIn }) => typedIn === id))
      return say('edit-too-late')

    const [bet, call] = [
      bets.open.find(({ typedIn }) => typedIn === id),
      calls.open.find(({ typedIn }) => typedIn === id),
    ]
    // A new card is made from this one's row, so the row must be as the bot wrote it.
    if (call) await deps.signer.checkOpenCard(deps.db, CALL_CARD.name, call)
    const hasCard = bet !== undefined || call !== undefined
    const isAmount = looksLikeAmount(text) || (call !== undefined && namesAmountOfToken(text))
    const isCommand = text.startsWith('/') || readCommand(text) !== undefined
    // What was typed for points is never read again for money, nor the other way round.
    const isOtherMode = hasWallet(player) && edited.date * 1000 < (session?.switchedAt?.getTime() ?? 0)
    const isCurrent =
      hasCard ||
      // At a prompt for a secret, the edit may be the secret.
      (!session?.challenge &&
        bets.confirmed.length + calls.confirmed.length === 0 &&
        ((isCommand && !isOtherMode) ||
          (session?.dialog ? await wasAskedIn(deps.db, player.id, id) : !isAmount && !isOtherMode)))
    const isRead =
      isCurrent && (edited.edit_date - edited.date) * 1000 <= DIALOG_LIFE_MS && !recoveredFrom(ctx.update)

    // A card that came later may rest on this message's amount, as a withdrawal's does when its address follows.
    const ends = ({ typedIn }: { typedIn: number | null }): boolean =>
      typedIn === id || (isRead && hasDigit(text))
    const ended =
      (await endCards(deps, ctx, betCard, bets.open.filter(ends))) &&
      (await endCards(deps, ctx, CALL_CARD, calls.open.filter(ends)))
    if (!ended) return say('edit-too-late')
    if (!isRead) return say('edit-ignored')

    if (hasCard) await dropDialog(deps, ctx)
    if (call && !isCommand) ctx.answering = callTopic(call, isAmount)
    else if (bet && isAmount) ctx.answering = (await sourceOfCard(deps, bet)).topic
    else if (!isAmount) await takeBackTypedPicks(deps.db, player, id)
    replaceMessage(ctx, { ...edited, date: edited.edit_date })
    return next()
  }
}

/** The cards that were typed for in this message or after it. */
async function readCards<Row extends CardRow>(
  { db }: BotDeps,
  { player }: PlayerContext,
  kind: AnyTypedKind<Row>,
  messageId: number,
): Promise<{ open: Row[]; confirmed: Row[] }> {
  const cards = await findTypedCards(db, kind, player.id, messageId)
  const open = cards.filter(({ state }) => kind.openStates.includes(state))
  return { open, confirmed: cards.filter((card) => card.state !== DROPPED && !open.includes(card)) }
}

/** False if a tap on another instance has confirmed one meanwhile. */
async function endCards<Row extends CardRow>(
  deps: BotDeps,
  { api, t, player }: PlayerContext,
  kind: AnyTypedKind<Row>,
  cards: readonly Row[],
): Promise<boolean> {
  for (const card of cards) {
    if ((await cancelCard(deps, kind, player.id, card.id)).kind !== 'cancelled') return false
    const target = { chatId: player.id, messageId: card.messageId ?? 0, banner: t.banner() }
    await redraw(api, target, { text: t('edit-ended-card') })
  }
  return true
}

/** The question that the edited message answered: how much, or else where to. */
function callTopic({ call, ownAddress }: CallCard, isAmount: boolean): string | undefined {
  if (call.kind === 'swap') return isAmount ? convertAction.data({ token: call.token }) : undefined
  if (call.kind === 'recover')
    return recoveryAction.data({
      ...call,
      to: isAmount ? call.to : undefined,
      typed: isAmount ? undefined : typedAmountOf(call),
    })
  if (isStakingCall(call))
    return call.kind === 'collect-stake'
      ? undefined
      : stakeAction.data({ kind: call.kind, vault: call.vault })
  if (call.kind !== 'send') return isAmount ? approvalActionsFor(ownAddress !== null).topic : undefined
  const { token, to, amount } = call
  return isAmount
    ? withdrawalAction.data({ token, to })
    : destinationAction.data({ token, typed: toTyped(amount, token) })
}
