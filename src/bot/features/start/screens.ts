import type { Cached } from '../../../clients/cache.js'
import type { BetCounts } from '../../../domain/bet.js'
import type { Game } from '../../../domain/catalogue.js'
import { STARTING_POINTS } from '../../../domain/points.js'
import { fitsButton } from '../../ui/action.js'
import { type Html, lines, paragraphs } from '../../ui/html.js'
import { button, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { betsButton } from '../bets/actions.js'
import { favouritesAction, listAction, sportsButton } from '../browse/actions.js'
import { staleNote } from '../browse/labels.js'
import { type ListedGames, listedGamesRows, listedGamesText } from '../browse/listed-games.js'
import { claimAction } from '../claim/actions.js'
import { connectAction } from '../connect/actions.js'
import { balanceButton } from '../play/actions.js'
import { searchAction } from '../search/actions.js'
import { settingsAction } from '../settings/actions.js'
import { combosAction, slipButton } from '../slip/actions.js'
import { declineAction, joinAction, joinPlayAction, playWelcomeAction } from './actions.js'

export const TOP_GAMES = 4

/** The age check, for a wallet or for points, as `t` speaks. */
export function welcomeScreen(t: Translator, { link = '', mayConnect = false } = {}): Screen {
  const action = t.moneyMode === 'play' ? joinPlayAction : joinAction
  const linked = action.data({ link })
  const join = action.parse(linked) && fitsButton(linked) ? linked : action.data({})
  return {
    text: t('welcome', { points: STARTING_POINTS }),
    keyboard: [
      [button(t.plain('button-join'), join, 'success')],
      t.moneyMode === 'real' && mayConnect && [button(t.plain('button-connect'), connectAction.data({}))],
      t.moneyMode === 'real' && [button(t.plain('button-play-instead'), playWelcomeAction.data({}))],
      [button(t.plain('button-decline'), declineAction.data({}))],
    ],
  }
}

export interface Home {
  /** Undefined while Polygon or the feed cannot be read. */
  balance: bigint | undefined
  games: Cached<Game[]> | undefined
  top: ListedGames
  counts: BetCounts
  hasFavourites: boolean
  hasCombos: boolean
  takingBets: boolean
  isEmptyWallet: boolean
  otherTokens?: Html | false
}

export function homeScreen(
  t: Translator,
  { balance, games, top, counts, hasFavourites, hasCombos, takingBets, isEmptyWallet, otherTokens }: Home,
): Screen {
  const to = (key: string, data: string) => button(t.plain(key), data)
  const everything = { scope: 'all', page: 0 } as const
  return {
    text: paragraphs(
      lines(
        t('home-title'),
        balance === undefined ? t('balance-unknown') : t('home-balance', { amount: balance }),
        t('home-open-bets', { count: counts.open }),
        counts.claimable > 0 && t('home-to-claim', { amount: counts.toClaim }),
      ),
      otherTokens,
      takingBets &&
        isEmptyWallet &&
        !otherTokens &&
        counts.open + counts.settled === 0 &&
        t('home-empty-wallet'),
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
        sportsButton(t),
        to('button-live', listAction.data({ ...everything, when: 'live', order: 'popular' })),
        to('button-search', searchAction.data({})),
      ],
      [
        to('button-today', listAction.data({ ...everything, when: 'today', order: 'time' })),
        hasCombos && to('button-combos', combosAction.data({ page: 0 })),
        hasFavourites ? to('button-favourites', favouritesAction.data({ page: 0 })) : slipButton(t),
      ],
      [betsButton(t), balanceButton(t), to('button-settings', settingsAction.data({}))],
    ],
  }
}
