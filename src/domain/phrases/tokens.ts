import { fold } from '../search.js'
import { asciiDigits } from '../text.js'

/**
 * In order: a score, a handicap, a goal line written as o2.5, an amount, a word, and any other mark. Hyphens inside names
 * and the punctuation that ends a sentence are passed over.
 */
const TOKEN =
  /\d{1,2}[-:]\d{1,2}(?![\d.,]\d)|[+-]\d+(?:[.,]\d+)?|[ou]\d+[.,]\d+|[$€£]?(?:\d[\d.,']*\d|[.,]?\d+)(?:[%$€£]|(?:k|usdt?|eur)?(?![\p{L}\d]))|[\p{L}\d]+|- (?=\d)|[^\s\-.!¡?¿()'’"“”:;]/gu

/** Emoji that only cheer. Any other, such as a thumb down, may change the meaning and stays an unknown word. */
const CHEERS = /[⚽🏀🎾🏈⚾🏒🔥💪🙏🍀👍🤞💰🤑🚀🎉😀😁😊😎]|\p{Emoji_Modifier}/gu

/** Splits what was typed into lower-case words without accents, numbers with their signs and units, and marks. */
export function tokenize(text: string): string[] {
  // Signs like ² and ½ are left as they are, to be unknown words. Normalising would turn them into digits.
  const plain = text
    .replace(/\P{No}+/gu, (part) => asciiDigits(part).normalize('NFKD'))
    .toLowerCase()
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(CHEERS, ' ')
    .replace(/[−–—]/g, '-')
    .replace(/\bman u\b/g, 'man utd')
    .replace(/\b(over|under)(?=\d)/g, '$1 ')
    .replace(/(?<!\b(?:over|under) *)\((\d+[.,]\d+)\)/g, ' handicap $1')
    .replace(/\b3-way\b/g, '3way')
    .replace(/([$€£]) (?=\d)/g, '$1')
    .replace(/(?<=\p{L})([.,])(?=\d)/gu, '$1 ')
  return (plain.match(TOKEN) ?? []).flatMap((token) => {
    if (/^[ou]\d+[.,]/.test(token)) return [token.startsWith('o') ? 'over' : 'under', token.slice(1)]
    if (token === '&' || token === '+') return 'and'
    return /^[\p{L}\d]+$/u.test(token) ? fold(token) : token.trim()
  })
}

export const hasDigit = (token: string): boolean => /\d/.test(token)
