import type { Cached } from '../../../clients/cache.js'
import type { Game, ListedLeague, Named } from '../../../domain/catalogue.js'
import { DAY_SECONDS } from '../../../domain/durations.js'
import { formatUtcOffset, startOfDay } from '../../../domain/phrases/local-time.js'
import type { Preferences } from '../../../domain/preferences.js'
import type { BotDeps, PlayerContext } from '../../telegram/context.js'
import { bold, type Html, lines, paragraphs } from '../../ui/html.js'
import { paginate } from '../../ui/paging.js'
import { type Button, button, option, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { slipButton } from '../slip/actions.js'
import { backButton, homeAction } from '../start/actions.js'
import { favouriteAction, type ListQuery, listAction, sportAction, sportsAction } from './actions.js'
import { sportIcon, staleNote } from './labels.js'
import { type ListedGames, listedGamesRows, listedGamesText, loadListedGames } from './listed-games.js'

const GAMES = 5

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
  const games = await loadGames(deps, query, { league, sport }, ctx.player.preferences.utcOffset)
  const { items, pager } = paginate(games.value, query.page, GAMES, (page) =>
    listAction.data({ ...query, page }),
  )
  const page = { listed: await loadListedGames(deps, items), pager, stale: staleNote(t, games) }
  await ctx.show(listScreen(t, query, { league, sport }, page, ctx.player.preferences))
}

async function loadGames(
  { gameLists, now }: BotDeps,
  { when, order }: ListQuery,
  scope: Scope,
  utcOffset: number,
): Promise<Cached<Game[]>> {
  const ahead = when === 'today' ? 0 : when === 'tomorrow' ? 1 : undefined
  const day =
    ahead === undefined
      ? undefined
      : { start: startOfDay(now(), utcOffset, ahead), end: startOfDay(now(), utcOffset, ahead + 1) }
  const phase = when === 'live' ? 'live' : 'prematch'
  const { league, sport } = scope
  const lists = await Promise.all(
    league
      ? [
          ...(when === 'any' && league.games.live > 0 ? [gameLists.leagueGames(league, 'live')] : []),
          gameLists.leagueGames(league, phase),
        ]
      : [
          // Asked for by whole UTC days, so that all time zones share a few cached lists.
          day
            ? gameLists.gamesUntil(Math.ceil(day.end / DAY_SECONDS) * DAY_SECONDS, sport?.slug)
            : gameLists.topGames({ phase, order, sportSlug: sport?.slug }),
        ],
  )
  const value = lists
    .flatMap((list) => list.value)
    .filter((game) => day === undefined || (game.startsAt >= day.start && game.startsAt < day.end))
    .sort((a, b) => (order === 'popular' ? b.popularity - a.popularity : 0) || a.startsAt - b.startsAt)
  return { ...lists.find((list) => list.staleSince), value }
}

function listScreen(
  t: Translator,
  query: ListQuery,
  scope: Scope,
  { listed, pager, stale }: { listed: ListedGames; pager: Button[]; stale: Html | undefined },
  { favourites, utcOffset }: Preferences,
): Screen {
  const { league, sport } = scope
  const favourite = favourites.includes(query.scope)
  const tab = (when: ListQuery['when']): Button =>
    option(t.plain(`when-${when}`), listAction.data({ ...query, when, page: 0 }), when === query.when)
  const order = query.order === 'time' ? 'popular' : 'time'
  const star = favouriteAction.data({ wanted: favourite ? 'off' : 'on', ...query })
  const place = league ? `${league.name} · ${league.country.name}` : sport?.name
  return {
    text: paragraphs(
      lines(
        sport ? bold(`${sportIcon(sport)} ${place}`) : t('all-sports'),
        t('list-subtitle', { when: query.when, order: query.order, zone: formatUtcOffset(utcOffset) }),
      ),
      listed.games.length > 0 ? listedGamesText(t, listed, !league) : t('no-games-here'),
      stale,
    ),
    keyboard: [
      ...listedGamesRows(t, listed),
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
