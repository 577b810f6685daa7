import { parseAmount, type TypedAmount } from '../amount.js'
import { withoutPointsUnit } from './points.js'
import { tokenize } from './tokens.js'
import { BET_VERBS } from './vocabulary.js'

/** An amount, or a part of what the wallet has available. */
export type TypedStake = TypedAmount | { kind: 'share'; percent: number }

const SHARES: Readonly<Record<string, number>> = {
  half: 50,
  mitad: 50,
  'la mitad': 50,
  quarter: 25,
  'a quarter': 25,
  'un cuarto': 25,
}

const COURTESY = /^(make it|ok,?|mejor) |,? (please|pls|por favor)[.!]*$|!+$|(?<=\p{L})\.$/giu

/** Reads text that is a stake and nothing else, such as `10k`, `50%`, `half`, `all in` or `bet 5`. */
export function parseStake(input: string): TypedStake {
  const bare = input.trim().replace(COURTESY, '')
  const [verb = ''] = tokenize(bare)
  const text = (BET_VERBS.has(verb) ? bare.replace(/^\p{L}+/u, '') : bare).trim().toLowerCase()
  const percent = Object.hasOwn(SHARES, text)
    ? SHARES[text]
    : Number(/^(\d{1,3}(?:[.,]\d{1,2})?) ?%$/.exec(text)?.[1]?.replace(',', '.'))
  if (percent === undefined || Number.isNaN(percent)) return parseAmount(text)
  if (percent === 0) return { kind: 'zero' }
  if (percent > 100) return { kind: 'over-everything' }
  return percent === 100 ? { kind: 'amount', value: 'max' } : { kind: 'share', percent }
}

/** That part of `available`, in whole cents. */
export function shareOf(available: bigint, percent: number): bigint {
  const CENT = 10_000n
  return ((available * BigInt(Math.round(percent * 100))) / 10_000n / CENT) * CENT
}

/** Whether the text is meant as an amount and nothing else, valid or not. */
export function looksLikeAmount(text: string): boolean {
  return parseStake(withoutPointsUnit(text).replace(/\s*(pol|matic)\s*$/i, '')).kind !== 'not-a-number'
}
