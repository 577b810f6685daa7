import { Composer } from 'grammy'
import {
  type BettingRecord,
  betProfit,
  type Period,
  periodStart,
  summarizeBets,
} from '../../../domain/record.js'
import { type BotDeps, onTap, type PlayerContext } from '../../telegram/context.js'
import type { Action } from '../../ui/action.js'
import { lines, paragraphs } from '../../ui/html.js'
import { type Button, button, option, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { betsAction } from '../bets/actions.js'
import { BET_RECORDS } from '../bets/records.js'
import { backButton } from '../start/actions.js'
import { historyAction, period, statsAction } from './actions.js'
import { profitChart } from './chart.js'
import { historyCsv } from './history.js'

export function statsHandlers({ db, now, moneyMode }: BotDeps): Composer<PlayerContext> {
  const records = BET_RECORDS[moneyMode]
  async function show(ctx: PlayerContext, period: Period): Promise<void> {
    const bets = await records.settledSince(db, ctx.player.id, periodStart(period, now()))
    const screen = statsScreen(ctx.t, period, summarizeBets(bets))
    await ctx.show(
      bets.length > 0
        ? {
            ...screen,
            photo: await profitChart(bets.map(betProfit), ctx.t.plain('stats-chart'), ctx.t.pricing.format),
          }
        : screen,
    )
  }

  const composer = new Composer<PlayerContext>()
  composer.command('stats', (ctx) => show(ctx, 'month'))
  composer.use(
    onTap(statsAction, (ctx, { period }) => show(ctx, period)),
    onTap(historyAction, async (ctx) => {
      const bets = await records.all(db, ctx.player.id)
      if (bets.length === 0) return ctx.toast(ctx.t.plain('history-empty'), 'alert')
      return ctx.show({
        text: ctx.t('history-sent', { count: bets.length }),
        file: {
          name: moneyMode === 'play' ? 'sideline-play-bets.csv' : 'sideline-bets.csv',
          bytes: historyCsv(bets, moneyMode),
        },
        keyboard: [[backButton(ctx.t, betsAction.data({ page: 0 }))]],
      })
    }),
  )
  return composer
}

function statsScreen(t: Translator, shown: Period, { strikeRate, profit, ...totals }: BettingRecord): Screen {
  const figures = lines(
    t('stats-figures', { ...totals, profit: `${profit > 0n ? '+' : ''}${t.pricing.format(profit)}` }),
    strikeRate !== undefined &&
      t('stats-strike-rate', { rate: strikeRate, won: totals.won, lost: totals.lost }),
  )
  return {
    text: paragraphs(
      t('stats-title', { period: t(`period-${shown}`) }),
      totals.bets > 0 ? figures : t('stats-none'),
    ),
    keyboard: [
      periodRow(t, shown, statsAction),
      [
        backButton(t, betsAction.data({ page: 0 })),
        button(t.plain('button-history'), historyAction.data({})),
      ],
    ],
  }
}

export function periodRow(t: Translator, shown: Period, action: Action<{ period: Period }>): Button[] {
  return period.options.map((period) =>
    option(t.plain(`period-${period}`), action.data({ period }), period === shown),
  )
}
