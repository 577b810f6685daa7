import type { Cached } from '../../../clients/cache.js'
import type { Game, ListedLeague, Named, Score } from '../../../domain/catalogue.js'
import { bold, type Html, join, lines, moment, type Part } from '../../ui/html.js'
import { type Button, button } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { gameAction, leagueLink } from './actions.js'

const SPORT_ICONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    football: '⚽',
    basketball: '🏀',
    tennis: '🎾',
    'table-tennis': '🏓',
    'ice-hockey': '🏒',
    baseball: '⚾',
    'american-football': '🏈',
    volleyball: '🏐',
    cricket: '🏏',
    boxing: '🥊',
    mma: '🥊',
    'rugby-union': '🏉',
    'rugby-league': '🏉',
    cs2: '🎮',
    'dota-2': '🎮',
    lol: '🎮',
    esports: '🎮',
  }),
)

export const sportIcon = (sport: Named): string => SPORT_ICONS.get(sport.slug) ?? '🏅'

export const gameCount = (leagues: readonly ListedLeague[]): number =>
  leagues.reduce((total, { games }) => total + games.prematch + games.live, 0)

export function gameButton(game: Game): Button {
  const icon = game.state === 'live' ? '🔴' : sportIcon(game.league.sport)
  return button(`${icon} ${game.title}`, gameAction.data({ gameId: game.id }))
}

export function leagueButton(league: ListedLeague): Button {
  const name = `${league.name} · ${league.country.name}`
  return button(`${league.top ? '🏆 ' : ''}${name} (${gameCount([league])})`, leagueLink(league.key))
}

export function byImportance(a: ListedLeague, b: ListedLeague): number {
  return Number(b.top) - Number(a.top) || b.popularity - a.popularity || a.name.localeCompare(b.name)
}

export function formatTitle({ title, teams }: Game, score: Score | undefined): string {
  return score && teams.length === 2 ? `${teams[0]} ${score.home}–${score.away} ${teams[1]}` : title
}

export function formatGameTime(t: Translator, game: Game, score?: Score): Part {
  if (score?.clock) return `🔴 ${score.clock}`
  return game.state === 'prematch' ? moment(game.startsAt * 1000) : t(`game-${game.state}`)
}

export function staleNote(t: Translator, list: Cached<unknown> | undefined): Html | undefined {
  const since = list?.staleSince
  return since ? t('stale', { since: moment(since, 't') }) : undefined
}

export function gameHeading(t: Translator, game: Game, score?: Score): Html {
  const { league } = game
  return lines(
    bold(`${sportIcon(league.sport)} ${formatTitle(game, score)}`),
    join(' · ', [league.name, league.country.name, formatGameTime(t, game, score)]),
  )
}
