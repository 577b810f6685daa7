import { type AmountProblem, parseAmount } from '../amount.js'
import type { BridgeNetwork, BridgeToken } from '../bridge-assets.js'

/** Where money is sent from: another network, Polygon itself, or the player's Swig wallet on Solana. */
export type DepositSource = BridgeNetwork | 'polygon' | 'swig'

/** As much of a deposit as the player has said. */
export interface DepositDraft {
  source?: DepositSource | undefined
  token?: BridgeToken | undefined
  /** In millionths of the token. */
  amount?: bigint | undefined
  /** Not yet checked, since its format depends on the network. */
  address?: string | undefined
}

export type DepositProblem =
  | { kind: 'unclear' | 'other-token' | 'other-network' | 'no-max' }
  | { kind: 'amount'; problem: AmountProblem }

export interface TypedDeposit {
  draft: DepositDraft
  problem?: DepositProblem
  /** As in "2 sol", the amount may be of the network's coin, so a token that was chosen earlier does not apply. */
  mayBeCoin?: true
}

/** More than an amount, a token, a network and the longest address take. */
const MAX_LENGTH = 300

const words = <Value>(lists: [Value, string][]): Map<string, Value> =>
  new Map(lists.flatMap(([value, list]) => list.split(' ').map((word) => [word, value])))

const SOURCES = words<DepositSource>([
  ['tron', 'tron trc20 trx'],
  ['ton', 'ton'],
  ['solana', 'solana sol spl'],
  ['ethereum', 'ethereum eth erc20 mainnet'],
  ['bsc', 'bsc bnb bep20'],
  ['arbitrum', 'arbitrum arb'],
  ['base', 'base'],
  ['polygon', 'polygon'],
  ['swig', 'swig'],
])

const TOKENS = words<BridgeToken>([
  ['usdt', 'usdt tether usd₮'],
  ['usdc', 'usdc'],
])

/** These name both a network and its coin. Beside another word for a network and with no token, they are the coin. */
const COINS = /^(trx|ton|sol|eth|bnb|arb)$/

const OTHER_TOKENS = /^(btc|wbtc|weth|ether|toncoin|gram|dai|busd|xrp|doge|ltc|pol|matic|usdc\.?e)$/
const OTHER_NETWORKS = /^(bitcoin|optimism|avalanche|avax|near|sui|aptos|stellar|polkadot|opbnb|bep2)$/
const FILLER =
  /^(on|from|via|in|of|my|network|chain|refund|address|to|en|desde|de|por|la|mi|red|reembolso|a)$/

/** Nothing else that belongs in a deposit is this long. */
const ADDRESS = /^[\w+/:=-]{25,}$/

/**
 * Makes one word of each name that has several, and parts an amount from a token or a network that is joined to it. A
 * filler or a bracket leaves a mark, so that "50 to 100" is not read as 50 100.
 */
function splitWords(text: string): string[] {
  return text
    .toLowerCase()
    .replace(/\b(?:bnb|binance)(?: smart)? chain\b/g, 'bsc')
    .replace(/\barbitrum one\b/g, 'arbitrum')
    .replace(/\b(trc|erc|bep)[ -](?=20\b)/g, '$1')
    .replace(/[()]/g, ' | ')
    .replace(/(?<=\d)(?=usd)|(?<=usd[tc])[-_/]|(?<=\p{L}|[cp]20)[,.:](?= |$)/gu, ' ')
    .split(' ')
    .filter((word) => word !== '')
    .map((word) => (FILLER.test(word) ? '|' : word))
}

/** Reads an amount, a token, a network and an address, in any order. It refuses what has two readings. */
export function parseDeposit(input: string): TypedDeposit {
  const refuse = (kind: 'unclear' | 'other-token' | 'other-network') => ({ draft: {}, problem: { kind } })
  if (input.length > MAX_LENGTH) return refuse('unclear')
  const pieces = input.replace(/\p{Cf}/gu, '').split(/\s+/)
  const bare = (piece: string): string => piece.replace(/^["'<(]+|[.,"'>)]+$/g, '')
  const addresses = pieces.map(bare).filter((piece) => ADDRESS.test(piece))
  // An address leaves a mark, so that numbers on either side of it are not read as one.
  const all = splitWords(pieces.map((piece) => (ADDRESS.test(bare(piece)) ? '|' : piece)).join(' '))
  if (all.some((word) => OTHER_TOKENS.test(word))) return refuse('other-token')
  if (all.some((word) => OTHER_NETWORKS.test(word))) return refuse('other-network')

  const sourceWords = all.filter((word) => SOURCES.has(word))
  const sources = new Set(sourceWords.map((word) => SOURCES.get(word)))
  const tokens = new Set(all.flatMap((word) => TOKENS.get(word) ?? []))
  const mayBeCoin = tokens.size === 0 && sourceWords.some((word) => COINS.test(word))
  if (mayBeCoin && sourceWords.length > 1) return refuse('other-token')
  if (sources.has('swig')) sources.delete('solana')
  const [number, ...more] = all
    .map((word) => (SOURCES.has(word) || TOKENS.has(word) ? '|' : word))
    .join(' ')
    .split('|')
    .filter((run) => run.trim() !== '')
  if (sources.size > 1 || tokens.size > 1 || addresses.length > 1 || more.length > 0) return refuse('unclear')

  const draft = { source: [...sources][0], token: [...tokens][0], address: addresses[0] }
  if (number === undefined) return { draft }
  const typed = parseAmount(number)
  if (typed.kind === 'not-a-number') return refuse('unclear')
  if (typed.kind !== 'amount') return { draft, problem: { kind: 'amount', problem: typed } }
  return typed.value === 'max'
    ? { draft, problem: { kind: 'no-max' } }
    : { draft: { ...draft, amount: typed.value }, ...(mayBeCoin && { mayBeCoin }) }
}
