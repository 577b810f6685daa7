import type { Game, League } from '../catalogue.js'
import { expandQuery, leagueMatches } from '../search.js'
import { byLikelihood, type GameMention, mentionGames } from './game-mentions.js'
import type { TypedStake } from './stake.js'
import { hasDigit, tokenize } from './tokens.js'
import { CONNECTORS, isBetWord, isVocabulary, NEGATIONS } from './vocabulary.js'
import { type Reading, readWantedPick, type WantedPick } from './wanted-pick.js'

export const MAX_SENTENCE_LENGTH = 200

const MAX_PARTS = 6

/** One game that a part of the sentence may be about, and the pick that it asks for there. */
export interface Candidate {
  /** `position` counts the league's games that are yet to start, from 0. */
  target: { game: Game } | { league: League; position: number }
  wanted: WantedPick
}

/** One pick of the sentence. It is `sure` if it has one candidate, and no word of it had to be guessed at. */
export interface Part {
  candidates: Candidate[]
  sure: boolean
}

export type Sentence =
  | { kind: 'bet'; parts: Part[]; stake: TypedStake | undefined }
  /** Only names, or nothing that belongs to a bet. */
  | { kind: 'search' }
  /** `games` are those that it seems to be about. */
  | {
      kind: 'unclear'
      why: 'unknown-words' | 'negation' | 'two-stakes' | 'no-game'
      words: string[]
      games: Game[]
    }

export interface Listed {
  games: readonly Game[]
  leagues: readonly League[]
}

interface ReadPart extends Part {
  reading: Reading
}

const POSITIONS = [
  'first|1st|next|primer|primero|proximo|siguiente',
  'second|2nd|segundo',
  'third|3rd|tercer',
]
const ORDINAL = ` (${POSITIONS.join('|')}) (?!half|tiempo)`
const NTH_GAME = [
  new RegExp(`${ORDINAL}(?:game|match|fixture|partido) (?:(?:in|of|en|de|del|the) )*(?<league>.+) $`),
  new RegExp(`${ORDINAL}(?<league>.+?) (?:game|match|fixture) `),
]

/** Whether the text may be more than a name. If it is not, no games are needed to tell that it is a search. */
export function mayBeBet(text: string): boolean {
  return tokenize(text).some(
    (token) =>
      hasDigit(token) || isBetWord(token) || CONNECTORS.has(token) || /^(next|third|proximo)$/.test(token),
  )
}

/** The runs of words that are likely to be names, for asking the feed about. */
export function likelyNames(text: string): string[] {
  const marked = tokenize(text).map((token) =>
    /^\p{L}+$/u.test(token) && !isVocabulary(token) ? token : '|',
  )
  return marked
    .join(' ')
    .split('|')
    .map((run) => run.trim())
    .filter(Boolean)
}

/** Reads a bet such as "5 on harbour city and kingsmere". It never chooses between two readings. */
export function readSentence(text: string, listed: Listed): Sentence {
  const tokens = tokenize(text)
  const mentions = mentionGames(tokens, listed.games)
  const parts = readParts(tokens, mentions, listed.leagues)
  if (!parts) return explain(tokens, mentions)
  const readings = parts.map((part) => part.reading)
  const stakes = readings.flatMap((reading) => reading.stakes)
  if (stakes.length > 1) return { kind: 'unclear', why: 'two-stakes', words: [], games: [] }
  const isBet =
    stakes.length > 0 ||
    parts.length > 1 ||
    readings.some((reading) => reading.namesMarket || reading.asksForBet)
  if (!isBet && parts.every(({ candidates }) => candidates.every(({ target }) => 'game' in target)))
    return { kind: 'search' }

  // In "over 2.5 arsenal and chelsea", the market may be meant for both.
  const hasOtherMarket = readings.some(
    ({ wanted }) => wanted.market !== 'winner' || wanted.choice === 'draw' || wanted.half,
  )
  return {
    kind: 'bet',
    stake: stakes[0],
    parts: parts.map(({ candidates, sure, reading }) => ({
      candidates,
      sure: sure && (reading.namesMarket || !hasOtherMarket),
    })),
  }
}

/** Compiles the reader's many patterns, which would otherwise add tens of milliseconds to the first player's sentence. */
export function warmUpReader(): void {
  // V8 interprets a pattern the first time, and makes machine code of it the second.
  for (let round = 0; round < 2; round++) readSentence('5 on home', { games: [], leagues: [] })
}

