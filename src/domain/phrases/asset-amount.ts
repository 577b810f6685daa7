import { parseAmount, type Stake } from '../amount.js'
import { plainForms } from '../text.js'
import { takeTokenNames } from '../tokens.js'
import { looksLikeAmount } from './stake.js'

const DOLLARS = /usd|[$₮]|dollar|d[oó]lar|bucks/i

/** Wide and small forms count too, such as ＄, since `parseAmount` reads them. */
export const namesDollars = (text: string): boolean => DOLLARS.test(plainForms(text))

/**
 * An amount of the asset with this symbol, with six decimals. Undefined if it has two readings or names anything else:
 * "$5" is never 5 ETH.
 */
export function readAssetAmount(text: string, symbol: string): Stake | undefined {
  const rest = plainForms(text).replace(
    new RegExp(`(?<![a-z])${symbol === 'ETH' ? 'eth(er)?' : symbol}(?![a-z])`, 'i'),
    ' ',
  )
  const namesOther = symbol.startsWith('USD') ? /usd[tc]/i : DOLLARS
  const typed = parseAmount(rest)
  return typed.kind === 'amount' && !namesOther.test(rest) ? typed.value : undefined
}

/** Whether the text is an amount of some token or coin, or only such a name. */
export function namesAmountOfToken(text: string): boolean {
  const rest = takeTokenNames(text).rest.replace(/(?<![a-z])(eth|ether|bnb)(?![a-z])/i, ' ')
  return rest !== text && (rest.trim() === '' || looksLikeAmount(rest))
}
