import type { Condition } from './catalogue.js'

export interface Market {
  key: string
  name: string
  lines: Condition[]
}

/** Who wins the whole game, under the titles that Azuro has used for it. */
const MAIN_MARKET = /^(match result|full time result|match winner|winner|money ?line|1x2)( \(.*\))?$/i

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
    market.lines.push({ ...condition, outcomes: condition.outcomes.toSorted(bySort) })
    markets.set(market.key, market)
  }
  for (const { lines } of markets.values()) {
    lines.sort((a, b) => (a.outcomes[0]?.sort ?? 0) - (b.outcomes[0]?.sort ?? 0) || byId(a, b))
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

function bySort(a: { id: string; sort: number }, b: { id: string; sort: number }): number {
  return a.sort - b.sort || byId(a, b)
}

/** Sort values can tie, and the feed's own order changes between replies. */
function byId(a: { id: string }, b: { id: string }): number {
  return a.id.length - b.id.length || a.id.localeCompare(b.id)
}