/** Splits at "and", taking the longest piece that reads as one pick, since a name can have an "and" in it. */
function readParts(
  tokens: readonly string[],
  mentions: readonly GameMention[],
  leagues: readonly League[],
): ReadPart[] | undefined {
  const ends = [...tokens.flatMap((token, at) => (CONNECTORS.has(token) ? at : [])), tokens.length]
  if (ends.length > MAX_PARTS * 2) return undefined
  // Most games share no word with the sentence, and are ruled out once and not for each piece.
  const near = mentions.map(({ game }) => game)
  const readPiece = (piece: readonly string[]): ReadPart | undefined =>
    readPart(piece, piece.length === tokens.length ? mentions : mentionGames(piece, near), leagues)
  const parts: ReadPart[] = []
  for (let start = 0; start < tokens.length; ) {
    let part: ReadPart | undefined
    const end = ends.findLast((end) => {
      part = end > start ? readPiece(tokens.slice(start, end)) : undefined
      return part !== undefined
    })
    if (end === undefined || !part) return undefined
    parts.push(part)
    start = end + 1
    while (CONNECTORS.has(tokens[start] ?? '')) start += 1
  }
  return parts.length > 0 && parts.length <= MAX_PARTS ? parts : undefined
}

function readPart(
  tokens: readonly string[],
  mentions: readonly GameMention[],
  leagues: readonly League[],
): ReadPart | undefined {
  const read = memoizedReader()
  const understood = mentions.filter((mention) => read(mention.tokens).unknown.length === 0)
  const [best] = understood
  if (!best) return readNthGame(tokens, leagues)
  const equals = understood.filter((mention) => byLikelihood(mention, best) === 0)
  const reading = read(best.tokens)
  return {
    reading,
    candidates: equals.map(({ game, tokens }) => ({ target: { game }, wanted: read(tokens).wanted })),
    sure: equals.length === 1 && best.fit === 'sure' && !reading.doubtful,
  }
}

/** Hundreds of games can have a "United", and their mentions then share one list of tokens. */
function memoizedReader(): (tokens: readonly string[]) => Reading {
  const readings = new Map<readonly string[], Reading>()
  return (tokens) => {
    const reading = readings.get(tokens) ?? readWantedPick(tokens)
    readings.set(tokens, reading)
    return reading
  }
}

/** As in "the first premier division game". */
function readNthGame(tokens: readonly string[], leagues: readonly League[]): ReadPart | undefined {
  const text = ` ${tokens.join(' ')} `
  for (const pattern of NTH_GAME) {
    const match = pattern.exec(text)
    const name = match?.groups?.league
    if (!match || !name) continue
    const names = [name, name.replace(/^(el|la) /, '')].flatMap(expandQuery)
    const found = leagues
      .filter((league) => leagueMatches(names, league))
      .sort((a, b) => Number(b.top) - Number(a.top))
    const reading = readWantedPick(text.replace(match[0], ' ').trim().split(' '))
    if (found.length === 0 || reading.unknown.length > 0) continue
    const position = POSITIONS.findIndex((list) => list.split('|').includes(match[1] ?? ''))
    const candidates = found.map((league) => ({ target: { league, position }, wanted: reading.wanted }))
    return { reading, candidates, sure: found.length === 1 && !reading.doubtful }
  }
  return undefined
}

/** Why the sentence is no bet. */
function explain(tokens: readonly string[], allMentions: readonly GameMention[]): Sentence {
  const mentions = allMentions.filter(({ fit }) => fit !== 'loose')
  const mentioned = mentions.map(({ game }) => game)
  const [best] = mentions
  const { unknown, stakes, namesMarket, asksForBet } = readWantedPick(best?.tokens ?? tokens)
  if (
    !asksForBet &&
    (best
      ? stakes.length === 0 && !namesMarket
      : stakes.length === 0 || !tokens.some((token) => /^(on|al?|por)$/.test(token)))
  )
    return { kind: 'search' }
  const games = mentions
    .filter((mention) => best && byLikelihood(mention, best) === 0)
    .map(({ game }) => game)
  const why = unknown.some((word) => NEGATIONS.has(word)) ? 'negation' : best ? 'unknown-words' : 'no-game'
  // In a sentence with several picks, the other picks' names are no fault.
  const strange = unknown
    .slice(0, 8)
    .filter((word) => !CONNECTORS.has(word) && mentionGames([word], mentioned).length === 0)
  return { kind: 'unclear', why, words: strange.length > 0 ? strange : unknown, games }
}
