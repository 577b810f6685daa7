import type { Condition } from './catalogue.js'

export interface Market {
  key: string
  name: string
  lines: Condition[]
}

/** Who wins the whole game, under the titles that Azuro has used for it. */
export const MAIN_MARKET = /^(match result|full time result|match winner|winner|money ?line|1x2)( \(.*\))?$/i

/** Groups conditions into markets: the main one first, then in the feed's order, each with its lines in order. */
export function groupMarkets(conditions: readonly Condition[]): Market[] {
  const markets = new Map<string, Market>()
  for (const condition of conditions) {
    if (condition.state === 'over' || condition.outcomes.length === 0) continue
    const market = markets.get(condition.marketKey) ?? {
      key: condition.marketKey,
      name: condition.name,
      lines: [],
    }
    market.lines.push({
      ...condition,
      outcomes: condition.outcomes.toSorted((a, b) => byScore(a, b) || bySort(a, b)),
    })
    markets.set(market.key, market)
  }
  for (const { lines } of markets.values()) {
    lines.sort((a, b) => (a.outcomes[0]?.sort ?? 0) - (b.outcomes[0]?.sort ?? 0) || byId(a, b))
    sortByNumber(lines)
  }
  const rank = (market: Market): number => Math.min(...market.lines.map((line) => line.sort))
  const isMain = (market: Market): number => Number(MAIN_MARKET.test(market.name))
  return [...markets.values()].sort(
    (a, b) =>
      isMain(b) - isMain(a) ||
      rank(a) - rank(b) ||
      a.name.localeCompare(b.name) ||
      a.key.localeCompare(b.key),
  )
}

const LINE_NUMBER = / \(?([+-]?\d+(?:\.\d+)?)\)?$/

/** Sorts lines by the number of one and the same outcome, such as Over or the home team, if they all have one. */
function sortByNumber(lines: Condition[]): void {
  const stem = (name: string): string => name.replace(LINE_NUMBER, '')
  const first = stem(lines[0]?.outcomes[0]?.name ?? '')
  const numberOf = ({ outcomes }: Condition): number =>
    Number(LINE_NUMBER.exec(outcomes.find(({ name }) => stem(name) === first)?.name ?? '')?.[1])
  if (lines.every((line) => !Number.isNaN(numberOf(line)))) lines.sort((a, b) => numberOf(a) - numberOf(b))
}

/** Scores come first, by the home team's goals and then the away team's. */
function byScore(a: { name: string }, b: { name: string }): number {
  const rank = ({ name }: { name: string }): number => {
    const [, home, away] = /^(\d{1,3})[-:](\d{1,3})$/.exec(name) ?? []
    return home === undefined ? 1e6 : Number(home) * 1000 + Number(away)
  }
  return rank(a) - rank(b)
}

export const MARKET_GROUPS = [
  'main',
  'goals',
  'handicaps',
  'combined',
  'half1',
  'half2',
  'halves',
  'corners',
  'cards',
  'other',
] as const

export type MarketGroup = (typeof MARKET_GROUPS)[number]

/** The first that fits a market's name decides. */
const GROUP_NAMES: readonly [MarketGroup, RegExp][] = [
  ['corners', /\bcorners?\b/i],
  ['cards', /\b(cards?|bookings?)\b/i],
  ['half1', /^1st half/i],
  ['half2', /^2nd half/i],
  ['halves', /\b(half|halves|quarter|period)\b/i],
  ['combined', / (and|&) /i],
  ['handicaps', /handicap|spread/i],
  ['main', /^(double chance|draw no bet)$/i],
  ['goals', /total|goal|score/i],
]

/** The teams' names are left out, since one may have "and" or "Corner" in it. */
export function classifyMarket({ name }: Market, teams: readonly string[]): MarketGroup {
  const plain = teams.reduce((text, team) => text.replaceAll(team, ''), name)
  return MAIN_MARKET.test(name)
    ? 'main'
    : (GROUP_NAMES.find(([, pattern]) => pattern.test(plain))?.[0] ?? 'other')
}

function bySort(a: { id: string; sort: number }, b: { id: string; sort: number }): number {
  return a.sort - b.sort || byId(a, b)
}

/** Sort values can tie, and the feed's own order changes between replies. */
function byId(a: { id: string }, b: { id: string }): number {
  return a.id.length - b.id.length || a.id.localeCompare(b.id)
}
