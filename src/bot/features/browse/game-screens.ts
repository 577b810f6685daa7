import type { GameMarkets } from '../../../clients/azuro/market-cache.js'
import type { Cached } from '../../../clients/cache.js'
import { type Condition, type Game, isOpen, type Outcome, takesBets } from '../../../domain/catalogue.js'
import type { Market } from '../../../domain/markets.js'
import { clip } from '../../../domain/text.js'
import { bold, type Html, join, lines, paragraphs } from '../../ui/html.js'
import { inRows, paginate } from '../../ui/paging.js'
import { type Button, button, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { pickData, slipButton } from '../slip/actions.js'
import { backButton } from '../start/actions.js'
import { gameAction, leagueLink, marketAction, marketsAction, suspendedAction } from './actions.js'
import { formatGameTime, sportIcon, staleNote } from './labels.js'

/** About how many characters a row of buttons shows on a phone. Apps cut what is over, and the odds come last. */
const ROW_WIDTH = 36

const MAIN_ROWS = 4
const MARKET_ROWS = 10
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

export function gameHeading(t: Translator, game: Game): Html {
  const { league } = game
  return lines(
    bold(`${sportIcon(league.sport)} ${game.title}`),
    join(' · ', [league.name, league.country.name, formatGameTime(t, game)]),
  )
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
  const name = clipMiddle(outcome.name, Math.max(ROW_WIDTH - price.length - 1, 12))
  const data = open
    ? pickData({ conditionId: condition.id, outcomeId: outcome.id }, outcome.odds)
    : suspendedAction.data({})
  return {
    button: button(`${name} ${price}`, data),
    spelledOut: name === outcome.name ? undefined : `${clipMiddle(outcome.name, 120)} ${price}`,
  }
}

/** Outcomes of one market often differ only at the end: "… & Over (4.5)". */
function clipMiddle(name: string, length: number): string {
  if (name.length <= length) return name
  const tail = name.slice(-Math.floor(length / 2)).replace(/^\p{Cs}/u, '')
  return `${clip(name, length - tail.length)}${tail}`
}

/** Each line of the market starts a row, and takes as few rows as its labels allow. */
function offerRows(t: Translator, game: Game, market: Market, last: LastOdds = {}): Offer[][] {
  return market.lines.flatMap((condition) => {
    const offers = condition.outcomes.map((outcome) => buildOffer(t, game, condition, outcome, last))
    const across = (group: Offer[]): number =>
      Math.min(
        Math.max(Math.floor(ROW_WIDTH / Math.max(...group.map(({ button }) => button.text.length))), 1),
        3,
      )
    if (offers.length === 3 && across(offers) < 3)
      return [offers.slice(0, 1), ...inRows(offers.slice(1), across(offers.slice(1)))]
    return inRows(offers, offers.length === 4 ? Math.min(across(offers), 2) : across(offers))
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

const marketButton = (game: Game, market: Market): Button =>
  button(market.name, marketAction.data({ gameId: game.id, market: market.key, page: 0 }))

export function gameScreen(
  t: Translator,
  gameMarkets: Cached<GameMarkets>,
  live?: { last: LastOdds; note: Html; refresh?: Button },
): Screen {
  const { game, markets } = gameMarkets.value
  const footer = [backButton(t, leagueLink(game.league.key)), live?.refresh, slipButton(t)]
  const [main, ...others] = markets
  if (!main || game.state === 'over') {
    return {
      text: paragraphs(gameHeading(t, game), t(takesBets(game) ? 'no-markets' : 'game-closed')),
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
    text: paragraphs(gameHeading(t, game), marketText(t, main, rows), live?.note, staleNote(t, gameMarkets)),
    keyboard: [
      ...offerButtons(rows),
      ...inRows(others.length > 0 ? [...shortcuts, more] : shortcuts, 2),
      footer,
    ],
  }
}

export function marketsScreen(t: Translator, gameMarkets: Cached<GameMarkets>, page: number): Screen {
  const { game, markets } = gameMarkets.value
  const { items, pager } = paginate(markets, page, MARKET_ROWS, (page) =>
    marketsAction.data({ gameId: game.id, page }),
  )
  return {
    text: paragraphs(
      gameHeading(t, game),
      t(markets.length > 0 ? 'choose-market' : 'no-markets'),
      staleNote(t, gameMarkets),
    ),
    keyboard: [
      ...items.map((market) => [marketButton(game, market)]),
      pager,
      [backButton(t, gameAction.data({ gameId: game.id })), slipButton(t)],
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
  const list = marketsAction.data({ gameId: game.id, page: Math.floor(Math.max(index, 0) / MARKET_ROWS) })
  const footer = [
    backButton(t, index > SHORTCUTS ? list : gameAction.data({ gameId: game.id })),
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
