import {
  czech,
  english,
  french,
  italian,
  japanese,
  korean,
  portuguese,
  simplifiedChinese,
  spanish,
  traditionalChinese,
} from 'viem/accounts'
import { AGENT_TOKEN } from './agent-token.js'
import { fold } from './search.js'

const WORDLISTS = [
  english,
  spanish,
  french,
  italian,
  portuguese,
  czech,
  japanese,
  korean,
  simplifiedChinese,
  traditionalChinese,
]

/** The shortest phrase has 12 words. With two of them wrong or missing, the rest still gives the wallet away. */
const PHRASE = { window: 12, least: 10 }

/** A key has 64 hex digits. `leastLetters` keeps a long decimal id from passing for one. */
const HEX_KEY = { window: 56, least: 52, leastLetters: 8 }

const ADDRESS = /\b0x[0-9a-f]{40}\b/gi

/**
 * TON's raw address is a workchain, a colon and 64 hex digits. It is told from a numbered key only where an address is
 * expected: alone, or after /deposit.
 */
const RAW_TON_ADDRESS = /(?<=^\s*|^\/deposit\b.{0,100}\s)(?:0|-1):[0-9a-f]{64}(?!\S)/i

/** Bitcoin's WIF, Solana's secret key, and an extended private key. */
const BASE58_KEY =
  /\b(?:[5KL][1-9A-HJ-NP-Za-km-z]{50,51}|[1-9A-HJ-NP-Za-km-z]{86,88}|[xyz]prv[1-9A-HJ-NP-Za-km-z]{100,108})\b/

let wordSets: readonly ReadonlySet<string>[] | undefined

/** Whether text holds a private key, a BIP-39 phrase or an agent's token, or nearly one, however it is numbered or spaced. */
export function holdsSecret(text: string): boolean {
  return (
    AGENT_TOKEN.test(text) ||
    holdsHexKey(text.replace(RAW_TON_ADDRESS, '#')) ||
    /[a-z]/i.test(BASE58_KEY.exec(text)?.[0] ?? '') ||
    holdsPhrase(text)
  )
}

function holdsHexKey(text: string): boolean {
  const squeeze = (spaced: string): string => spaced.replace(/[\s\p{Cf}]/gu, '')
  if (/[0-9a-f]{64}/i.test(squeeze(text)) && /[a-f]/i.test(text)) return true
  const characters = [...squeeze(text.replace(ADDRESS, '#'.repeat(HEX_KEY.window))).replace(/[-_:.,]/g, '')]
  const hex = countInWindows(characters, HEX_KEY.window, (character) => /[0-9a-f]/i.test(character))
  const letters = countInWindows(characters, HEX_KEY.window, (character) => /[a-f]/i.test(character))
  return hex.some((count, at) => count >= HEX_KEY.least && (letters[at] ?? 0) >= HEX_KEY.leastLetters)
}

function holdsPhrase(text: string): boolean {
  const words = fold(text).match(/\p{L}+/gu) ?? []
  if (words.length < PHRASE.least) return false
  wordSets ??= WORDLISTS.map((list) => new Set(list.map(fold)))
  return wordSets.some((list) =>
    countInWindows(words, PHRASE.window, (word) => list.has(word)).some((count) => count >= PHRASE.least),
  )
}

/** For each item, how many of the `size` items that end with it pass the test. */
function countInWindows(items: readonly string[], size: number, test: (item: string) => boolean): number[] {
  const passed = items.map((item) => Number(test(item)))
  let count = 0
  return passed.map((value, at) => {
    count += value - (passed[at - size] ?? 0)
    return count
  })
}
