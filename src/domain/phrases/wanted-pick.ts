import { parseStake, type TypedStake } from './stake.js'
import { BET_VERBS, FILLERS, TIME_WORDS, VERSUS } from './vocabulary.js'

export type Side = 'home' | 'away'

/** A pick in terms that do not depend on how the feed words it. */
export interface PickTerms {
  market:
    | 'winner'
    | 'draw-no-bet'
    | 'double-chance'
    | 'total'
    | 'handicap'
    | 'both-score'
    | 'correct-score'
    | 'odd-even'
  half?: 1 | 2 | undefined
  /** A side, `draw`, `over`, `yes`, `odd`, a score such as `2-1`, or a pair such as `draw/home`. */
  choice?: string | undefined
  line?: number | undefined
  /** What a total counts. */
  unit?: string | undefined
  /** Whose total it is, if not the whole game's. */
  team?: Side | undefined
  threeWay?: boolean | undefined
}

/** What a sentence asks for. Whatever is missing was left open. */
export interface WantedPick extends PickTerms {
  /** The one team that was named beside a total or a score, which it may or may not be about. */
  maybeTeam?: Side | undefined
}

export interface Reading {
  wanted: WantedPick
  stakes: TypedStake[]
  /** It has a word for a market, and not just a team. */
  namesMarket: boolean
  /** It has a verb such as "bet". */
  asksForBet: boolean
  /** Something in it has not been checked. */
  doubtful: boolean
  /** Words that were not understood, or that contradict others. */
  unknown: string[]
}

const NUMBER = String.raw`\d+(?:[.,]\d+)?`
const TEAM = '@(home|away|either)'
const VS = `(?:${[...VERSUS].join('|')})`
const WIN = '(?:to win|wins?|winner|ml|moneyline|gana|gane|ganar|ganador|victoria)'
const DRAW = '(?:draw|tie|empate|empatan?)'
const BOTH_SCORE = '(?:btts|both (?:teams )?(?:to )?score|ambos (?:equipos )?marcan)'
const STAKE = String.raw`(?:(?:usdt|usd) (?=\d))?(?:[$€£]?[.,]?\d[\d.,']*(?:[k%$€£]|usdt?|eur)?(?: (?:usdt|usd|dollars?|bucks|dolar(?:es)?|euros?|eur|[$€£%]))?|all in|(?:all|everything|max|todo|half|mitad)(?= (?:on|al?|por) ))`

const UNITS: Readonly<Record<string, string>> = {
  goles: 'goals',
  puntos: 'points',
  juegos: 'games',
  rondas: 'rounds',
  tarjetas: 'cards',
  mapas: 'maps',
  ...Object.fromEntries(
    'goals points games rounds corners cards sets maps runs'.split(' ').map((unit) => [unit, unit]),
  ),
}

const toNumber = (text: string | undefined): number | undefined =>
  text === undefined ? undefined : Number(text.replace(',', '.'))
const toSide = (name: string | undefined): Side | undefined =>
  name === 'home' || name === 'away' ? name : undefined

export const pairOf = (...choices: (string | undefined)[]): string | undefined =>
  choices.includes(undefined) || choices[0] === choices[1] ? undefined : choices.toSorted().join('/')

type Rule = [pattern: string, read: (...groups: (string | undefined)[]) => Partial<PickTerms>]

