import type { Cached } from '../../../clients/cache.js'
import type { Game, ListedLeague, Named } from '../../../domain/catalogue.js'
import { clip } from '../../../domain/text.js'
import type { BotDeps, PlayerContext } from '../../telegram/context.js'
import { bold, type Html, join, lines, paragraphs } from '../../ui/html.js'
import { paginate } from '../../ui/paging.js'
import { type Button, button, option, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { slipButton } from '../slip/actions.js'
import { backButton, homeAction } from '../start/actions.js'
import { favouriteAction, type ListQuery, listAction, sportAction, sportsAction } from './actions.js'
import { formatGameTime, gameButton, sportIcon, staleNote } from './labels.js'

const GAMES = 6
const DAY_SECONDS = 86_400

interface Scope {
  league?: ListedLeague | undefined
  sport?: Named | undefined
}

export async function showGameList(deps: BotDeps, ctx: PlayerContext, query: ListQuery): Promise<void> {
  const { t } = ctx
  const leagues = query.scope === 'all' ? [] : (await deps.gameLists.leagues()).value
  const league = leagues.find(({ key }) => key === query.scope)
  const sport = league?.sport ?? leagues.find((other) => other.sport.key === query.scope)?.sport
  if (query.scope !== 'all' && !sport) {
    await ctx.show({ text: t('no-games'), keyboard: [[backButton(t, sportsAction.data({ page: 0 }))]] })
    return
  }
  const favourite = ctx.player.preferences.favourites.includes(query.scope)
  await ctx.show(
    listScreen(t, query, { league, sport }, await loadGames(deps, query, { league, sport }), favourite),
  )
}

async function loadGames(
  { gameLists, now }: BotDeps,
  { when, order }: ListQuery,
  scope: Scope,
): Promise<Cached<Game[]>> {
  // Telegram does not tell a bot the player's time zone, so days are UTC days.
  const today = Math.floor(now() / 1000 / DAY_SECONDS)
  const day = when === 'today' ? today : when === 'tomorrow' ? today + 1 : undefined
  const phase = when === 'live' ? 'live' : 'prematch'
  const { league, sport } = scope
  const lists = await Promise.all(
    league
      ? [
          ...(when === 'any' && league.games.live > 0 ? [gameLists.leagueGames(league, 'live')] : []),
          gameLists.leagueGames(league, phase),
        ]
      : [
          day
            ? gameLists.gamesUntil((day + 1) * DAY_SECONDS, sport?.slug)
            : gameLists.topGames({ phase, order, sportSlug: sport?.slug }),
        ],
  )
  const value = lists
    .flatMap((list) => list.value)
    .filter((game) => day === undefined || Math.floor(game.startsAt / DAY_SECONDS) === day)
    .sort((a, b) => (order === 'popular' ? b.popularity - a.popularity : 0) || a.startsAt - b.startsAt)
  return { ...lists.find((list) => list.staleSince), value }
}

function listScreen(
  t: Translator,
  query: ListQuery,
  scope: Scope,
  games: Cached<Game[]>,
  favourite: boolean,
): Screen {
  const { league, sport } = scope
  const { items, pager } = paginate(games.value, query.page, GAMES, (page) =>
    listAction.data({ ...query, page }),
  )
  const tab = (when: ListQuery['when']): Button =>
    option(t.plain(`when-${when}`), listAction.data({ ...query, when, page: 0 }), when === query.when)
  const order = query.order === 'time' ? 'popular' : 'time'
  const star = favouriteAction.data({ ...query, wanted: favourite ? 'off' : 'on' })
  const place = league ? `${league.name} · ${league.country.name}` : sport?.name
  return {
    text: paragraphs(
      lines(
        sport ? bold(`${sportIcon(sport)} ${place}`) : t('all-sports'),
        t('list-subtitle', { when: query.when, order: query.order }),
      ),
      items.length > 0 ? lines(...items.map((game) => gameLine(t, game, !league))) : t('no-games-here'),
      staleNote(t, games),
    ),
    keyboard: [
      ...items.map((game) => [gameButton(game)]),
      pager,
      (['any', 'today', 'tomorrow', 'live'] as const).map(tab),
      [
        button(t.plain(`button-order-${order}`), listAction.data({ ...query, order, page: 0 })),
        league && button(t.plain(favourite ? 'button-unfavourite' : 'button-favourite'), star),
      ],
      [
        backButton(t, sport ? sportAction.data({ sport: sport.key, page: 0 }) : homeAction.data({})),
        slipButton(t),
      ],
    ],
  }
}

export function gameLine(t: Translator, game: Game, withLeague: boolean): Html {
  return lines(
    bold(clip(game.title, 80)),
    join(' · ', [formatGameTime(t, game), withLeague && clip(game.league.name, 40)]),
  )
}
