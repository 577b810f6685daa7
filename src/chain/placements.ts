import { type Address, encodeEventTopics, type Hex, isAddressEqual, type Log, parseEventLogs } from 'viem'
import { CORE, coreAbi } from './contracts.js'
import { type BlockRange, scanLogs } from './logs.js'
import type { Rpc } from './rpc.js'

/** A bet as the core announced it. */
export interface Placement {
  betId: string
  amount: bigint
  legs: { conditionId: string; outcomeId: string; odds: bigint }[]
  hash: Hex
  block: bigint
}

/** One transaction carries many players' orders, so a log must match both the bettor and the nonce. */
export function placementIn(logs: Log[], bettor: Address, nonce: bigint): Placement | undefined {
  const log = parseEventLogs({ abi: coreAbi, eventName: 'NewLiveBet', logs, args: { bettor } }).find(
    ({ address, args, removed }) => !removed && isAddressEqual(address, CORE) && args.nonce === nonce,
  )
  if (!log) return undefined
  return {
    betId: String(log.args.tokenId),
    amount: log.args.amount,
    legs: log.args.betDatas.map(({ conditionId, outcomeId, odds }) => ({
      conditionId: String(conditionId),
      outcomeId: String(outcomeId),
      odds,
    })),
    hash: log.transactionHash,
    block: log.blockNumber,
  }
}

export async function findPlacement(
  rpc: Rpc,
  bettor: Address,
  nonce: bigint,
  range: BlockRange,
): Promise<Placement | undefined> {
  const topics = encodeEventTopics({ abi: coreAbi, eventName: 'NewLiveBet', args: { bettor } })
  for await (const logs of scanLogs(rpc, { address: CORE, topics, ...range })) {
    const placement = placementIn(logs, bettor, nonce)
    if (placement) return placement
  }
  return undefined
}
