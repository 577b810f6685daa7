import {
  type Address,
  encodeEventTopics,
  erc20Abi,
  type Hex,
  isAddressEqual,
  type Log,
  parseAbi,
  parseEventLogs,
} from 'viem'
import { chunk } from '../domain/chunk.js'
import { STABLECOINS, type Token } from '../domain/tokens.js'
import { NATIVE_TOKEN, STABLECOIN_ADDRESSES } from './contracts.js'
import { type BlockRange, type LogFilter, scanLogs } from './logs.js'
import type { Rpc } from './rpc.js'

/** Polygon logs every move of POL, a contract's included, as if it were a token's. */
const nativeAbi = parseAbi([
  'event LogTransfer(address indexed token, address indexed from, address indexed to, uint256 amount, uint256 input1, uint256 input2, uint256 output1, uint256 output2)',
])

/** geth, and so bor, allows one topic this many alternatives. */
const WALLETS_PER_FILTER = 1_000

export interface TokenTransfer {
  token: Token
  from: Address
  to: Address
  amount: bigint
  hash: Hex
  logIndex: number
  block: bigint
}

/** Tokens are told apart by address alone, so a look-alike never counts. */
export function transfersIn(logs: Log[]): TokenTransfer[] {
  const of = (address: Address): Log[] =>
    logs.filter((log) => !log.removed && isAddressEqual(log.address, address))
  const transfer = (
    token: Token,
    log: {
      transactionHash: Hex
      logIndex: number
      blockNumber: bigint
      args: { from: Address; to: Address }
    },
    amount: bigint,
  ) => ({
    token,
    from: log.args.from,
    to: log.args.to,
    amount,
    hash: log.transactionHash,
    logIndex: log.logIndex,
    block: log.blockNumber,
  })
  return [
    ...STABLECOINS.flatMap((token) =>
      parseEventLogs({ abi: erc20Abi, eventName: 'Transfer', logs: of(STABLECOIN_ADDRESSES[token]) }).map(
        (log) => transfer(token, log, log.args.value),
      ),
    ),
    ...parseEventLogs({ abi: nativeAbi, logs: of(NATIVE_TOKEN) }).map((log) =>
      transfer('pol', log, log.args.amount),
    ),
  ]
}

/** A side that is left out matches everybody. */
export interface Parties {
  from?: Address[] | undefined
  to?: Address[] | undefined
}

export function transferFilter(token: Token, args: Parties): Pick<LogFilter, 'address' | 'topics'> {
  return token !== 'pol'
    ? {
        address: STABLECOIN_ADDRESSES[token],
        topics: encodeEventTopics({ abi: erc20Abi, eventName: 'Transfer', args }),
      }
    : { address: NATIVE_TOKEN, topics: encodeEventTopics({ abi: nativeAbi, args }) }
}

/** Transfers of every token to or from these wallets. Each 1,000 wallets take one request for the stablecoins and one for POL. */
export async function* scanTransfers(
  rpc: Rpc,
  side: keyof Parties,
  wallets: readonly Address[],
  range: BlockRange,
): AsyncGenerator<TokenTransfer[]> {
  for (const batch of chunk(wallets, WALLETS_PER_FILTER)) {
    // In lower case, which spares a checksum for each.
    const some = batch.map((wallet) => wallet.toLowerCase() as Address)
    const parties = { [side]: some }
    const stablecoins = { ...transferFilter('usdt', parties), address: Object.values(STABLECOIN_ADDRESSES) }
    for (const filter of [stablecoins, transferFilter('pol', parties)])
      for await (const logs of scanLogs(rpc, { ...filter, ...range })) yield transfersIn(logs)
  }
}
