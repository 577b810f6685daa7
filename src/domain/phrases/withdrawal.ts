import type { TypedAddress } from '../address.js'
import { parseAmount } from '../amount.js'
import { plainForms } from '../text.js'
import { type Token, takeTokenNames } from '../tokens.js'
import { namesDollars } from './asset-amount.js'

const COIN = /^(pol|matic)$/i
const DOLLARS = /^(\S*usdt?|\S*[$₮]\S*|usdt?\S*|dollars?|d[oó]lar(es)?|bucks|tether)$/i
const PLACE = /^(on|via|over|en|por|to|my|mi|de|network|chain|red|wallet|address|cartera|direcci[oó]n)$/i
const SPARE_WORD =
  /^(pol|matic|polygon|usdt|tether|to|a|on|via|over|en|por|la|de|my|mi|network|chain|red|wallet|address|cartera|please|favor)$/i

export interface TypedWithdrawal {
  /** Undefined if the words name only the network. */
  token: Token | undefined
  amount: string | undefined
  address: string
}

/** People call the network Matic or POL, so those mean the coin only where nothing suggests a place or dollars. */
function readToken(words: readonly string[], inBrackets: boolean): Token | undefined {
  const coin = words.findIndex((word) => COIN.test(word))
  if (
    coin === -1 ||
    words.some((word) => word.length < 30 && !word.includes('.eth') && DOLLARS.test(plainForms(word)))
  )
    return 'usdt'
  const [before = '', after = ''] = [words[coin - 1], words[coin + 1]]
  const followsAddress = before.length >= 30 && /matic/i.test(words[coin] ?? '') && after === ''
  return inBrackets ||
    followsAddress ||
    PLACE.test(before) ||
    /^(network|chain|red|wallet|address)$/i.test(after)
    ? undefined
    : 'pol'
}

/** An amount, perhaps a token, and an address, in either order. Spaces inside the amount or the address are fine. */
export function splitWithdrawal(text: string, readAddress: (text: string) => TypedAddress): TypedWithdrawal {
  const { named } = takeTokenNames(text)
  const others = new Set(named.filter((token) => token === 'usdc' || token === 'usdce'))
  if (others.size > 0) {
    const [token] = others
    const isClear = others.size === 1 && !named.includes('usdt')
    const plain = splitWithdrawal(
      text.replace(/(?<![\p{L}.])usdc([ ._-]?e)?(?!\p{L}|\.\p{L})/giu, ' '),
      readAddress,
    )
    return { ...plain, token: isClear ? token : undefined }
  }
  const all = text
    .trim()
    .replace(/(\d)(pol|matic)\b/i, '$1 $2')
    .replace(/\((pol|matic|polygon)\)/i, ' $1')
    .replace(/\b(pol|matic|polygon|usdt|address|wallet)[,:;.](?=\s|$)/gi, '$1')
    .split(/\s+/)
  const words = all.filter((word) => !SPARE_WORD.test(word))
  const readings = words.flatMap((_, at) => [
    { amount: words.slice(0, at), address: words.slice(at) },
    { amount: words.slice(at + 1), address: words.slice(0, at + 1) },
  ])
  // In "10 k 0x…" the k is the amount's, though an address may have words beside it.
  const byAddressLength = readings.toSorted((a, b) => a.address.length - b.address.length)
  const isAmount = (parts: string[]): boolean => parseAmount(parts.join(' ')).kind !== 'not-a-number'
  const isAddress = (parts: string[]): boolean => readAddress(parts.join(' ')).kind !== 'not-an-address'
  const reading = byAddressLength.find(({ amount, address }) => isAmount(amount) && isAddress(address)) ??
    (isAmount(words) ? { amount: words, address: [] } : undefined) ??
    (isAddress(words) || words.length < 2 ? { amount: [], address: words } : undefined) ??
    readings.findLast(({ amount }) => isAmount(amount)) ?? {
      amount: words.slice(0, 1),
      address: words.slice(1),
    }
  return {
    token: readToken(all, /\((pol|matic)\)/i.test(text)),
    amount: reading.amount.join(' ') || undefined,
    address: reading.address.join(' '),
  }
}

/** The answer to "how much of this token?", without the token's name. Undefined if it names another. */
export function amountOfToken(text: string, token: Token): string | undefined {
  const { named, rest } = takeTokenNames(plainForms(text).replace(/polygon/i, ''))
  const inDollars = namesDollars(text)
  // Beside dollars, "matic" is the network.
  const meant = inDollars ? named.filter((each) => each !== 'pol') : named
  return (token === 'pol' && inDollars) || meant.some((each) => each !== token) ? undefined : rest
}
