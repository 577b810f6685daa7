import type { Cached } from '../../../clients/cache.js'
import type { GameMarkets } from '../../../clients/games/market-cache.js'
import type { Game } from '../../../domain/catalogue.js'
import { chunk } from '../../../domain/chunk.js'
import { classifyMarket, MARKET_GROUPS, type Market, type MarketGroup } from '../../../domain/markets.js'
import { bold, type Html, lines, paragraphs } from '../../ui/html.js'
import { fitsRow } from '../../ui/label-width.js'
import { paginate } from '../../ui/paging.js'
import { type Button, button, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { slipButton } from '../slip/actions.js'
import { backButton } from '../start/actions.js'
import { gameAction, marketAction, marketGroupAction, marketsAction } from './actions.js'
import { gameHeading, staleNote } from './labels.js'

export const MARKET_ROWS = 10

/** Where a name is too long, the teams in it give way first: the heading has them, and the rest tells markets apart. */
function marketLabel({ teams }: Game, { name }: Market): string {
  if (fitsRow(name)) return name
  const [home = [], away = []] = teams.map((team) => team.split(' '))
  const ownWord = (words: string[], others: string[]): string | undefined =>
    words.find((word) => word.length > 3 && !others.includes(word))
  const short = [ownWord(home, away), ownWord(away, home)]
  return teams
    .reduce((text, team, at) => text.replace(team, () => short[at] ?? team), name)
    .replace('Both Teams to Score', 'BTTS')
    .replace('Over/Under', 'O/U')
    .replaceAll(' and ', ' & ')
}

export const marketButton = (game: Game, market: Market): Button =>
  button(marketLabel(game, market), marketAction.data({ gameId: game.id, market: market.key, page: 0 }))

/** A game's markets, or if they would not fit one page, their groups. With `group`, that group's markets. */
export function marketsScreen(
  t: Translator,
  gameMarkets: Cached<GameMarkets>,
  page: number,
  group?: MarketGroup,
): Screen {
  const { game, markets } = gameMarkets.value
  const gameId = game.id
  const inGroup = (name: MarketGroup): Market[] =>
    markets.filter((market) => classifyMarket(market, game.teams) === name)
  const screen = (prompt: Html, rows: Button[][], back: string): Screen => ({
    text: paragraphs(gameHeading(t, game), prompt, staleNote(t, gameMarkets)),
    keyboard: [...rows, [backButton(t, back), slipButton(t)]],
  })
  if (!group && markets.length > MARKET_ROWS) {
    const buttons = MARKET_GROUPS.filter((name) => inGroup(name).length > 0).map((name) =>
      button(
        `${t.plain(`market-group-${name}`)} (${inGroup(name).length})`,
        marketGroupAction.data({ gameId, group: name, page: 0 }),
      ),
    )
    return screen(t('choose-market-group'), chunk(buttons, 2), gameAction.data({ gameId }))
  }
  const listed = group ? inGroup(group) : markets
  const { items, pager } = paginate(listed, page, MARKET_ROWS, (page) =>
    group ? marketGroupAction.data({ gameId, group, page }) : marketsAction.data({ gameId, page }),
  )
  return screen(
    lines(group && bold(t(`market-group-${group}`)), t(listed.length > 0 ? 'choose-market' : 'no-markets')),
    [...items.map((market) => [marketButton(game, market)]), pager],
    group ? marketsAction.data({ gameId, page: 0 }) : gameAction.data({ gameId }),
  )
}

/** The list that has this market in it. */
export function listLink({ game, markets }: GameMarkets, market: Market): string {
  if (markets.length <= MARKET_ROWS) return marketsAction.data({ gameId: game.id, page: 0 })
  const group = classifyMarket(market, game.teams)
  const place = markets.filter((other) => classifyMarket(other, game.teams) === group).indexOf(market)
  return marketGroupAction.data({ gameId: game.id, group, page: Math.floor(place / MARKET_ROWS) })
}
