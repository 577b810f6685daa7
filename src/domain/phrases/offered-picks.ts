import { type Condition, type Game, isOpen, type Outcome } from '../catalogue.js'
import { MAIN_MARKET, type Market } from '../markets.js'
import { buildLeg, type SlipLeg } from '../slip.js'
import { type PickTerms, pairOf, type Side, type WantedPick } from './wanted-pick.js'

/** "Over 2.5" means a total of one of these only if the sentence names it. */
const SECONDARY_UNITS = ['corners', 'cards', 'sets', 'maps']

/** A choice as the feed words it: a team's name, "Draw", or the dictionaries' 1, X and 2. */
function parseChoice({ teams }: Game, name: string): Side | 'draw' | undefined {
  if (teams[0] === teams[1]) return undefined
  if (name === teams[0] || name === '1') return 'home'
  if (name === teams[1] || name === '2') return 'away'
  return /^(draw|tie|x)$/i.test(name) ? 'draw' : undefined
}

/**
 * An offered outcome in the terms of a sentence. Undefined for a market that sentences do not reach. Names must match
 * whole, so that a market which only resembles a known one is never taken for it.
 */
export function describeOutcome(
  game: Game,
  condition: Pick<Condition, 'name'>,
  outcome: Pick<Outcome, 'name'>,
): PickTerms | undefined {
  const [, ordinal, name = ''] = /^(?:(1st|2nd) Half(?: -|:)? )?(.*)$/is.exec(condition.name) ?? []
  const terms = describeInPeriod(game, name, outcome.name, ordinal !== undefined)
  return terms?.choice === undefined
    ? undefined
    : { half: ordinal ? (ordinal.startsWith('1') ? 1 : 2) : undefined, ...terms }
}

function describeInPeriod(
  game: Game,
  market: string,
  outcome: string,
  inHalf: boolean,
): PickTerms | undefined {
  const word = outcome.toLowerCase()
  const oneOf = (...choices: string[]): string | undefined => choices.find((choice) => choice === word)
  if (MAIN_MARKET.test(market) || (inHalf && /^result$/i.test(market)))
    return { market: 'winner', choice: parseChoice(game, outcome) }
  if (/^draw no bet$/i.test(market)) return { market: 'draw-no-bet', choice: parseChoice(game, outcome) }
  if (/^both teams to score$/i.test(market)) return { market: 'both-score', choice: oneOf('yes', 'no') }
  if (/^correct score$/i.test(market))
    return { market: 'correct-score', choice: /^\d+[-:]\d+$/.test(word) ? word.replace(':', '-') : undefined }
  if (/^double chance$/i.test(market)) {
    const parts = /^[1x2]{2}$/.test(word) ? [...word] : outcome.split('/')
    return {
      market: 'double-chance',
      choice: parts.length === 2 ? pairOf(...parts.map((part) => parseChoice(game, part))) : undefined,
    }
  }
  const parity = /^total (\w+) odd\/even$/i.exec(market)
  if (parity) return { market: 'odd-even', unit: parity[1]?.toLowerCase(), choice: oneOf('odd', 'even') }

  // A live handicap that names a score other than 0-0 counts only the rest of the game.
  if (/^(asian )?handicap( \(0-0\)| 3-way)?$|^(point )?spread$/i.test(market)) {
    const [, team = '', line] = /^(.*) \(([+-]?\d+(?:\.\d+)?)\)$/.exec(outcome) ?? []
    return {
      market: 'handicap',
      choice: parseChoice(game, team),
      line: Number(line),
      threeWay: /3-way/i.test(market),
    }
  }
  const [isTotal, owner, unit] = /^(?:(.+) )?total(?: (\w+))?(?: over\/under)?$/i.exec(market) ?? []
  const team = owner === undefined ? undefined : parseChoice(game, owner)
  if (!isTotal || team === 'draw' || (owner !== undefined && !team)) return undefined
  const [, choice, line] = /^(over|under) \(?(\d+(?:\.\d+)?)\)?$/.exec(word) ?? []
  return { market: 'total', choice, line: Number(line), unit: unit?.toLowerCase(), team }
}

export interface Matches {
  legs: SlipLeg[]
  /** The one leg is what was asked for. Otherwise the legs are only the choices for a question. */
  exact: boolean
  /** What was asked for is not offered, or is suspended, and the legs are the nearest that are. */
  missing: boolean
}

/** The open outcomes of a game that a sentence may mean. */
export function matchOutcomes(wanted: WantedPick, game: Game, markets: readonly Market[]): Matches {
  const ofMarket = markets
    .flatMap((market) => market.lines)
    .flatMap((condition) =>
      condition.outcomes.flatMap((outcome) => {
        const terms = describeOutcome(game, condition, outcome)
        if (terms?.market !== wanted.market || terms.half !== wanted.half) return []
        return { terms, leg: buildLeg(game, condition, outcome), open: isOpen(game, condition, outcome) }
      }),
    )
    .filter(
      ({ terms }) =>
        terms.team === wanted.team || (terms.team !== undefined && terms.team === wanted.maybeTeam),
    )
    .filter(({ terms }) => wanted.unit === undefined || terms.unit === wanted.unit)
  const reversed =
    wanted.market === 'correct-score' && wanted.maybeTeam
      ? wanted.choice?.split('-').reverse().join('-')
      : undefined
  const agrees = <Value>(asked: Value | undefined, offered: Value | undefined): boolean =>
    asked === undefined || asked === offered
  const ofChoice = ofMarket.filter(
    ({ terms }) => agrees(wanted.choice, terms.choice) || terms.choice === reversed,
  )
  const usual = ofChoice.filter(
    ({ terms }) => wanted.unit !== undefined || !SECONDARY_UNITS.includes(terms.unit ?? ''),
  )
  const found = usual.filter(
    ({ terms }) => agrees(wanted.line, terms.line) && agrees(wanted.threeWay, terms.threeWay),
  )

  const open = found.filter((offer) => offer.open)
  // A second reading counts even if it is suspended or not offered: the one that is left may not be the one that was meant.
  const [only] = found.length === 1 && (reversed === undefined || reversed === wanted.choice) ? open : []
  const exact =
    only !== undefined &&
    wanted.choice !== undefined &&
    only.terms.line === wanted.line &&
    only.terms.team === wanted.team
  if (open.length > 0) return { legs: open.map(({ leg }) => leg), exact, missing: false }
  const distance = ({ line = 0 }: PickTerms): number => Math.abs(line - (wanted.line ?? line))
  const others =
    [ofChoice, ofMarket]
      .map((offers) => offers.filter((offer) => offer.open))
      .find((offers) => offers.length > 0) ?? []
  return {
    legs: others.sort((a, b) => distance(a.terms) - distance(b.terms)).map(({ leg }) => leg),
    exact: false,
    missing: true,
  }
}
