import type { TypedAddress } from '../address.js'
import { parseAmount } from '../amount.js'
import type { Token } from '../transaction.js'

const COIN = /^(pol|matic)$/i
const DOLLARS = /usd|\$|₮|dollar|d[oó]lar/i
const PREPOSITION = /^(on|via|over|en|por)$/i
const SPARE_WORD = /^(pol|matic|polygon|usdt|to|a|on|via|over|en|por|network|red)$/i

export interface TypedWithdrawal {
  /** Undefined if the words name only the network. */
  token: Token | undefined
  amount: string | undefined
  address: string
}

/** People call the network Matic or POL, so those mean the coin only where no dollars are named and no "on" comes first. */
function readToken(words: readonly string[]): Token | undefined {
  const coin = words.findIndex((word) => COIN.test(word))
  if (coin === -1 || words.some((word) => word.length < 30 && !word.includes('.eth') && DOLLARS.test(word)))
    return 'usdt'
  return PREPOSITION.test(words[coin - 1] ?? '') || /^(network|red)$/i.test(words[coin + 1] ?? '')
    ? undefined
    : 'pol'
}

/** An amount, perhaps a token, and an address, in either order. Spaces inside the amount or the address are fine. */
export function splitWithdrawal(text: string, readAddress: (text: string) => TypedAddress): TypedWithdrawal {
  const all = text
    .trim()
    .replace(/(\d)(pol|matic)\b/i, '$1 $2')
    .replace(/\((pol|matic|polygon)\)/i, ' $1')
    .split(/\s+/)
  const words = all.filter((word) => !SPARE_WORD.test(word))
  const readings = words.flatMap((_, at) => [
    { amount: words.slice(0, at), address: words.slice(at) },
    { amount: words.slice(at + 1), address: words.slice(0, at + 1) },
  ])
  const isAmount = (parts: string[]): boolean => parseAmount(parts.join(' ')).kind !== 'not-a-number'
  const isAddress = (parts: string[]): boolean => readAddress(parts.join(' ')).kind !== 'not-an-address'
  const reading = readings.find(({ amount, address }) => isAmount(amount) && isAddress(address)) ??
    (isAmount(words) ? { amount: words, address: [] } : undefined) ??
    (isAddress(words) || words.length < 2 ? { amount: [], address: words } : undefined) ??
    readings.findLast(({ amount }) => isAmount(amount)) ?? {
      amount: words.slice(0, 1),
      address: words.slice(1),
    }
  return {
    token: readToken(all),
    amount: reading.amount.join(' ') || undefined,
    address: reading.address.join(' '),
  }
}
