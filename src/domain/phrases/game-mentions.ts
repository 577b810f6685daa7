import type { Game } from '../catalogue.js'
import { FITS, type Fit, findMention, type Mention, outlineNames } from './names.js'
import { tokenize } from './tokens.js'
import { FILLERS, TIME_WORDS, VERSUS } from './vocabulary.js'

/** Stand-ins for a team's name. `@either` is a name that fits both teams of the game. */
const PLACEHOLDER = /^@(home|away|either)$/

/** The typed tokens as they read if they are about this game. */
export interface GameMention {
  game: Game
  /** With a placeholder for each name. */
  tokens: string[]
  fit: Fit
  /** How many of the typed tokens the names account for, and how many names that is. */
  covered: number
  teams: number
}

const length = (mention: Mention | undefined): number => (mention ? mention.end - mention.start : 0)

function mentionGame(tokens: readonly string[], game: Game): GameMention | undefined {
  const [home = game.title, away = ''] = game.teams
  // The teams may share a word, so each gets a turn at going first.
  const [firstHome, firstAway] = [findMention(tokens, home), findMention(tokens, away)]
  const readings = [
    replaceNames(tokens, game, firstHome, findMention(tokens, away, firstHome)),
    replaceNames(tokens, game, findMention(tokens, home, firstAway), firstAway),
  ].sort(byLikelihood)
  const [best, other] = readings
  if (!best || !other || best.teams === 0) return undefined
  if (byLikelihood(best, other) !== 0 || best.tokens.join() === other.tokens.join()) return best
  return { ...best, tokens: best.tokens.map((token) => (PLACEHOLDER.test(token) ? '@either' : token)) }
}

function replaceNames(
  tokens: readonly string[],
  game: Game,
  home: Mention | undefined,
  away: Mention | undefined,
): GameMention {
  const mentions = [home, away].filter((mention) => mention !== undefined)
  return {
    game,
    tokens: tokens.flatMap((token, at) => {
      const within = mentions.find(({ start, end }) => at >= start && at < end)
      return !within ? token : at > within.start ? [] : within === home ? '@home' : '@away'
    }),
    fit: FITS.findLast((fit) => mentions.some((mention) => mention.fit === fit)) ?? 'sure',
    covered: length(home) + length(away),
    teams: mentions.length,
  }
}

/** Zero for two readings that are equally good. */
export function byLikelihood(a: GameMention, b: GameMention): number {
  return b.covered - a.covered || FITS.indexOf(a.fit) - FITS.indexOf(b.fit) || a.teams - b.teams
}

/** Every game that some of the tokens name, the likeliest first. */
export function mentionGames(tokens: readonly string[], games: readonly Game[]): GameMention[] {
  const outline = outlineNames(tokens)
  const byOutline = new Map<string, GameMention | undefined>()
  const mentions: GameMention[] = []
  for (const game of games) {
    const key = `${outline(game.teams[0] ?? game.title)}/${outline(game.teams[1] ?? '')}`
    if (key === '/') continue
    if (!byOutline.has(key)) byOutline.set(key, mentionGame(tokens, game))
    const mention = byOutline.get(key)
    if (mention) mentions.push({ ...mention, game })
  }
  return mentions.sort((a, b) => byLikelihood(a, b) || a.game.startsAt - b.game.startsAt)
}

/** The games that the whole text names, as in "psg vs marseille". Typos count only if nothing fits without one. */
export function findNamedGames(text: string, games: readonly Game[]): Game[] {
  const isAccountedFor = (token: string): boolean =>
    PLACEHOLDER.test(token) ||
    VERSUS.has(token) ||
    FILLERS.has(token) ||
    TIME_WORDS.has(token) ||
    /^(x|odds|cuotas)$/.test(token)
  const found = mentionGames(tokenize(text), games).filter(({ tokens }) => tokens.every(isAccountedFor))
  const exact = found.filter(({ fit }) => fit !== 'loose')
  return (exact.length > 0 ? exact : found).map(({ game }) => game)
}
