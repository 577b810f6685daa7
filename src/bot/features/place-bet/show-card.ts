import { BET_CARD } from '../../../betting/place/bet-card.js'
import { type QuoteRequest, quoteSlip } from '../../../betting/place/quote.js'
import { readSlip } from '../../../betting/place/slips.js'
import { max } from '../../../domain/amount.js'
import { shareOf, type TypedStake } from '../../../domain/phrases/stake.js'
import { linkCard } from '../../../wallet/card-lifecycle.js'
import { readFunds } from '../../../wallet/funds.js'
import type { BotDeps, PlayerContext } from '../../telegram/context.js'
import { arrivedLate, askForAmount, expectAmount } from '../../telegram/dialog.js'
import type { Html } from '../../ui/html.js'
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
  const [{ available }, { legs, mode }] = await Promise.all([
    readFunds(deps, player),
    readSlip(deps.db, player.id),
  ])
  const bets = !source.legs && mode === 'singles' ? Math.max(legs.length, 1) : 1
  return max(shareOf(available / BigInt(bets), percent), 1n)
}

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
  const result = await quoteSlip(deps, ctx.player, { ...request, legs })
  const explain = async (key: string): Promise<void> =>
    void (await ctx.show({ text: t(key), keyboard: [[backButton(t, source.back)]] }))
  switch (result.kind) {
    case 'quoted': {
      const messageId = await ctx.show(cardScreen(t, result, deps.settings.azuroApiUrl, note))
      return linkCard(deps.db, BET_CARD, result.quote.id, {
        typedIn: ctx.message?.message_id ?? source.typedIn,
        messageId,
      })
    }
    case 'empty-slip':
    case 'closed':
      return legs ? explain('pick-closed') : showSlip(deps, ctx)
    case 'slip-changed':
      return legs ? explain('refused-slip-changed') : showSlip(deps, ctx, t('refused-slip-changed'))
    default:
      // So that an edit of the refused amount is known to be a stake.
      if (!legs && ctx.message) await expectAmount(ctx, source.topic)
      await ctx.show(refusalScreen(t, result, source))
  }
}
