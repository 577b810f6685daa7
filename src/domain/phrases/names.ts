import { fold } from '../search.js'
import { hasDigit } from './tokens.js'
import { isVocabulary } from './vocabulary.js'

/** Parts of a club's name that people add or leave out freely. */
const AFFIXES = new Set('fc cf afc sc ac cd fk bc club the de of and y'.split(' '))

/** They mark a club's other sides, which its plain name does not mean. */
const QUALIFIER = /^(u\d\d|w|women|womens|ladies|femenino|b|ii|2|reserves?|youth|academy|jong|srl|esports)$/

/** Without one of these, the rest of a name is another team's, as with Northern Ireland. */
const SETS_APART = /^(north(ern)?|south|east|west|inter|espanyol|equatorial|atletico|rayo)$/

const isQualifier = (word: string): boolean => QUALIFIER.test(word) || SETS_APART.test(word)

const SHORT_FORMS: Readonly<Record<string, string>> = {
  utd: 'united',
  man: 'manchester',
  st: 'saint',
  atl: 'atletico',
  ny: 'york',
}

/** Names for one team. A team that has one of them answers to all. */
const NICKNAMES = [
  'psg|paris saint germain|paris sg',
  'spurs|tottenham',
  'barca|barcelona',
  'usa|united states',
  'wolves|wolverhampton',
  'juve|juventus',
  'atleti|atletico madrid',
  'inter milan|internazionale',
  'bayern munich|bayern munchen',
  'sixers|76ers',
  'cavs|cavaliers',
  'mavs|mavericks',
].map((group) => group.split('|'))

/** A name that has none of these has no nickname. */
const NICKNAME_WORDS = new Set(NICKNAMES.flat().map((name) => name.split(' ').at(-1)))

/** `qualified` lacks a word that sets the team apart, as a youth side's does. `loose` needed a typo or a part of a word. */
export const FITS = ['sure', 'qualified', 'loose'] as const

export type Fit = (typeof FITS)[number]

/** A run of tokens that names a team. `end` is one past the last. */
export interface Mention {
  start: number
  end: number
  fit: Fit
}

interface Name {
  /** In order, without affixes. */
  words: string[]
  /** What stands for each word in an outline, if it was not typed. */
  blanks: string[]
  affixes: string[]
  nicknames: string[]
}

/** A plain map that is emptied when it is full, since keeping an order of use costs more than parsing a name again. */
const names = new Map<string, Name>()
const MAX_NAMES = 20_000

const longForm = (word: string): string =>
  Object.hasOwn(SHORT_FORMS, word) ? (SHORT_FORMS[word] ?? word) : word

function findNicknames(all: readonly string[], core: readonly string[]): string[] {
  if (!all.some((word) => NICKNAME_WORDS.has(word))) return []
  const spaced = ` ${all.join(' ')} `
  // A one-word nickname may be another team's real name, as Spurs is, so it brings in nothing by itself unless it is the whole name.
  const group = NICKNAMES.find(
    ([nickname, ...others]) =>
      core.join(' ') === nickname || others.some((other) => spaced.includes(` ${other} `)),
  )
  return group?.flatMap((each) => each.split(' ')) ?? []
}

function parseName(name: string): Name {
  const known = names.get(name)
  if (known) return known
  const all = fold(name).split(' ').map(longForm)
  const core = all.filter((word) => !AFFIXES.has(word))
  const words = core.length > 0 ? core : all
  const parsed = {
    words,
    blanks: words.map((word) => (isQualifier(word) ? word : '_')),
    affixes: all.filter((word) => AFFIXES.has(word)),
    nicknames: findNicknames(all, core),
  }
  if (names.size >= MAX_NAMES) names.clear()
  names.set(name, parsed)
  return parsed
}

/** Whether one letter added, dropped, changed or swapped with the next makes one word of the other. */
function isOneTypoApart(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false
  let at = 0
  while (at < a.length && a[at] === b[at]) at += 1
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2)
  return (
    swapped ||
    a.slice(at + 1) === b.slice(at + 1) ||
    a.slice(at + 1) === b.slice(at) ||
    a.slice(at) === b.slice(at + 1)
  )
}

function isNearly(token: string, word: string): boolean {
  if (token.length < 3 || (token[0] !== word[0] && token[token.length - 1] !== word[word.length - 1]))
    return false
  const near = word.startsWith(token) || (token.length >= 5 && isOneTypoApart(token, word))
  return near && !hasDigit(token) && !isVocabulary(token)
}

