import { type Address, encodeEventTopics, type Hex, parseEventLogs } from 'viem'
import { AZURO_BET, azuroBetAbi, CASHOUT, CORE, cashoutAbi, MULTICALL, multicallAbi } from './contracts.js'
import { type BlockRange, scanLogs } from './logs.js'
import { type BlockTag, decodeWord, multicall } from './multicall.js'
import type { Rpc } from './rpc.js'

export interface BetToken {
  block: bigint
  /** Unix seconds. */
  time: bigint
  /** Whether `owner` holds it. Undefined while the block is too early to have it. */
  held: boolean | undefined
  /** The cash-out contract may take the owner's bets. */
  approved: boolean
}

export async function readBetToken(
  rpc: Rpc,
  owner: Address,
  betId: string,
  tag: BlockTag = 'latest',
): Promise<BetToken> {
  const [block, time, holder, approved] = await multicall(
    rpc,
    [
      { address: MULTICALL, abi: multicallAbi, functionName: 'getBlockNumber' },
      { address: MULTICALL, abi: multicallAbi, functionName: 'getCurrentBlockTimestamp' },
      { address: AZURO_BET, abi: azuroBetAbi, functionName: 'ownerOf', args: [BigInt(betId)] },
      { address: AZURO_BET, abi: azuroBetAbi, functionName: 'isApprovedForAll', args: [owner, CASHOUT] },
    ],
    tag,
  )
  const held = holder?.success ? decodeWord(holder) === BigInt(owner) : undefined
  return { block: decodeWord(block), time: decodeWord(time), held, approved: decodeWord(approved) === 1n }
}

/** What the cash-out contract paid for a bet within these blocks. */
export async function findSale(
  rpc: Rpc,
  betOwner: Address,
  betId: string,
  range: BlockRange,
): Promise<{ payout: bigint; hash: Hex } | undefined> {
  const topics = encodeEventTopics({ abi: cashoutAbi, args: { bettingContract: CORE, betOwner } })
  for await (const logs of scanLogs(rpc, { address: CASHOUT, topics, ...range })) {
    const sale = parseEventLogs({ abi: cashoutAbi, logs }).find(({ args }) => args.betId === BigInt(betId))
    if (sale) return { payout: sale.args.payout, hash: sale.transactionHash }
  }
  return undefined
}
