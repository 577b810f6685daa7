import { type Address, getAddress } from 'viem'

const BASE58 = '[1-9A-HJ-NP-Za-km-z]'

/** Other networks' addresses. They are tried in this order, since their shapes overlap. */
const OTHER_NETWORKS: readonly [string, RegExp][] = [
  ['Tron', new RegExp(`^(tron:)?T${BASE58}{33}$`)],
  ['Bitcoin', new RegExp(`^(bitcoin:.*|(bc1|BC1)[0-9a-zA-Z]{11,71}|[13]${BASE58}{25,33})$`)],
  ['Polkadot', new RegExp(`^${BASE58}{46,48}$`)],
  ['Solana', new RegExp(`^(solana:.*|${BASE58}{32,44})$`)],
]

/** Exchanges print the network beside a deposit address, and one for another network may not work on Polygon. */
const NAMED_NETWORK =
  /\b(erc-?20|bep-?20|trc-?20|bsc|bnb|eth|ethereum|arbitrum|optimism|base|avalanche|solana|tron|ton|bitcoin)\b/i

/** Any other word beside an address may name a token, a network or a condition, and so is not passed over. */
const HARMLESS_WORD =
  /^(address|addr|wallet|deposit|my|the|this|is|it|s|here|use|send|to|on|please|thanks|network|polygon|pos|usdt|matic|pol|direcci[oó]n|cartera|mi|la|es|esta|a|en|red|gracias|por|favor)$/i

const MAX_LENGTH = 300

export type AddressProblem =
  | { kind: 'not-an-address' | 'bad-checksum' | 'other-token' }
  | { kind: 'other-network'; network: string }
  | { kind: 'other-chain'; chainId: string }

export type TypedAddress =
  { kind: 'address'; address: Address } | { kind: 'name'; name: string } | AddressProblem

/** Reads an address as wallets give it: bare, as an `ethereum:` link (EIP-681), or as a name to resolve. */
export function parseAddress(input: string, polygon: { chainId: number; token: Address }): TypedAddress {
  const text = input.replace(/[\s\p{Cf}]/gu, '')
  if (text.length > MAX_LENGTH) return { kind: 'not-an-address' }
  const link = /^(?:ethereum|polygon):(?:pay-)?([^@/?]+)(?:@(\d+))?(?:\/([^?]*))?(?:\?(.*))?$/i.exec(text)
  if (!link) {
    return parseAmongWords(input.replace(/\p{Cf}/gu, '').trim())
  }

  const [, target = '', chainId, call, query] = link
  if (chainId && Number(chainId) !== polygon.chainId)
    return { kind: 'other-chain', chainId: chainId.slice(0, 12) }
  if (!call) return parseBare(target)
  // In a token transfer's link the first address is the token, and the recipient is a parameter.
  if (call !== 'transfer' || target.toLowerCase() !== polygon.token.toLowerCase())
    return { kind: 'other-token' }
  return parseBare(new URLSearchParams(query).get('address') ?? '')
}

/** An address may be broken by spaces, or stand in a sentence, as in "Address: 0x…." */
function parseAmongWords(text: string): TypedAddress {
  const pieces = text.split(/\s+/)
  const joined = parseBare(pieces.join(''))
  if (joined.kind === 'name' && pieces.length > 1) return { kind: 'not-an-address' }
  if (joined.kind !== 'not-an-address') return mayHoldAmount(pieces) ? { kind: 'not-an-address' } : joined

  const [before = '', address, after = '', ...more] = text.split(/\b(0x[0-9a-f]{40})\b/i)
  const words = `${before} ${after}`
  const network = NAMED_NETWORK.exec(words)?.[0]
  if (!address || more.length > 0) return joined
  if (network) return { kind: 'other-network', network }
  // A number beside it may be an amount, a chain's id or a piece of the address, and a link may be to anything.
  const isHarmless =
    !/[\d/@?]/.test(words) && (words.match(/\p{L}+/gu) ?? []).every((word) => HARMLESS_WORD.test(word))
  return isHarmless ? parseBare(address) : joined
}

/** Whether a piece at either end may be an amount, which would complete an address that is short of a digit. */
function mayHoldAmount(pieces: readonly string[]): boolean {
  const digits = pieces.map((piece) => piece.replace(/^0x/i, '')).filter(Boolean)
  if (digits.every((piece) => piece.length === digits[0]?.length)) return false
  return [pieces[0], pieces.at(-1)].some((piece = '') => /^\d{1,9}$|^[a-f]{1,2}$/i.test(piece))
}

function parseBare(text: string): TypedAddress {
  const digits = /^(?:0x)?([0-9a-f]{40})$/i.exec(text)?.[1]
  if (digits) {
    const address = getAddress(`0x${digits.toLowerCase()}`)
    const hasChecksum = /[a-f]/.test(digits) && /[A-F]/.test(digits)
    if (hasChecksum && address.slice(2) !== digits) return { kind: 'bad-checksum' }
    return { kind: 'address', address }
  }
  const network = OTHER_NETWORKS.find(([, shape]) => shape.test(text))?.[0]
  if (network) return { kind: 'other-network', network }
  return /^[^:/@]+\.[a-z]{2,}$/i.test(text) ? { kind: 'name', name: text } : { kind: 'not-an-address' }
}

/**
 * Scammers make addresses that share their ends with one that the victim knows, since the ends are what people check.
 */
export function resembles(address: Address, known: Address): boolean {
  const [a, b] = [[...address.toLowerCase().slice(2)], [...known.toLowerCase().slice(2)]]
  const head = a.findIndex((digit, index) => digit !== b[index])
  const tail = 39 - a.findLastIndex((digit, index) => digit !== b[index])
  return head !== -1 && head + tail >= 6
}

/** Whether an account with this code is a contract. One that has only delegated its code (EIP-7702) is not. */
export const isContractCode = (code: string): boolean => code !== '0x' && !code.startsWith('0xef0100')
