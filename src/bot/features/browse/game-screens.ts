import type { Cached } from '../../../clients/cache.js'
import type { GameMarkets } from '../../../clients/games/market-cache.js'
import {
  type Condition,
  type Game,
  isOpen,
  type Outcome,
  type Score,
  takesBets,
} from '../../../domain/catalogue.js'
import { chunk } from '../../../domain/chunk.js'
import type { Market } from '../../../domain/markets.js'
import { bold, type Html, lines, paragraphs } from '../../ui/html.js'
import { clipMiddle, fitsRow } from '../../ui/label-width.js'
import { paginate } from '../../ui/paging.js'
import { type Button, button, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { pickData, slipButton } from '../slip/actions.js'
import { backButton } from '../start/actions.js'
import { followAction } from '../teams/actions.js'
import { gameAction, leagueLink, marketAction, marketsAction, suspendedAction } from './actions.js'
import { gameHeading, staleNote } from './labels.js'
import { listLink, MARKET_ROWS, marketButton } from './market-lists.js'

const MAIN_ROWS = 4
const SHORTCUTS = 3

/** The odds of each outcome when the screen was last drawn, by `moveKey`. */
export type LastOdds = Readonly<Record<string, bigint>>

const moveKey = (condition: Condition, outcome: Outcome): string => `${condition.id}:${outcome.id}`

/** What a game's card would show now. A suspended outcome is zero. */
export function mainOdds({ game, markets }: GameMarkets): LastOdds {
  const entries = (markets[0]?.lines ?? []).flatMap((condition) =>
    condition.outcomes.map((outcome) => [
      moveKey(condition, outcome),
      isOpen(game, condition, outcome) ? outcome.odds : 0n,
    ]),
  )
  return Object.fromEntries(entries)
}

interface Offer {
  button: Button
  /** The whole label, if the button had to shorten it. */
  spelledOut: string | undefined
}

function buildOffer(
  t: Translator,
  game: Game,
  condition: Condition,
  outcome: Outcome,
  last: LastOdds,
): Offer {
  const open = isOpen(game, condition, outcome)
  const before = last[moveKey(condition, outcome)] || outcome.odds
  const arrow = before === outcome.odds ? '' : before < outcome.odds ? ' ↑' : ' ↓'
  const price = open ? `${t.odds(outcome.odds)}${arrow}` : '🔒'
  const label = `${outcome.name} ${price}`
  const data = open
    ? pickData({ conditionId: condition.id, outcomeId: outcome.id }, outcome.odds)
    : suspendedAction.data({})
  return {
    button: button(label, data),
    spelledOut: fitsRow(label) ? undefined : `${clipMiddle(outcome.name, 120)} ${price}`,
  }
}

/** Each line of the market starts a row, and takes as few rows as its labels allow. */
function offerRows(t: Translator, game: Game, market: Market, last: LastOdds = {}): Offer[][] {
  return market.lines.flatMap((condition) => {
    const offers = condition.outcomes.map((outcome) => buildOffer(t, game, condition, outcome, last))
    const fit = (row: Offer[]): boolean => row.every(({ button }) => fitsRow(button.text, row.length))
    const widths = offers.length === 4 ? [2] : [3, 2]
    const rows = [
      ...widths.map((width) => chunk(offers, width)),
      ...(offers.length === 3 ? [[offers.slice(0, 1), offers.slice(1)]] : []),
    ]
    return rows.find((rows) => rows.every(fit)) ?? chunk(offers, 1)
  })
}

function marketText(t: Translator, market: Market, rows: Offer[][]): Html {
  const offers = rows.flat()
  return lines(
    bold(market.name),
    ...offers.map((offer) => offer.spelledOut),
    offers.some(({ button }) => button.text.endsWith('🔒')) && t('suspended-legend'),
  )
}

const offerButtons = (rows: Offer[][]): Button[][] => rows.map((row) => row.map((offer) => offer.button))

export function gameScreen(
  t: Translator,
  gameMarkets: Cached<GameMarkets>,
  live?: { last: LastOdds; note: Html; refresh?: Button; score?: Score | undefined },
): Screen {
  const { game, markets } = gameMarkets.value
  const footer = [
    backButton(t, leagueLink(game.league.key)),
    live?.refresh ?? button(t.plain('button-follow'), followAction.data({ gameId: game.id })),
    slipButton(t),
  ]
  const [main, ...others] = markets
  if (!main || game.state === 'over') {
    return {
      text: paragraphs(
        gameHeading(t, game, live?.score),
        t(
          !takesBets(game)
            ? 'game-closed'
            : game.prematchOnly && game.state === 'live'
              ? 'game-begun'
              : 'no-markets',
        ),
      ),
      keyboard: [footer],
    }
  }
  const all = offerRows(t, game, main, live?.last)
  const rows = all.slice(0, MAIN_ROWS)
  const shortcuts = (all.length > rows.length ? markets : others)
    .slice(0, SHORTCUTS)
    .map((market) => marketButton(game, market))
  const more = button(
    t.plain('button-all-markets', { count: markets.length }),
    marketsAction.data({ gameId: game.id, page: 0 }),
  )
  return {
    text: paragraphs(
      gameHeading(t, game, live?.score),
      marketText(t, main, rows),
      live?.note,
      staleNote(t, gameMarkets),
    ),
    keyboard: [
      ...offerButtons(rows),
      ...chunk(others.length > 0 ? [...shortcuts, more] : shortcuts, 2),
      footer,
    ],
  }
}

export function marketScreen(
  t: Translator,
  gameMarkets: Cached<GameMarkets>,
  key: string,
  page: number,
): Screen {
  const { game, markets } = gameMarkets.value
  const index = markets.findIndex((market) => market.key === key)
  const market = markets[index]
  const footer = [
    backButton(
      t,
      market && index > SHORTCUTS
        ? listLink(gameMarkets.value, market)
        : gameAction.data({ gameId: game.id }),
    ),
    slipButton(t),
  ]
  if (!market) return { text: paragraphs(gameHeading(t, game), t('market-gone')), keyboard: [footer] }
  const link = (page: number): string => marketAction.data({ gameId: game.id, market: key, page })
  const { items, pager } = paginate(offerRows(t, game, market), page, MARKET_ROWS, link)
  return {
    text: paragraphs(gameHeading(t, game), marketText(t, market, items), staleNote(t, gameMarkets)),
    keyboard: [...offerButtons(items), pager, footer],
  }
}
