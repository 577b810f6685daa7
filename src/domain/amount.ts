import { formatUnits, parseUnits } from 'viem'
import { asciiDigits } from './text.js'

const USDT_DECIMALS = 6

/** Longer than any amount that a wallet could hold, written with separators and a unit. */
const MAX_LENGTH = 40

const OTHER_CURRENCY = /^[€£] ?| ?([€£]|eur|euros?|gbp|pounds?|quid|libras?|pesos?)$/

export type AmountProblem =
  | {
      kind:
        | 'not-a-number'
        | 'negative'
        | 'zero'
        | 'exponent'
        | 'too-precise'
        | 'malformed'
        | 'over-everything'
    }
  /** Euros or pounds. `value` is the same number of USDT. */
  | { kind: 'other-currency'; value: bigint }
  | { kind: 'ambiguous'; small: bigint; large: bigint }

/** A stake in base units, or all that can be staked. */
export type Stake = bigint | 'max'

export type TypedAmount = { kind: 'amount'; value: Stake } | AmountProblem

/** Reads a USDT amount as people type it. It never guesses between two readings. */
export function parseAmount(input: string): TypedAmount {
  // Normalising would turn 10² into 102.
  if (/\p{No}/u.test(input)) return { kind: 'not-a-number' }
  const text = normalise(input)
  if (/^(max|máx|máximo|maximo|all|all[ -]?in|everything|todo)$/.test(text))
    return { kind: 'amount', value: 'max' }
  const number = text.replace(OTHER_CURRENCY, '')
  const typed = /\d ?k$/.test(number)
    ? inThousands(parseNumber(number.replace(/ ?k$/, '')))
    : parseNumber(number)
  return number !== text && typed.kind === 'amount' && typed.value !== 'max'
    ? { kind: 'other-currency', value: typed.value }
    : typed
}

function inThousands(typed: TypedAmount): TypedAmount {
  if (typed.kind === 'ambiguous') return { ...typed, small: typed.small * 1000n, large: typed.large * 1000n }
  return typed.kind === 'amount' && typed.value !== 'max' ? { ...typed, value: typed.value * 1000n } : typed
}

function parseNumber(text: string): TypedAmount {
  if (!/^[-+]? ?[\d.,][\d.,' ]*(e[-+]?\d+)?$/.test(text) || !/\d/.test(text)) return { kind: 'not-a-number' }
  if (text.startsWith('-')) return { kind: 'negative' }
  if (text.includes('e')) return { kind: 'exponent' }
  if (text.length > MAX_LENGTH) return { kind: 'malformed' }

  const number = text.replace(/^\+ ?/, '')
  const either = /^([1-9]\d{0,2})[.,](\d{3})$/.exec(number)
  if (either) {
    return {
      kind: 'ambiguous',
      small: usdt(`${either[1]}.${either[2]}`),
      large: usdt(`${either[1]}${either[2]}`),
    }
  }
  const parts = split(number)
  if (!parts) return { kind: 'malformed' }
  const fraction = parts.fraction.replace(/0+$/, '')
  if (fraction.length > USDT_DECIMALS) return { kind: 'too-precise' }
  const value = usdt(`${parts.whole || '0'}.${fraction || '0'}`)
  return value === 0n ? { kind: 'zero' } : { kind: 'amount', value }
}

function normalise(input: string): string {
  return asciiDigits(input)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/[٫。]/g, '.')
    .replace(/،/g, ',')
    .replace(/[٬’]/g, "'")
    .replace(/[−–—]/g, '-')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^(-?) ?(usdt|usd|us\$|\$|₮) ?/, '$1')
    .replace(/ ?(usdt|usd|dollars?|bucks|d[oó]lar(es)?|\$|₮)$/, '')
}

function split(number: string): { whole: string; fraction: string } | undefined {
  const plain = /^(\d*)(?:[.,](\d*))?$/.exec(number)
  if (plain) return { whole: plain[1] ?? '', fraction: plain[2] ?? '' }
  // Groups of three under one separator, then perhaps a fraction behind another.
  const grouped = /^([1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(number)
  return grouped?.[1] ? { whole: grouped[1].replace(/\D/g, ''), fraction: grouped[3] ?? '' } : undefined
}

/** Base units of a plain decimal string. */
export function usdt(decimal: string): bigint {
  return parseUnits(decimal, USDT_DECIMALS)
}

/** Exact, with at least two decimals. */
export function formatUsdt(amount: bigint): string {
  return padDecimals(formatUnits(amount, USDT_DECIMALS))
}

/** Four decimals. Round a cost up and a balance down, so that neither looks better than it is. */
export function formatPol(wei: bigint, round: 'up' | 'down'): string {
  const step = 10n ** 14n
  return padDecimals(formatUnits((round === 'up' ? wei + step - 1n : wei) / step, 4))
}

/** Typed amounts have six decimals, as USDT does. POL has eighteen. */
export const WEI_PER_UNIT = 10n ** 12n

/** Rounds wei down to six decimals, so that the amount could be typed. */
export const toWholeUnits = (wei: bigint): bigint => wei - (wei % WEI_PER_UNIT)

export function padDecimals(decimal: string): string {
  const [whole, fraction = ''] = decimal.split('.')
  return `${whole}.${fraction.padEnd(2, '0')}`
}

export function sum(amounts: readonly bigint[]): bigint {
  return amounts.reduce((total, amount) => total + amount, 0n)
}

export function min(first: bigint, ...rest: readonly bigint[]): bigint {
  return rest.reduce((least, value) => (value < least ? value : least), first)
}

export function max(first: bigint, ...rest: readonly bigint[]): bigint {
  return rest.reduce((most, value) => (value > most ? value : most), first)
}