/** Tried in this order. Each takes its words out of the sentence, but for the teams. */
const RULES: readonly Rule[] = [
  ['(?:1st|first) half|1h|half ?time|ht|primer tiempo|primera (?:parte|mitad)', () => ({ half: 1 })],
  ['(?:2nd|second) half|2h|segundo tiempo|segunda (?:parte|mitad)', () => ({ half: 2 })],
  ['draw no bet|dnb|empate no (?:valido|accion)|sin empate', () => ({ market: 'draw-no-bet' })],
  [`${BOTH_SCORE} (?:yes|si)|(?:yes|si) ${BOTH_SCORE}`, () => ({ market: 'both-score', choice: 'yes' })],
  [`${BOTH_SCORE} no|no ${BOTH_SCORE}`, () => ({ market: 'both-score', choice: 'no' })],
  [BOTH_SCORE, () => ({ market: 'both-score' })],
  ['yes|si', () => ({ choice: 'yes' })],
  [`(?<=${TEAM} )over(?= @)`, (team) => ({ choice: toSide(team) ?? 'either' })],
  [
    String.raw`(\d+[.,]5) (over|under)(?! \d)`,
    (line, way) => ({ market: 'total', choice: way, line: toNumber(line) }),
  ],
  [
    `(over|under|mas|menos)(?: de)?(?: (${NUMBER})(?! (?:usdt?|dollars?|dolares|euros?|[$€£]) ))?`,
    (way, line) => ({
      market: 'total',
      choice: way === 'over' || way === 'mas' ? 'over' : 'under',
      line: toNumber(line),
    }),
  ],
  // With no over or under, the side is left open. The number is the total's line, and must not be read as a stake.
  [
    String.raw`total (?:(?:goals|points|games) )?(\d+[.,]5)`,
    (line) => ({ market: 'total', line: toNumber(line) }),
  ],
  [String.raw`(?<=[+-]\d+(?:[.,]\d+)? )(?:points|pts|puntos)`, () => ({})],
  [`(${Object.keys(UNITS).join('|')})`, (unit) => ({ unit: UNITS[unit ?? ''] })],
  [
    `(?<=^[^@]*${TEAM} )([+-]${NUMBER})(?= (?:${VS} )?@)`,
    (team, line) => ({ market: 'handicap', choice: toSide(team), line: toNumber(line) }),
  ],
  [`([+-]${NUMBER})`, (line) => ({ market: 'handicap', line: toNumber(line) })],
  ['3 ?way|european|europeo', () => ({ market: 'handicap', threeWay: true })],
  ['asian|asiatico', () => ({ market: 'handicap', threeWay: false })],
  // A line with no sign may be given or taken, so it is left open. It is no stake.
  [String.raw`(?:handicap|hcp|spread)(?: \d+[.,](?:0|5|25|75))?`, () => ({ market: 'handicap' })],
  [
    String.raw`(?:${WIN} )?(\d+)[-:](\d+)`,
    (first, second) => ({ market: 'correct-score', choice: `${Number(first)}-${Number(second)}` }),
  ],
  ['correct score|resultado exacto', () => ({ market: 'correct-score' })],
  [
    '(odd|impar|even|par)',
    (word) => ({ market: 'odd-even', choice: word === 'odd' || word === 'impar' ? 'odd' : 'even' }),
  ],
  [
    `(?<=^[^@]*${TEAM} )(?:${WIN} )?(?:or|o) ${DRAW}|${DRAW} (?:or|o)(?= ${TEAM}(?![^@]*@))`,
    (before, after) => ({ market: 'double-chance', choice: pairOf('draw', toSide(before ?? after)) }),
  ],
  [
    `(?<=${TEAM} )(?:or|o)(?= ${TEAM})`,
    (first, second) => ({ market: 'double-chance', choice: pairOf(toSide(first), toSide(second)) }),
  ],
  [
    '(1x|x2)',
    (word) => ({ market: 'double-chance', choice: pairOf('draw', word === '1x' ? 'home' : 'away') }),
  ],
  ['double chance|doble oportunidad', () => ({ market: 'double-chance' })],
  [DRAW, () => ({ market: 'winner', choice: 'draw' })],
  [
    `(?<=${TEAM} )(?:(?:to )?beats?|(?:le )?(?:gana|vence) al?|${WIN}(?= ${VS} ))(?= (?:${VS} )?@)`,
    (team) => ({ choice: toSide(team) ?? 'either' }),
  ],
  // "Gana al Betis" names the side that is beaten.
  ['(?:gana|vence) al?(?= @)', () => ({ choice: 'either' })],
]

const whole = (pattern: string): RegExp => new RegExp(`(?<= )(?:${pattern})(?= )`, 'g')

const COMPILED = RULES.map(([pattern, read]) => ({ pattern: whole(pattern), read }))
const [STAKES, WIN_WORDS, TEAM_WORDS] = [whole(STAKE), whole(WIN), whole('team|equipo')]
const SIDE_WORDS = whole('(home|local)|away|visitante')
const BETWEEN_TEAMS = new RegExp(`(?<=@\\w+ +)${VS}(?= +(?:(?:the|el|la|los) +)?@\\w)`)

