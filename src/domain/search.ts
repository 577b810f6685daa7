import type { Game, League } from './catalogue.js'

/** What people type, and what the feed calls it. */
const ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    soccer: 'football',
    futbol: 'football',
    baloncesto: 'basketball',
    tenis: 'tennis',
    beisbol: 'baseball',
    epl: 'england premier',
    prem: 'england premier',
    ucl: 'champions league',
    uel: 'europa league',
    laliga: 'la liga',
    'la liga': 'spain primera division',
    'premier league': 'england premier',
    nhl: 'national hockey league',
    nba: 'national basketball association',
    nfl: 'national football league',
    mlb: 'major league baseball',
    mls: 'major league soccer',
    ufc: 'mma',
    cs: 'counter strike',
    csgo: 'counter strike',
    lol: 'league of legends',
    'man utd': 'manchester united',
    'man united': 'manchester united',
    'man city': 'manchester city',
    spurs: 'tottenham',
    psg: 'paris saint germain',
    barca: 'barcelona',
    usa: 'united states',
  }),
)

/** Letters that Unicode does not count as an accented form of another. */
const LOOKALIKES: Readonly<Record<string, string>> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  þ: 'th',
}

/** Lower case, with no accents or punctuation. */
export function fold(text: string): string {
  // Most names need only this, and a sentence is read against thousands of them.
  if (/^\w+( \w+)*$/.test(text) && !text.includes('_')) return text.toLowerCase()
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[øłđðıßæþ]/g, (letter) => LOOKALIKES[letter] ?? letter)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
}

/** The text as typed, and as its alias. */
export function expandQuery(text: string): string[] {
  const typed = fold(text).replace(/ (v|vs|versus|contra) /, ' ')
  const alias = ALIASES.get(typed)
  return alias ? [typed, alias] : [typed]
}

/** Whether every word of some reading begins a word of the names. */
export function matches(readings: readonly string[], names: readonly string[]): boolean {
  const words = ` ${fold(names.join(' '))}`
  return readings.some(
    (reading) => reading !== '' && reading.split(' ').every((word) => words.includes(` ${word}`)),
  )
}

export function leagueMatches(readings: readonly string[], league: League): boolean {
  // Feeds and people disagree on spaces, as in "LaLiga".
  const squeeze = (text: string): string => fold(text).replaceAll(' ', '')
  const isName = readings.some(
    (reading) => reading.length > 4 && squeeze(league.name).startsWith(squeeze(reading)),
  )
  return isName || matches(readings, [league.name, league.country.name, league.sport.name, league.sport.slug])
}

export function gameMatches(readings: readonly string[], game: Game): boolean {
  return matches(readings, [game.title, ...game.teams])
}
