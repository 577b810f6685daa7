import type { GameSpec, MarketSpec } from './game-spec.js'
import { footballMarkets, legacyMarkets, twoWayMarkets } from './invented-markets.js'

type League = Pick<GameSpec, 'sport' | 'country' | 'league' | 'topLeague' | 'legacy'> & {
  markets(teams: [string, string], variant: number): MarketSpec[]
  prematch: string[]
  live?: string[]
}

const LEAGUES: League[] = [
  {
    sport: 'Football',
    country: 'England',
    league: 'Premier Division',
    topLeague: true,
    markets: footballMarkets,
    prematch: [
      'Harbour City - Northgate',
      'Redcliff Rovers - Ashmoor Town',
      'Kingsmere - Eastwick Athletic',
      'Stonebridge United - Larkfield',
      'Westhaven - Millbrook Wanderers',
      'Oakhurst Albion - Fenwick County',
      'Ravensford - Saltmarsh Town',
      'Highcombe - Ironvale',
      'Brackenby - Thornwick Rangers',
      'Elmstead Vale - Coldwater',
      'Foxhollow - Greyfriars Park',
      'Marlowe Heath - Dunmere',
      'Windlecombe - Alderwick',
    ],
    live: ['Copperfield Town - Whitmoor'],
  },
  {
    sport: 'Football',
    country: 'Spain',
    league: 'Liga Dorada',
    topLeague: true,
    markets: footballMarkets,
    prematch: ['Atlético Peñalba - Real Montaña', 'Costa Brillante - Unión Valdeluna'],
    live: ['Deportivo Almenara - Sierra Clara'],
  },
  {
    sport: 'Football',
    country: 'Iceland',
    league: 'Premier Division',
    markets: footballMarkets,
    prematch: ['Jökulvík - Eldfjörður', 'Hraunborg - Vindheimar'],
  },
  {
    sport: 'Football',
    country: 'Scotland',
    league: 'Glens Cup',
    legacy: true,
    markets: legacyMarkets,
    prematch: ['Glenbrae Thistle - Lochinvar'],
  },
  {
    sport: 'Basketball',
    country: 'United States',
    league: 'Coast League',
    topLeague: true,
    markets: (teams, variant) => twoWayMarkets(teams, variant, 'Points', 214.5),
    prematch: ['Bayside Comets - Mesa Falcons', 'Lakeport Herons - Summit Bison'],
    live: ['Canyon Sparks - Prairie Owls'],
  },
  {
    sport: 'Tennis',
    country: 'France',
    league: 'Open de Valmer',
    markets: (teams, variant) => twoWayMarkets(teams, variant, 'Games', 22.5),
    prematch: ['Luc Varennes - Tomas Brekke', 'Ilse Maronde - Nadia Corvel'],
    live: ['Piet Halvorn - Remy Castagne'],
  },
  {
    sport: 'Ice Hockey',
    country: 'Finland',
    league: 'Frost League',
    markets: (teams, variant) => twoWayMarkets(teams, variant, 'Goals', 5.5),
    prematch: ['Kuurala Wolves - Tuiskula', 'Hallavaara - Routajoki'],
  },
  {
    sport: 'Counter-Strike 2',
    country: 'International Tournaments',
    league: 'Circuit Masters',
    markets: (teams, variant) => twoWayMarkets(teams, variant, 'Rounds', 21.5),
    prematch: ['Null Vector - Paper Tigers', 'Static Bloom - Ninth Signal'],
  },
]

/** The default catalogue. Its first game is the earliest to start and has the highest turnover. */
export function inventedGames(nowSeconds: number): GameSpec[] {
  const toQuarterHour = 900 - (nowSeconds % 900)
  return LEAGUES.flatMap(({ markets, prematch, live = [], ...league }, rank) =>
    [...prematch, ...live].map((title, index): GameSpec => {
      const teams = title.split(' - ') as [string, string]
      const isLive = index >= prematch.length
      // Every second game is a day later, so that each league has games on two days.
      const hours = isLive ? -0.75 : 2 + rank / 4 + index / 2 + (index % 2) * 24
      return {
        ...league,
        teams,
        state: isLive ? 'Live' : 'Prematch',
        startsIn: toQuarterHour + hours * 3600,
        turnover: (48_000 / (rank + 1) / (index + 1.1)).toFixed(2),
        markets: markets(teams, rank + index),
      }
    }),
  )
}