/** Reads what is left of a sentence once its teams are placeholders. */
export function readWantedPick(tokens: readonly string[]): Reading {
  let rest = ` ${tokens.join(' ')} `
  const terms: Partial<PickTerms> = {}
  const unknown: string[] = []
  function take(
    pattern: RegExp,
    read: (words: string, ...groups: (string | undefined)[]) => Partial<PickTerms> | undefined,
  ): boolean {
    const before = rest
    for (const [words, ...groups] of rest.matchAll(pattern)) {
      for (const [term, value] of Object.entries(read(words, ...groups) ?? {})) {
        const held = terms[term as keyof PickTerms]
        if (value !== undefined && held !== undefined && held !== value) unknown.push(words)
        else if (value !== undefined) Object.assign(terms, { [term]: value })
      }
    }
    rest = rest.replace(pattern, '').replace(/ +/g, ' ')
    return rest !== before
  }

  for (const { pattern, read } of COMPILED) take(pattern, (_words, ...groups) => read(...groups))
  const named = tokens.flatMap((token) => /^@(\w+)/.exec(token)?.[1] ?? [])
  // Beside one team, "away" may say where it plays.
  let doubtful =
    take(SIDE_WORDS, (_words, home) =>
      named.length === 1 ? undefined : { choice: home ? 'home' : 'away' },
    ) && named.length === 1
  const saysWin = take(WIN_WORDS, () => undefined)
  const saysTeam = take(TEAM_WORDS, () => undefined)
  const namesMarket = saysWin || Object.keys(terms).length > 0

  rest = rest.replace(BETWEEN_TEAMS, '').replace(/ +/g, ' ')
  const stakes: TypedStake[] = []
  take(STAKES, (words) => void stakes.push(parseStake(words)))
  const left = rest.split(' ').filter((word) => word !== '' && !/^@\w/.test(word))
  doubtful ||= left.some((word) => TIME_WORDS.has(word))
  unknown.push(...left.filter((word) => !FILLERS.has(word) && !BET_VERBS.has(word) && !TIME_WORDS.has(word)))

  const wanted = leaveOpenIfConflicting(
    complete({ market: 'winner', ...terms }, named, saysTeam),
    tokens,
    named,
  )
  if (isContradictory(wanted, { saysWin, saysTeam }))
    unknown.push(...tokens.filter((token) => /^[a-z]/.test(token) && !FILLERS.has(token)))
  return {
    wanted,
    stakes,
    namesMarket,
    asksForBet: left.some((word) => BET_VERBS.has(word)),
    doubtful,
    unknown: [...new Set(unknown)],
  }
}

/** Fills in what follows from the teams that were named. */
function complete(terms: PickTerms, named: readonly string[], saysTeam: boolean): WantedPick {
  const only = named.length === 1 ? toSide(named[0]) : undefined
  if (terms.choice === 'either') return { ...terms, choice: undefined }
  switch (terms.market) {
    case 'winner':
    case 'draw-no-bet':
    case 'handicap':
      return { ...terms, choice: terms.choice ?? only }
    case 'total':
      return saysTeam ? { ...terms, team: only } : { ...terms, maybeTeam: only }
    case 'correct-score':
      // A score is written home first, but somebody who names the away team first may mean it first.
      return { ...terms, maybeTeam: named.length > 0 && named[0] !== 'home' ? 'away' : undefined }
    default:
      return terms
  }
}

/** "Home", "1X" and a score go by the feed's order of the teams. Where the names suggest another, the choice is open. */
function leaveOpenIfConflicting(
  wanted: WantedPick,
  tokens: readonly string[],
  named: readonly string[],
): WantedPick {
  const has = (pattern: string): boolean => whole(pattern).test(` ${tokens.join(' ')} `)
  const [first, second] = named
  const { market, choice = '' } = wanted
  if (market === 'correct-score') {
    const [home = 0, away = 0] = choice.split('-').map(Number)
    return first === 'home' && home < away && has(WIN) ? { ...wanted, maybeTeam: first } : wanted
  }
  if (first === undefined || !has('1x|x2|home|local|away|visitante')) return wanted
  const conflicts = second ? first === 'away' : market === 'double-chance' && !choice.includes(first)
  return conflicts ? { ...wanted, choice: undefined } : wanted
}

function isContradictory(
  { market, choice, unit, team }: WantedPick,
  said: { saysWin: boolean; saysTeam: boolean },
): boolean {
  const isAboutWinning = ['winner', 'draw-no-bet', 'handicap'].includes(market) && choice !== 'draw'
  const isSide = choice === 'home' || choice === 'away'
  return (
    (unit !== undefined && market !== 'total' && market !== 'odd-even') ||
    (choice === 'yes' && market !== 'both-score') ||
    (said.saysWin && !isAboutWinning) ||
    (isSide && !isAboutWinning) ||
    (said.saysTeam && !team && !isSide)
  )
}
