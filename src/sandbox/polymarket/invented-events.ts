import { GAMES_TAG, type GammaEvent, type GammaListing, type Market, toGameStartTime } from './shapes.js'

const LEAGUES = {
  football: { sport: 'sbx', name: 'Island Cup', ordering: 'home', series: '1', tag: '100350' },
  basketball: { sport: 'sbb', name: 'Coast League', ordering: 'away', series: '2', tag: '28' },
} as const

export type EventSpec = {
  sport: keyof typeof LEAGUES
  /** In the title's order, which in basketball has the away team first. */
  teams: [string, string]
  /** Negative for a game in play. */
  startsInHours: number
  /** The best ask for each team, and in football for the draw between them. */
  asks: number[]
  progress?: { score: string; period: string; elapsed: string }
}

const INVENTED: readonly EventSpec[] = [
  { sport: 'football', teams: ['Seaholm', 'Port Marrow'], startsInHours: 5, asks: [0.44, 0.3, 0.29] },
  { sport: 'football', teams: ['Ashby Vale', 'Lowbridge'], startsInHours: 27, asks: [0.62, 0.24, 0.17] },
  {
    sport: 'football',
    teams: ['Tarn Rovers', 'Gullhaven'],
    startsInHours: -1,
    asks: [0.5, 0.35, 0.18],
    progress: { score: '1-0', period: '2H', elapsed: '58' },
  },
  { sport: 'basketball', teams: ['Herons', 'Foxes'], startsInHours: 9, asks: [0.41] },
]

export function inventedEvents(now: number, specs = INVENTED): GammaListing {
  const leagues = Object.values(LEAGUES).map(({ tag, ...league }) => ({
    ...league,
    tags: `1, ${GAMES_TAG}, ${tag}`,
  }))
  return { events: specs.flatMap((spec, index) => buildEvents(spec, 700_000 + index * 10, now)), leagues }
}

/** A football game keeps its spreads and totals in a child event, which has no `gameId`. */
function buildEvents(
  { sport, teams, startsInHours, asks, progress }: EventSpec,
  id: number,
  now: number,
): GammaEvent[] {
  const league = LEAGUES[sport]
  const startTime = new Date(now - (now % 60_000) + startsInHours * 3_600_000).toISOString()
  let markets = 0
  const market = (
    sportsMarketType: string,
    outcomes: readonly string[],
    bestAsk: number,
    rest: object = {},
  ): Market => ({
    id: String(id * 10 + markets++),
    sportsMarketType,
    outcomes: JSON.stringify(outcomes),
    ...quote(Math.round(bestAsk * 100 - 1) / 100, bestAsk),
    liquidityNum: 50_000,
    active: true,
    closed: false,
    acceptingOrders: true,
    gameStartTime: toGameStartTime(startTime),
    ...rest,
  })
  const title = teams.join(' vs. ')
  const common = {
    startTime,
    closed: false,
    volume: 1_000_000 - id,
    tags: [{ id: '1' }, { id: GAMES_TAG }, { id: league.tag }],
    series: [{ id: league.series, slug: league.sport, title: league.name }],
    teams: teams.map((name) => ({
      name,
      league: league.sport,
      abbreviation: name.slice(0, 3).toLowerCase(),
    })),
    ...(progress && { live: true, ended: false, ...progress }),
  }
  const game = { ...common, id: String(id), slug: `game-${id}`, title, gameId: id + 90_000_000 }
  const lines = (spread: number, total: number): Market[] => [
    market('spreads', teams.toReversed(), 0.35, { line: spread }),
    market('totals', ['Over', 'Under'], 0.52, { line: total }),
  ]
  if (sport === 'basketball')
    return [{ ...game, markets: [market('moneyline', teams, asks[0] ?? 0.5), ...lines(-4.5, 210.5)] }]
  const results = [teams[0], `Draw (${title})`, teams[1]].map((groupItemTitle, place) =>
    market('moneyline', ['Yes', 'No'], asks[place] ?? 0.34, {
      groupItemTitle,
      groupItemThreshold: String(place),
    }),
  )
  return [
    { ...game, markets: results.toReversed() },
    {
      ...common,
      id: String(id + 1),
      slug: `game-${id}-more-markets`,
      title: `${title} - More Markets`,
      parentEventId: id,
      markets: lines(-1.5, 2.5),
    },
  ]
}

/** The quotes of a market's first side, and the midpoints that Gamma shows as its prices. */
export function quote(bestBid: number, bestAsk: number): object {
  const middle = (bestBid + bestAsk) / 2
  return {
    bestBid,
    bestAsk,
    outcomePrices: JSON.stringify([middle, 1 - middle].map((price) => String(Number(price.toFixed(4))))),
  }
}
