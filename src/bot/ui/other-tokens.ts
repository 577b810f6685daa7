import { formatToken, OTHER_STABLECOINS, type Token } from '../../domain/tokens.js'
import type { Html } from './html.js'
import type { Translator } from './translator.js'

type Balances = Record<Token, bigint>

/** USDC and USDC.e are named only to a player who has some. */
export function listOtherTokens(held: Balances | undefined): Token[] {
  return OTHER_STABLECOINS.filter((token) => held && held[token] > 0n)
}

/** /convert is only for the wallet that the bot holds. */
export function formatOtherTokens(
  t: Translator,
  held: Balances | undefined,
  { own = false } = {},
): Html | false {
  const amounts = listOtherTokens(held).map((token) => formatToken(held?.[token] ?? 0n, token))
  return (
    amounts.length > 0 &&
    t(own ? 'wallet-other-tokens-own' : 'wallet-other-tokens', { amounts: amounts.join(', ') })
  )
}
