import type { Cached } from '../../../clients/cache.js'
import type { ListedLeague, Named } from '../../../domain/catalogue.js'
import { chunk } from '../../../domain/chunk.js'
import { clip } from '../../../domain/text.js'
import { bold, join, paragraphs } from '../../ui/html.js'
import { paginate } from '../../ui/paging.js'
import { type Button, button, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { slipButton } from '../slip/actions.js'
import { backButton, homeAction } from '../start/actions.js'
import { favouritesAction, listAction, sportAction, sportsAction } from './actions.js'
import { byImportance, gameCount, leagueButton, sportIcon, staleNote } from './labels.js'

const ROWS = 8

type Navigation = Cached<ListedLeague[]>

interface Group {
  place: Named
  leagues: [ListedLeague, ...ListedLeague[]]
}

function groupBy(leagues: readonly ListedLeague[], level: 'sport' | 'country'): Group[] {
  const groups = new Map<string, Group>()
  for (const league of leagues) {
    const group = groups.get(league[level].slug)
    if (group) group.leagues.push(league)
    else groups.set(league[level].slug, { place: league[level], leagues: [league] })
  }
  return [...groups.values()]
}

const withGames = ({ value }: Navigation): ListedLeague[] =>
  value.filter((league) => gameCount([league]) > 0).sort(byImportance)

export function sportsScreen(t: Translator, navigation: Navigation, page: number): Screen {
  const sports = groupBy(withGames(navigation), 'sport').sort(
    (a, b) => gameCount(b.leagues) - gameCount(a.leagues),
  )
  const { items, pager } = paginate(sports, page, ROWS * 2, (page) => sportsAction.data({ page }))
  const buttons = items.map(({ place, leagues }) =>
    button(
      `${sportIcon(place)} ${clip(place.name, 40)} (${gameCount(leagues)})`,
      sportAction.data({ sport: place.key, page: 0 }),
    ),
  )
  return {
    text: paragraphs(t(sports.length > 0 ? 'sports-title' : 'no-games'), staleNote(t, navigation)),
    keyboard: [...chunk(buttons, 2), pager, [backButton(t, homeAction.data({})), slipButton(t)]],
  }
}

/** A sport's leagues. When they overflow one page, the top ones stay and the rest go under their countries. */
export function sportScreen(
  t: Translator,
  navigation: Navigation,
  at: { sport: string; country?: string | undefined; page: number },
): Screen {
  const leagues = withGames(navigation).filter(
    (league) => league.sport.key === at.sport && (!at.country || league.country.key === at.country),
  )
  const back = backButton(
    t,
    at.country ? sportAction.data({ sport: at.sport, page: 0 }) : sportsAction.data({ page: 0 }),
  )
  const [first] = leagues
  if (!first) return { text: t('no-games'), keyboard: [[back]] }

  const countryButtons = (): Button[] =>
    groupBy(leagues, 'country')
      .sort((a, b) => a.place.name.localeCompare(b.place.name))
      .map(({ place, leagues }) =>
        button(
          `${clip(place.name, 40)} (${gameCount(leagues)})`,
          sportAction.data({ sport: at.sport, page: 0, country: place.key }),
        ),
      )
  const flat = leagues.length <= ROWS || leagues.every(({ country }) => country.key === first.country.key)
  const rows = [
    ...leagues.filter((league) => flat || league.top).map((league) => [leagueButton(league)]),
    ...(flat ? [] : chunk(countryButtons(), 2)),
  ]
  const { items, pager } = paginate(rows, at.page, ROWS, (page) => sportAction.data({ ...at, page }))
  const games = (key: string, when: 'any' | 'today' | 'live'): Button =>
    button(
      t.plain(key),
      listAction.data({ scope: at.sport, when, order: when === 'today' ? 'time' : 'popular', page: 0 }),
    )
  return {
    text: paragraphs(
      bold(join(' · ', [`${sportIcon(first.sport)} ${first.sport.name}`, at.country && first.country.name])),
      t(flat ? 'choose-league' : 'choose-league-or-country'),
      staleNote(t, navigation),
    ),
    keyboard: [
      ...items,
      pager,
      !at.country && [
        games('button-popular', 'any'),
        games('button-today', 'today'),
        games('button-live', 'live'),
      ],
      [back, slipButton(t)],
    ],
  }
}

export function favouritesScreen(
  t: Translator,
  navigation: Navigation,
  keys: readonly string[],
  page: number,
): Screen {
  const leagues = navigation.value.filter(({ key }) => keys.includes(key)).sort(byImportance)
  const { items, pager } = paginate(leagues, page, ROWS, (page) => favouritesAction.data({ page }))
  return {
    text: paragraphs(
      t(leagues.length > 0 ? 'favourites-title' : 'favourites-empty'),
      staleNote(t, navigation),
    ),
    keyboard: [
      ...items.map((league) => [leagueButton(league)]),
      pager,
      [backButton(t, homeAction.data({})), slipButton(t)],
    ],
  }
}
