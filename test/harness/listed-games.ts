import { buildLeague } from '../../src/domain/catalogue.js'
import { groupMarkets } from '../../src/domain/markets.js'

const named = (name) => ({ key: name, slug: name.toLowerCase().replaceAll(' ', '-'), name })
const signed = (line) => (line > 0 ? `+${line}` : String(line))

/** A football game as the feed client returns it, with the usual markets. */
export function listedGame(index, title, leagueName = 'Premier Division') {
  const teams = title.split(' - ')
  const [home, away] = teams
  const league = buildLeague(named('Football'), named('England'), named(leagueName), true)
  const game = {
    id: String(index),
    title: teams.join(' – '),
    teams,
    startsAt: 2e9 + index * 600,
    state: 'prematch',
    league,
    popularity: 0,
  }
  const totals = (name, lines) => lines.map((line) => [name, `Over (${line})`, `Under (${line})`])
  const conditions = [
    ['Match Result', home, 'Draw', away],
    ['Draw No Bet', home, away],
    ['Double Chance', `${home}/Draw`, `${home}/${away}`, `Draw/${away}`],
    ['Both Teams to Score', 'Yes', 'No'],
    ['Correct Score', '1-0', '0-1', '2-1', '1-2', '1-1'],
    ['1st Half - Result', home, 'Draw', away],
    ...totals('Total Goals', [1.5, 2.5, 3.5]),
    ...totals('1st Half - Total Goals', [0.5, 1.5]),
    ...totals('Total Corners', [9.5]),
    ...totals(`${away} Total Goals`, [0.5, 1.5]),
    ...[-1.5, -0.5, 1.5].map((line) => [
      'Handicap',
      `${home} (${signed(line)})`,
      `${away} (${signed(-line)})`,
    ]),
  ].map(([name, ...outcomes], sort) => ({
    id: `${index}0${sort}`,
    name,
    marketKey: name,
    state: 'active',
    comboBarred: name === 'Correct Score',
    sort,
    outcomes: outcomes.map((name, sort) => ({
      id: String(sort),
      name,
      odds: 2n * 10n ** 12n,
      active: true,
      hidden: false,
      sort,
    })),
  }))
  return { game, markets: groupMarkets(conditions) }
}

/** What `resolveSentence` needs, answered from memory. */
export function depsListing(listed) {
  const games = listed.map(({ game }) => game)
  const leagues = [...new Map(games.map(({ league }) => [league.key, league])).values()]
  const answer = async (value) => ({ value })
  return {
    now: Date.now,
    marketCache: { get: (id) => answer(listed.find(({ game }) => game.id === id)) },
    gameLists: {
      leagues: () => answer(leagues),
      topGames: () => answer([]),
      search: () => answer([]),
      gamesUntil: () => answer(games),
      leagueGames: ({ key }) => answer(games.filter(({ league }) => league.key === key)),
    },
  }
}
