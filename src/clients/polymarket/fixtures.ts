import { buildLeague, buildNamed, type Game, type Score } from '../../domain/catalogue.js'
import { fold } from '../../domain/search.js'
import type { EventRow, LeagueRow, TeamRow } from './gamma-rows.js'
import { findSport } from './sports.js'

export interface Team {
  name: string
  /** Every way in which a market may name it, folded. */
  spellings: string[]
}

/** A game, with what else is needed to read its markets. */
export interface Fixture {
  game: Game
  /** Home first, as in `game.teams`. */
  teams: [Team, Team]
  totalsUnit: string | undefined
  score: Score | undefined
}

/** As in "LoL: Gen.G vs T1 (BO3) - LCK". */
const TEAMS_IN_TITLE = /^(?:.*?: )?(.+?) vs\.? (.+?)(?: \(BO\d+\).*| - .*)?$/

/** Undefined for an event that is no game: a future, or a child that holds more of a game's markets. */
export function buildFixture(event: EventRow, leagues: readonly LeagueRow[]): Fixture | undefined {
  const { startTime, markets } = event
  const inTitleOrder = readTeams(event)
  if (startTime === undefined || event.parentEventId || !inTitleOrder) return undefined
  if (markets.length > 0 && !markets.some(({ sportsMarketType }) => sportsMarketType === 'moneyline'))
    return undefined

  const code = event.sport?.sport ?? event.teams[0]?.league
  const listed = leagues.find(({ sport }) => sport === code)
  const [first, second] = inTitleOrder
  // American leagues name the away team first, in the title and in the score.
  const awayFirst = (first.ordering ?? event.sport?.ordering ?? listed?.ordering) === 'away'
  const teams: [Team, Team] = awayFirst ? [second, first] : [first, second]

  const sport = findSport(event.tags)
  const [series] = event.series
  const leagueName = event.sport?.name ?? listed?.name
  const league =
    code && leagueName
      ? buildNamed(code, leagueName)
      : buildNamed(series?.slug ?? code ?? 'other', series?.title ?? code?.toUpperCase() ?? sport.named.name)
  const names = teams.map(({ name }) => name)
  const game: Game = {
    id: event.id,
    title: names.join(' – '),
    teams: names,
    startsAt: startTime,
    state: event.ended || event.closed ? 'over' : event.live ? 'live' : 'prematch',
    // Gamma gives a league no country, so its sport stands in that place.
    league: buildLeague(sport.named, sport.named, league, false),
    popularity: event.volume,
    prematchOnly: true,
  }
  return {
    game,
    teams,
    totalsUnit: sport.unit,
    score: game.state === 'live' ? readScore(event, awayFirst) : undefined,
  }
}

type OrderedTeam = Team & Pick<TeamRow, 'ordering'>

function readTeams({ title = '', teams: rows }: EventRow): [OrderedTeam, OrderedTeam] | undefined {
  const inTitle = TEAMS_IN_TITLE.exec(title)?.slice(1) ?? []
  const given: Partial<TeamRow>[] = rows.length === 2 ? rows : inTitle.map((name) => ({ name }))
  const teams = given.map(({ name, alias, abbreviation, ordering }) => ({
    // A title has the name that people use: "Wizards", where the row says "Washington Wizards".
    name: [name, alias].find((each) => each && inTitle.includes(each)) ?? name ?? alias ?? '',
    spellings: [name, alias, abbreviation].flatMap((each) => (each ? fold(each) : [])),
    ordering,
  }))
  const [first, second] = teams[1]?.name === inTitle[0] ? teams.toReversed() : teams
  return first?.name && second?.name && first.name !== second.name ? [first, second] : undefined
}

/** Scores come as `2-1`, as tennis's sets `6-2, 1-6, 0-0`, or as esports' `000-000|0-2|Bo3` with the maps in the middle. */
function readScore(
  { score = '', period = '', elapsed = '', tags }: EventRow,
  awayFirst: boolean,
): Score | undefined {
  const pairs = (score.split('|')[1] ?? score).split(',').map((part) => {
    const [, first, second] = /^\s*(\d{1,4})-(\d{1,4})(?:\s*\(.*\))?\s*$/.exec(part) ?? []
    return awayFirst
      ? { home: Number(second), away: Number(first) }
      : { home: Number(first), away: Number(second) }
  })
  const current = pairs.at(-1)
  if (!current || pairs.some(({ home }) => Number.isNaN(home))) return undefined
  if (findSport(tags).named.slug === 'tennis') {
    const over = pairs.slice(0, -1)
    const home = over.filter((set) => set.home > set.away).length
    return { home, away: over.length - home, clock: `${period} ${current.home}-${current.away}`.trim() }
  }
  const isMinute = /^[12]H$/.test(period) && /^\d+(\+\d+)?$/.test(elapsed)
  return pairs.length === 1
    ? {
        ...current,
        clock: isMinute ? `${elapsed}'` : `${period} ${period === 'HT' ? '' : elapsed}`.trim().slice(0, 20),
      }
    : undefined
}
