import type { BetCounts } from '../../../betting/bet-lists.js'
import type { Cached } from '../../../clients/cache.js'
import type { Game } from '../../../domain/catalogue.js'
import type { Funds } from '../../../wallet/funds.js'
import { fitsButton } from '../../ui/action.js'
import { lines, paragraphs } from '../../ui/html.js'
import { button, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { betsAction } from '../bets/actions.js'
import { combosAction, favouritesAction, listAction, sportsAction } from '../browse/actions.js'
import { staleNote } from '../browse/labels.js'
import { type ListedGames, listedGamesRows, listedGamesText } from '../browse/listed-games.js'
import { claimAction } from '../claim/actions.js'
import { searchAction } from '../search/actions.js'
import { settingsAction } from '../settings/actions.js'
import { slipButton } from '../slip/actions.js'
import { walletButton } from '../wallet/actions.js'
import { declineAction, joinAction } from './actions.js'

export const TOP_GAMES = 4

export function welcomeScreen(t: Translator, link = ''): Screen {
  const linked = joinAction.data({ link })
  const join = joinAction.parse(linked) && fitsButton(linked) ? linked : joinAction.data({})
  return {
    text: t('welcome'),
    keyboard: [
      [button(t.plain('button-join'), join, 'success')],
      [button(t.plain('button-decline'), declineAction.data({}))],
    ],
  }
}

export interface Home {
  /** Undefined while Polygon or Azuro cannot be read. */
  funds: Funds | undefined
  games: Cached<Game[]> | undefined
  top: ListedGames
  counts: BetCounts
  hasFavourites: boolean
  takingBets: boolean
}

export function homeScreen(
  t: Translator,
  { funds, games, top, counts, hasFavourites, takingBets }: Home,
): Screen {
  const to = (key: string, data: string) => button(t.plain(key), data)
  const everything = { scope: 'all', page: 0 } as const
  return {
    text: paragraphs(
      lines(
        t('home-title'),
        funds ? t('home-balance', { amount: funds.available }) : t('balance-unknown'),
        t('home-open-bets', { count: counts.open }),
        counts.claimable > 0 && t('home-to-claim', { amount: counts.toClaim }),
      ),
      takingBets && funds?.usdt === 0n && counts.open + counts.settled === 0 && t('home-empty-wallet'),
      takingBets ? !games && t('azuro-down') : t('azuro-closed'),
      top.games.length > 0 && lines(t('home-top-games'), listedGamesText(t, top, false)),
      staleNote(t, games),
    ),
    keyboard: [
      counts.claimable > 0 && [
        button(t.plain('button-claim', { amount: counts.toClaim }), claimAction.data({}), 'success'),
      ],
      ...listedGamesRows(t, top),
      [
        to('button-sports', sportsAction.data({ page: 0 })),
        to('button-live', listAction.data({ ...everything, when: 'live', order: 'popular' })),
        to('button-search', searchAction.data({})),
      ],
      [
        to('button-today', listAction.data({ ...everything, when: 'today', order: 'time' })),
        to('button-combos', combosAction.data({ page: 0 })),
        hasFavourites ? to('button-favourites', favouritesAction.data({ page: 0 })) : slipButton(t),
      ],
      [
        to('button-bets', betsAction.data({ page: 0 })),
        walletButton(t),
        to('button-settings', settingsAction.data({})),
      ],
    ],
  }
}
