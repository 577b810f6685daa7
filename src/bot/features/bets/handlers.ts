import { Composer } from 'grammy'
import { findBets } from '../../../betting/bet-lists.js'
import { isSelling } from '../../../betting/cashout/cashout-rows.js'
import { canCashOut } from '../../../betting/cashout/offer-cashout.js'
import { resultsDelayedSince } from '../../../betting/results/index-watcher.js'
import type { BetTab } from '../../../domain/bet.js'
import type { Notice } from '../../../domain/notice.js'
import type { Player } from '../../../players/players.js'
import { liveOrders } from '../../../wallet/funds.js'
import { type BotDeps, onTap, type PlayerContext } from '../../telegram/context.js'
import { pageAt } from '../../ui/paging.js'
import type { RenderedNotice } from '../../ui/rendered-notice.js'
import type { Translator } from '../../ui/translator.js'
import { betAction, betsAction } from './actions.js'
import { loadGameNotes } from './game-notes.js'
import { BET_RECORDS } from './records.js'
import { betScreen, betsScreen, resultScreen } from './screens.js'

const PER_PAGE = 5

export function betListHandlers(deps: BotDeps): Composer<PlayerContext> {
  const composer = new Composer<PlayerContext>()
  composer.command('bets', (ctx) => showBets(deps, ctx, 0))
  composer.use(
    onTap(betsAction, (ctx, { page, tab }) => showBets(deps, ctx, page, tab)),
    onTap(betAction, async (ctx, { betId }) => {
      const [bet] = await BET_RECORDS[deps.moneyMode].find(deps.db, ctx.player.id, [betId])
      if (!bet) return showBets(deps, ctx, 0)
      const [offersCashout, gameNotes] = await Promise.all([
        deps.moneyMode === 'real' && canCashOut(deps, bet),
        loadGameNotes(deps, ctx.t, [bet]),
      ])
      return ctx.show(betScreen(ctx.t, bet, offersCashout, gameNotes))
    }),
  )
  return composer
}

export async function showBets(
  deps: BotDeps,
  ctx: PlayerContext,
  page: number,
  chosen?: BetTab,
): Promise<void> {
  const { db, now, moneyMode } = deps
  const records = BET_RECORDS[moneyMode]
  const { id } = ctx.player
  const [counts, live, delayedSince] = await Promise.all([
    records.count(db, id),
    moneyMode === 'real' ? liveOrders(db, id) : [],
    moneyMode === 'real' ? resultsDelayedSince(db, now()) : undefined,
  ])
  const inFlight = live.filter((row) => row.state !== 'placed')
  const tab = chosen ?? (counts.open + inFlight.length === 0 && counts.settled > 0 ? 'settled' : 'open')
  const { offset, pager } = pageAt(counts[tab], page, PER_PAGE, (page) => betsAction.data({ page, tab }))
  const bets = await records.list(db, id, tab, { offset, limit: PER_PAGE })
  const gameNotes = await loadGameNotes(deps, ctx.t, bets)
  await ctx.show(betsScreen(ctx.t, { tab, counts, bets, pager, inFlight, delayedSince, gameNotes }))
}

/** A correction is sent even to a player who has muted that result. */
export async function renderResult(
  { db }: BotDeps,
  t: Translator,
  player: Player,
  notice: Notice<'result'>,
): Promise<RenderedNotice | undefined> {
  if (!notice.corrects && player.preferences.muted.some((topic) => topic === notice.state)) return undefined
  // A cash-out made through this bot is reported on its own card, so no notice is needed.
  if (notice.state === 'cashed-out' && (await isSelling(db, player.id, notice.betId))) return undefined
  const [bet] = await findBets(db, player.id, [notice.betId])
  return bet && { screen: resultScreen(t, bet, notice) }
}
