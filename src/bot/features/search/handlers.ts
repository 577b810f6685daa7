import { Composer } from 'grammy'
import type { Cached } from '../../../clients/cache.js'
import { fold } from '../../../domain/search.js'
import { cleanText } from '../../../domain/text.js'
import { type Found, search as find, MAX_SEARCH_LENGTH } from '../../../picks/search-games.js'
import { type BotDeps, onTap, type PlayerContext } from '../../telegram/context.js'
import { ask, onAnswer } from '../../telegram/dialog.js'
import { paragraphs } from '../../ui/html.js'
import type { Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { sportsButton } from '../browse/actions.js'
import { byImportance, leagueButton, staleNote } from '../browse/labels.js'
import {
  type ListedGames,
  listedGamesRows,
  listedGamesText,
  loadListedGames,
} from '../browse/listed-games.js'
import { backButton, homeAction } from '../start/actions.js'
import { searchAction } from './actions.js'

const MIN_LENGTH = 2
const MAX_LEAGUES = 5
const MAX_GAMES = 8

/** Comes after the features that take typed input, because any other text is a search. */
export function searchHandlers(deps: BotDeps): Composer<PlayerContext> {
  const prompt = (ctx: PlayerContext, key: string): Promise<void> =>
    ask(ctx, 'search', {
      text: ctx.t(key, { min: MIN_LENGTH, max: MAX_SEARCH_LENGTH }),
      keyboard: [[backButton(ctx.t, homeAction.data({}))]],
    })

  async function show(ctx: PlayerContext, typed: string): Promise<unknown> {
    const text = cleanText(typed)
    if (fold(text).length < MIN_LENGTH || text.length > MAX_SEARCH_LENGTH) return prompt(ctx, 'search-length')
    const found = await find(deps, text)
    return ctx.show(
      resultsScreen(ctx.t, text, found, await loadListedGames(deps, found.value.games.slice(0, MAX_GAMES))),
    )
  }

  const composer = new Composer<PlayerContext>()
  composer.command('search', (ctx) =>
    ctx.match.trim() ? show(ctx, ctx.match) : prompt(ctx, 'search-prompt'),
  )
  composer.use(
    onTap(searchAction, (ctx) => prompt(ctx, 'search-prompt')),
    onAnswer('search', show),
  )
  composer.hears(/^[^/]/, (ctx) => show(ctx, ctx.msg.text ?? ''))
  return composer
}

function resultsScreen(t: Translator, text: string, found: Cached<Found>, listed: ListedGames): Screen {
  const leagues = found.value.leagues.toSorted(byImportance).slice(0, MAX_LEAGUES)
  const { games } = listed
  const hidden = found.value.leagues.length + found.value.games.length - leagues.length - games.length
  return {
    text: paragraphs(
      t(leagues.length + games.length > 0 ? 'search-title' : 'search-nothing', { text }),
      listedGamesText(t, listed, true),
      hidden > 0 && t('search-more', { count: hidden }),
      staleNote(t, found),
    ),
    keyboard: [
      ...leagues.map((league) => [leagueButton(league)]),
      ...listedGamesRows(t, listed),
      [backButton(t, homeAction.data({})), sportsButton(t)],
    ],
  }
}
