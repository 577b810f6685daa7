import type { MarketSpec, OutcomeSpec } from './game-spec.js'

type Teams = [string, string]
type Prices = [string, string]

const RESULTS: [string, string, string][] = [
  ['1.85', '3.60', '4.20'],
  ['1.58', '4.00', '5.50'],
  ['2.40', '3.25', '2.90'],
  ['3.10', '3.40', '2.20'],
  ['1.36', '4.80', '8.00'],
  ['2.05', '3.30', '3.70'],
]

const WINNERS: Prices[] = [
  ['1.72', '2.10'],
  ['2.35', '1.58'],
  ['1.44', '2.75'],
]

/** From the lowest line to the highest. */
const LADDER: Prices[] = [
  ['1.30', '3.40'],
  ['1.90', '1.90'],
  ['3.10', '1.35'],
]

const SCORES: Record<string, string> = {
  '1-0': '7.00',
  '2-0': '8.50',
  '2-1': '8.00',
  '3-0': '15.00',
  '3-1': '14.00',
  '0-0': '11.00',
  '1-1': '6.80',
  '2-2': '15.00',
  '0-1': '12.00',
  '0-2': '23.00',
  '1-2': '14.00',
}

export function footballMarkets(teams: Teams, variant: number): MarketSpec[] {
  const scores = Object.entries(SCORES).map(([title, odds]): OutcomeSpec => ({ title, odds }))
  return [
    { title: 'Match Result', category: 'winner', outcomes: result([teams[0], 'Draw', teams[1]], variant) },
    totals('Total Goals Over/Under', 2.5),
    handicap(teams),
    { title: 'Both Teams to Score', category: 'yes_no', outcomes: pair(['Yes', 'No'], ['1.75', '2.05']) },
    {
      title: 'Correct Score',
      category: 'correct_score',
      isExpressForbidden: true,
      outcomes: [...scores, { title: '5-5', odds: '1', state: 'Stopped' }],
    },
  ]
}

export function twoWayMarkets(teams: Teams, variant: number, unit: string, middle: number): MarketSpec[] {
  return [
    { title: 'Winner', category: 'winner', outcomes: pair(teams, nth(WINNERS, variant)) },
    totals(`Total ${unit} Over/Under`, middle),
  ]
}

/** Unnamed, as the old feed sent them: 29, 30 and 31 are 1, X and 2 in Azuro's dictionaries. */
export function legacyMarkets(): MarketSpec[] {
  const outcomes = result([null, null, null], 2).map((outcome, i) => ({ ...outcome, id: String(29 + i) }))
  return [{ title: null, outcomes }]
}

function result(titles: (string | null)[], variant: number): OutcomeSpec[] {
  return nth(RESULTS, variant).map((odds, i) => ({ title: titles[i] ?? null, odds }))
}

function totals(title: string, middle: number): MarketSpec {
  const lines = LADDER.map((prices, line) => {
    const point = String(middle - 1 + line)
    // Outcome ids have no fixed meaning: Over is 1 on one line and 2 on the next.
    return pair([`Over ${point}`, `Under ${point}`], prices).map((outcome, side) => ({
      ...outcome,
      point,
      id: String(((side + line) % 2) + 1),
    }))
  })
  return { title, category: 'total', lines }
}

function handicap(teams: Teams): MarketSpec {
  const lines = LADDER.map((prices, line) =>
    pair(teams, prices).map((outcome, side) => {
      const goals = (0.5 - line) * (side === 0 ? 1 : -1)
      const point = goals > 0 ? `+${goals}` : String(goals)
      return { ...outcome, title: `${outcome.title} (${point})`, point }
    }),
  )
  return { title: 'Handicap', category: 'handicap', lines }
}

function pair(titles: [string, string], prices: Prices): OutcomeSpec[] {
  return [
    { title: titles[0], odds: prices[0] },
    { title: titles[1], odds: prices[1] },
  ]
}

function nth<Item>(items: Item[], index: number): Item {
  return items[index % items.length] as Item
}
