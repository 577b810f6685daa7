import { type Token, takeTokenNames } from '../tokens.js'

export interface TypedConversion {
  /** The token to give. Undefined if the words leave it open. */
  token: Token | undefined
  /** Empty if none was typed. */
  amount: string
}

const TOWARDS = /\b(?:to|into|for|a|en|por)\b|->|→/i

const FILLER = /\b(?:(?:on|en) polygon|of|my|please|de|mis?|por favor)\b/gi

/**
 * Reads such as "250 usdc", "usdc to usdt" and "5 usdt for pol". Undefined for a pair that is not offered. USDT alone
 * may be either side, as in "50 usdt", so it leaves the token open, and stays as the amount's unit.
 */
export function readConversion(text: string): TypedConversion | undefined {
  const [before = '', ...after] = text.replace(FILLER, ' ').split(TOWARDS)
  const [source, target] = [
    takeTokenNames(before),
    takeTokenNames(after.join(' ').replace(/\bgas\b/i, 'pol')),
  ]
  // An amount of what is to arrive cannot be asked for.
  if (target.rest.trim() !== '') return undefined
  const [token, into, ...more] = [source.named[0], ...source.named.slice(1), ...new Set(target.named)]
  const amount = source.rest.trim()
  if (more.length > 0) return undefined
  if (token === undefined) return { token: into === 'pol' ? 'usdt' : undefined, amount }
  if (into === undefined && token === 'usdt') return { token: undefined, amount: amount && `${amount} usdt` }
  if (into === undefined) return { token, amount }
  return into === (token === 'usdt' ? 'pol' : 'usdt') ? { token, amount } : undefined
}
