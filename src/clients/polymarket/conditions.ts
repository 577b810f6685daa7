import type { Condition, Outcome } from '../../domain/catalogue.js'
import { fold } from '../../domain/search.js'
import { shortKey } from '../../domain/text.js'
import type { Fixture } from './fixtures.js'
import type { MarketRow } from './gamma-rows.js'
import { buildConditionId, buildOutcomeId, type Side } from './ids.js'
import { readOdds } from './prices.js'

const SIDES: readonly Side[] = [0, 1]

/** The order of the markets on a game's screen. */
const SORT = { winner: 0, spread: 1, total: 2 }

/** The winner, spreads and totals among a game's markets, under names that sentences reach. What is not understood is left out. */
export function buildConditions(fixture: Fixture, markets: readonly MarketRow[]): Condition[] {
  if (fixture.game.state !== 'prematch') return []
  const ofType = (...types: string[]): MarketRow[] =>
    markets.filter(({ sportsMarketType = '' }) => types.includes(sportsMarketType))
  const isYesOrNo = ({ outcomes }: MarketRow): boolean => outcomes?.join() === 'Yes,No'
  const moneylines = ofType('moneyline')
  return [
    buildThreeWay(fixture, moneylines.filter(isYesOrNo)),
    ...moneylines
      .filter((market) => !isYesOrNo(market))
      .map((market) => buildTwoWay(fixture, market, 'Match Winner', SORT.winner, () => '')),
    ...ofType('spreads').map((market) => buildSpread(fixture, market)),
    ...ofType('totals', 'tennis_match_totals').map((market) => buildTotal(fixture, market)),
  ].filter((condition): condition is Condition => condition?.outcomes.some(({ active }) => active) ?? false)
}

export function buildOutcome(market: MarketRow, side: Side, name: string, sort: number): Outcome {
  const odds = readOdds(market, side)
  return {
    id: buildOutcomeId(market, side),
    name,
    odds: odds ?? 0n,
    active: odds !== undefined,
    hidden: odds === undefined,
    sort,
  }
}

export function buildCondition(id: string, name: string, sort: number, outcomes: Outcome[]): Condition {
  return { id, name, state: 'active', marketKey: shortKey(name), comboBarred: false, sort, outcomes }
}

/** 0 for the home team and 1 for the away team. Undefined unless the name is exactly one's. */
function findTeam({ teams }: Fixture, name: string | undefined): Side | undefined {
  const named = SIDES.filter((side) => teams[side].spellings.includes(fold(name ?? '')))
  return named.length === 1 ? named[0] : undefined
}

/** Three Yes-or-No markets, of which each Yes is offered. Their number and their title must agree on what they are. */
function buildThreeWay(fixture: Fixture, markets: readonly MarketRow[]): Condition {
  const names = [fixture.teams[0].name, 'Draw', fixture.teams[1].name]
  const outcomes = names.flatMap((name, place) => {
    const [market, twin] = markets.filter(
      ({ groupItemThreshold, groupItemTitle = '' }) =>
        groupItemThreshold === place &&
        (place === 1 ? /^draw\b/i.test(groupItemTitle) : findTeam(fixture, groupItemTitle) === place / 2),
    )
    return market && !twin ? buildOutcome(market, 0, name, place) : []
  })
  return buildCondition(buildConditionId(fixture.game.id, '0'), 'Match Result', SORT.winner, outcomes)
}

/** A market whose two sides are the teams, in either order. */
function buildTwoWay(
  fixture: Fixture,
  market: MarketRow,
  name: string,
  sort: number,
  suffix: (side: Side) => string,
): Condition | undefined {
  const outcomes = SIDES.flatMap((side) => {
    const team = findTeam(fixture, market.outcomes?.[side])
    return team === undefined ? [] : buildOutcome(market, side, fixture.teams[team].name + suffix(side), team)
  })
  const hasBoth = new Set(outcomes.map((outcome) => outcome.sort)).size === 2
  return hasBoth
    ? buildCondition(buildConditionId(fixture.game.id, market.id), name, sort, outcomes)
    : undefined
}

/** Only a half cannot end level, and how Polymarket resolves a whole line that does is not known. */
const isHalf = (line: number | undefined): line is number => line !== undefined && Math.abs(line % 1) === 0.5

/** The line is the first side's, and the second gets its opposite. */
function buildSpread(fixture: Fixture, market: MarketRow): Condition | undefined {
  const { line } = market
  const signed = (value: number): string => ` (${value > 0 ? '+' : ''}${value})`
  return isHalf(line)
    ? buildTwoWay(fixture, market, 'Spread', SORT.spread, (side) => signed(side === 0 ? line : -line))
    : undefined
}

function buildTotal({ game, totalsUnit }: Fixture, market: MarketRow): Condition | undefined {
  const { line, outcomes: names } = market
  if (!isHalf(line) || line < 0 || names?.join() !== 'Over,Under') return undefined
  const outcomes = SIDES.map((side) => buildOutcome(market, side, `${names[side]} ${line}`, side))
  return buildCondition(
    buildConditionId(game.id, market.id),
    totalsUnit ? `Total ${totalsUnit}` : 'Total',
    SORT.total,
    outcomes,
  )
}