/** The longest run of tokens that names this team. It leaves alone the tokens of `taken`. */
export function findMention(tokens: readonly string[], team: string, taken?: Mention): Mention | undefined {
  const name = parseName(team)
  const free = tokens.map((token, at) =>
    taken && at >= taken.start && at < taken.end ? '' : longForm(token),
  )
  let best: Mention | undefined
  for (let start = 0; start < free.length; start++) {
    const mention = readRun(free, start, name, true) ?? readRun(free, start, name, false)
    if (mention && (!best || mention.end - mention.start > best.end - best.start)) best = mention
  }
  return best
}

/** With `whole`, the run must be the whole name, and may then hold words that would otherwise mean something. */
function readRun(
  tokens: readonly string[],
  start: number,
  { words, affixes, nicknames }: Name,
  whole: boolean,
): Mention | undefined {
  const used = new Set<string>()
  let [end, loose] = [start, false]
  for (let at = start; at < tokens.length; at++) {
    const token = tokens[at] ?? ''
    if (AFFIXES.has(token) && !words.includes(token)) {
      // "FC" belongs to the name wherever it stands, but "and" only between two of its words.
      if (!isVocabulary(token)) end = at + 1
      else if (used.size === 0) break
      continue
    }
    const exact = words.includes(token) || nicknames.includes(token)
    const word = exact ? token : words.find((each) => isNearly(token, each))
    if (!word || used.has(word) || (!whole && isVocabulary(token))) break
    if (/^\d+$/.test(token) && !standsAsInName(tokens, at, words)) break
    used.add(word)
    loose ||= !exact
    end = at + 1
  }
  const missing = words.filter((word) => !used.has(word))
  const named = [...used].some((word) => !/^\d+$/.test(word) && !QUALIFIER.test(word))
  if (whole ? missing.length > 0 : !named) return undefined
  // Paris FC is not Paris Saint-Germain.
  const hasOtherAffix = tokens
    .slice(start, end)
    .some((token) => AFFIXES.has(token) && !isVocabulary(token) && !affixes.includes(token))
  return {
    start,
    end,
    fit: loose
      ? 'loose'
      : missing.some(isQualifier) || (missing.length > 0 && hasOtherAffix)
        ? 'qualified'
        : 'sure',
  }
}

/** A number is part of a name only beside the word that it has there. Anywhere else it is a stake. */
function standsAsInName(tokens: readonly string[], at: number, words: readonly string[]): boolean {
  const place = words.indexOf(tokens[at] ?? '')
  const next = tokens.slice(at + 1).find((token) => !AFFIXES.has(token))
  return (
    (place > 0 && words[place - 1] === tokens[at - 1]) || (next !== undefined && words[place + 1] === next)
  )
}

/**
 * Rules out most names before they are parsed. A word that was typed, whole or in part, begins with the same two
 * letters, and one with a typo keeps those or its last two. Accented names are always parsed.
 */
function buildSieve(typed: readonly string[], loose: readonly string[]): RegExp {
  const starts = [...typed.map((token) => token.slice(0, 2)), ...Object.keys(SHORT_FORMS), ...NICKNAME_WORDS]
  const ends = loose.map((token) => token.slice(-2))
  const anyOf = (parts: readonly (string | undefined)[]): string =>
    parts.filter((part) => /^[a-z\d]+$/.test(part ?? '')).join('|') || '(?!)'
  return new RegExp(String.raw`[^ -~]|_|\b(?:${anyOf(starts)})|(?:${anyOf(ends)})\b`, 'i')
}

/**
 * Gives a team's name as these tokens see it: the words that they may mean, and a blank for each of the rest. It is
 * empty for a team that they cannot name. Teams with the same outline have the same mention, so the hundreds that share
 * only a "United" need one reading between them.
 */
export function outlineNames(tokens: readonly string[]): (team: string) => string {
  const typed = tokens.map(longForm)
  const loose = typed.filter((token) => !hasDigit(token) && !isVocabulary(token))
  const isMeant = (word: string): boolean =>
    typed.includes(word) || loose.some((token) => isNearly(token, word))
  const sieve = buildSieve(typed, loose)
  return (team) => {
    if (!sieve.test(team)) return ''
    const { words, blanks, affixes, nicknames } = parseName(team)
    let outline = ''
    let isNamed = nicknames.some((nickname) => typed.includes(nickname))
    for (let at = 0; at < words.length; at++) {
      const word = words[at] ?? ''
      const meant = isMeant(word)
      isNamed ||= meant
      outline += `${meant ? word : blanks[at]} `
    }
    return isNamed ? `${outline}|${affixes}|${nicknames}` : ''
  }
}
