import { formatUnits } from 'viem'
import { padDecimals, usdt, WEI_PER_UNIT } from './amount.js'

/** What a wallet on Polygon may hold. `usdce` is USDC.e, the older USDC that was bridged from Ethereum. */
export const TOKENS = ['usdt', 'usdc', 'usdce', 'pol'] as const

export type Token = (typeof TOKENS)[number]

export type Stablecoin = Exclude<Token, 'pol'>

export const STABLECOINS: readonly Stablecoin[] = ['usdt', 'usdc', 'usdce']

/** People deposit these by mistake. They cannot be bet, but can be converted or withdrawn. */
export const OTHER_STABLECOINS = ['usdc', 'usdce'] as const

export const SYMBOLS: Record<Token, string> = { usdt: 'USDT', usdc: 'USDC', usdce: 'USDC.e', pol: 'POL' }

/** Less than this is not announced as a deposit, and earns no sponsored gas. */
export const DUST: Record<Token, bigint> = {
  usdt: usdt('0.1'),
  usdc: usdt('0.1'),
  usdce: usdt('0.1'),
  pol: 10n ** 16n,
}

/** Exact, with its unit. */
export function formatToken(amount: bigint, token: Token): string {
  return `${padDecimals(formatUnits(amount, token === 'pol' ? 18 : 6))} ${SYMBOLS[token]}`
}

/** An amount in base units as it would be typed, with six decimals. */
export const toTyped = (amount: bigint, token: Token): bigint =>
  token === 'pol' ? amount / WEI_PER_UNIT : amount

const TOKEN_WORD = /(?<![\p{L}.])(usdc[ ._-]?e|usdc|usdt|tether|pol|matic)(?![\p{L}]|\.\p{L})/giu

const tokenOfWord = (word: string): Token =>
  /^usdc.*e$/i.test(word)
    ? 'usdce'
    : /^usdc/i.test(word)
      ? 'usdc'
      : /^(usdt|tether)/i.test(word)
        ? 'usdt'
        : 'pol'

/** The tokens that the text names, in order, and the text without them. */
export function takeTokenNames(text: string): { named: Token[]; rest: string } {
  return { named: (text.match(TOKEN_WORD) ?? []).map(tokenOfWord), rest: text.replace(TOKEN_WORD, ' ') }
}
