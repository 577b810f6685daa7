import { parseAddress, type TypedAddress } from '../address.js'
import type { OtherNetwork } from '../networks.js'

const SYMBOL = /(?<![\w.-])(usdc[._-]?e|usdc|usdt)(?![\w-]|\.\w)/gi

/** An exchange's "USDC address: 0x…" may take no other token. Undefined if the text names another than `symbol`. */
export function withoutSymbol(text: string, symbol: string): string | undefined {
  const bare = (name: string): string => name.replace(/[._-]/, '').toUpperCase()
  if (text.match(SYMBOL)?.some((name) => bare(name) !== bare(symbol))) return undefined
  const rest = text.replace(SYMBOL, ' ')
  return symbol === 'ETH' ? rest.replace(/\beth(?=\s+address)/i, ' ') : rest
}

/** Beside an address for another network, that network's name is harmless, and Polygon's is not. */
export function readAddressOn({ chainId, tokens, names }: OtherNetwork, text: string): TypedAddress {
  const typed = parseAddress(text, { chainId, token: tokens.usdt })
  if (typed.kind === 'name') return typed
  if (/\b(polygon|matic|pol|pos)\b/i.test(text)) return { kind: 'other-network', network: 'Polygon' }
  return typed.kind === 'address'
    ? typed
    : parseAddress(text.replace(names, ' '), { chainId, token: tokens.usdt })
}
