import { resolveSentence } from '../src/picks/typed-bets.js'
import { depsListing, listedGame } from '../test/harness/listed-games.js'

const SYLLABLES = [
  'bar',
  'ton',
  'vel',
  'mor',
  'cas',
  'lin',
  'dor',
  'ham',
  'wick',
  'ria',
  'sten',
  'ford',
  'mont',
  'gal',
  'bry',
  'nes',
  'pol',
  'zan',
  'kir',
]
const SUFFIXES = ['United', 'City', 'Town', 'FC', 'Rovers']

/** A different name for each number, with the endings that many real clubs share. */
function teamName(number: number): string {
  const word = [1, 19, 361].map((place) => SYLLABLES[Math.floor(number / place) % SYLLABLES.length]).join('')
  return `${word} ${SUFFIXES[number % SUFFIXES.length]}`
}

/** Milliseconds to read each of 200 sentences against this many games, which are already in memory. */
export async function readSentences(games: number): Promise<number[]> {
  const deps = depsListing(
    Array.from({ length: games }, (_, index) =>
      listedGame(index, `${teamName(index * 2)} - ${teamName(index * 2 + 1)}`),
    ),
  )
  const times: number[] = []
  for (let round = 0; round < 40; round++) {
    const [team, other] = [teamName(round * 97), teamName(round * 97 + 50)]
    for (const text of [
      `10 on ${team}`,
      `over 2.5 ${team} 10`,
      `5 on ${team} and ${other}`,
      '5 on united',
      `10 on ${team} to qualify`,
    ]) {
      const start = performance.now()
      await resolveSentence(deps, text)
      times.push(performance.now() - start)
    }
  }
  return times
}
