import { english, spanish } from 'viem/accounts'
import { fold } from './search.js'

const SHORTEST_PHRASE = 12

const WORDLISTS: readonly ReadonlySet<string>[] = [english, spanish].map((list) => new Set(list.map(fold)))

/** Whether text holds something shaped like a private key or a BIP-39 phrase, however it is numbered or spaced. */
export function holdsSecret(text: string): boolean {
  if (/[0-9a-f]{64}/i.test(text.replace(/\s/g, '')) && /[a-f]/i.test(text)) return true
  const words = fold(text).match(/\p{L}+/gu) ?? []
  return WORDLISTS.some((list) => {
    let run = 0
    return words.some((word) => {
      run = list.has(word) ? run + 1 : 0
      return run >= SHORTEST_PHRASE
    })
  })
}
