import { BET_CARD } from '../../../betting/place/bet-card.js'
import { type QuoteRequest, quoteSlip } from '../../../betting/place/quote.js'
import { max } from '../../../domain/amount.js'
import type { MoneyMode } from '../../../domain/money-mode.js'
import { readAsPoints } from '../../../domain/phrases/points.js'
import { parseStake, shareOf, type TypedStake } from '../../../domain/phrases/stake.js'
import { readSlip } from '../../../picks/slips.js'
import { PLAY_CARD } from '../../../play/play-card.js'
import { quotePlayBet } from '../../../play/quote-play-bet.js'
import { linkCard } from '../../../wallet/card-lifecycle.js'
import { type BotDeps, holdsWallet, type PlayerContext } from '../../telegram/context.js'
import { arrivedLate, askForAmount, expectAmount } from '../../telegram/dialog.js'
import type { Html } from '../../ui/html.js'
import type { Screen } from '../../ui/screen.js'
import { playCardScreen, playRefusalScreen } from '../play-bet/screens.js'
import { readBalance } from '../slip/balance.js'
import { showSlip } from '../slip/handlers.js'
import { backButton } from '../start/actions.js'
import { cardScreen } from './bet-card-screen.js'
import type { BetSource } from './bet-source.js'
import { refusalScreen, stakeProblemScreen } from './refusals.js'

/** Shows the card for a stake that was typed, or asks what was meant. */
export async function takeStake(
  deps: BotDeps,
  ctx: PlayerContext,
  source: BetSource,
  typed: TypedStake,
): Promise<void> {
  if (arrivedLate(ctx, deps.now())) return showSlip(deps, ctx, ctx.t('input-late'))
  if (typed.kind === 'amount') return showCard(deps, ctx, source, { stake: typed.value })
  if (typed.kind === 'share')
    return showCard(deps, ctx, source, { stake: await stakeForShare(deps, ctx, source, typed.percent) })
  const screen = stakeProblemScreen(ctx.t, typed, source)
  if (typed.kind === 'not-a-number') return askForAmount(ctx, source.topic, screen)
  await expectAmount(ctx, source.topic)
  await ctx.show(screen)
}

/** Singles split the share between them. An empty wallet gets the least stake there is, and so the usual refusal. */
async function stakeForShare(
  deps: BotDeps,
  { player }: PlayerContext,
  source: BetSource,
  percent: number,
): Promise<bigint> {
  const [available, { legs, mode }] = await Promise.all([
    readBalance(deps, player),
    readSlip(deps.db, player),
  ])
  const bets = !source.legs && mode === 'singles' ? Math.max(legs.length, 1) : 1
  return max(shareOf(available / BigInt(bets), percent), 1n)
}

/** Typed text as the readers of stakes and sentences need it in this mode. */
export function inOwnUnit({ moneyMode }: { moneyMode: MoneyMode }, text: string): string {
  return moneyMode === 'play' ? readAsPoints(text) : text
}

/** Reads text that is a stake and nothing else. */
export function readStake({ player }: PlayerContext, text: string): TypedStake {
  return parseStake(inOwnUnit(player, text))
}

/** A card or a refusal to show, or else what is wrong with the picks. */
type Offer =
  | {
      kind: 'card'
      screen: Screen
      link(messages: { typedIn: number | undefined; messageId: number }): Promise<void>
    }
  | { kind: 'refused'; screen: Screen }
  | { kind: 'empty-slip' | 'closed' | 'slip-changed' }

const isSlipFault = <Result extends { kind: string }>(
  result: Result,
): result is Extract<Result, { kind: 'empty-slip' | 'closed' | 'slip-changed' }> =>
  ['empty-slip', 'closed', 'slip-changed'].includes(result.kind)

async function offerBet(
  deps: BotDeps,
  ctx: PlayerContext,
  source: BetSource,
  request: QuoteRequest,
  note?: Html,
): Promise<Offer> {
  const { t } = ctx
  if (deps.moneyMode === 'real' && holdsWallet(ctx)) {
    const result = await quoteSlip(deps, ctx.player, request)
    if (isSlipFault(result)) return result
    if (result.kind !== 'quoted') return { kind: 'refused', screen: refusalScreen(t, result, source) }
    const screen = cardScreen(t, result, deps.settings.azuroApiUrl, note)
    return {
      kind: 'card',
      screen,
      link: (messages) => linkCard(deps.db, BET_CARD, result.quote.id, messages),
    }
  }
  const result = await quotePlayBet(deps, ctx.player, request)
  if (isSlipFault(result)) return result
  if (result.kind !== 'quoted') return { kind: 'refused', screen: playRefusalScreen(t, result, source) }
  return {
    kind: 'card',
    screen: playCardScreen(t, result, note),
    link: (messages) => linkCard(deps.db, PLAY_CARD, result.card.id, messages),
  }
}

/** Shows the card of the player's mode, or why there is none. */
export async function showCard(
  deps: BotDeps,
  ctx: PlayerContext,
  source: BetSource,
  request: Omit<QuoteRequest, 'legs'>,
  note?: Html,
): Promise<void> {
  const { t } = ctx
  const { legs } = source
  // Another amount is for these picks and not the slip's, even if this one meets an outage.
  if (legs) await expectAmount(ctx, source.topic)
  const offer = await offerBet(deps, ctx, source, { ...request, legs }, note)
  const explain = async (key: string): Promise<void> =>
    void (await ctx.show({ text: t(key), keyboard: [[backButton(t, source.back)]] }))
  switch (offer.kind) {
    case 'card':
      return offer.link({
        messageId: await ctx.show(offer.screen),
        typedIn: ctx.message?.message_id ?? source.typedIn,
      })
    case 'empty-slip':
    case 'closed':
      return legs ? explain('pick-closed') : showSlip(deps, ctx)
    case 'slip-changed':
      return legs ? explain('refused-slip-changed') : showSlip(deps, ctx, t('refused-slip-changed'))
    case 'refused':
      // If the player edits the message with the refused amount, the new amount must be read as a stake too.
      if (!legs && ctx.message) await expectAmount(ctx, source.topic)
      await ctx.show(offer.screen)
  }
}
