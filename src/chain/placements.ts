import { type Address, encodeEventTopics, type Hex, isAddressEqual, type Log, parseEventLogs } from 'viem'
import { CORE, coreAbi } from './contracts.js'
import { type BlockRange, scanLogs } from './logs.js'
import type { Rpc } from './rpc.js'

/** A bet as the core announced it. */
export interface Placement {
  betId: string
  bettor: Address
  nonce: bigint
  amount: bigint
  legs: { gameId: string; conditionId: string; outcomeId: string; odds: bigint }[]
  hash: Hex
  block: bigint
}

function placementsIn(logs: Log[]): Placement[] {
  return parseEventLogs({ abi: coreAbi, eventName: 'NewLiveBet', logs })
    .filter(({ address, removed }) => !removed && isAddressEqual(address, CORE))
    .map(({ args, transactionHash, blockNumber }) => ({
      betId: String(args.tokenId),
      bettor: args.bettor,
      nonce: args.nonce,
      amount: args.amount,
      legs: args.betDatas.map(({ gameId, conditionId, outcomeId, odds }) => ({
        gameId: String(gameId),
        conditionId: String(conditionId),
        outcomeId: String(outcomeId),
        odds,
      })),
      hash: transactionHash,
      block: blockNumber,
    }))
}

/** One transaction carries many players' orders, so a log must match both the bettor and the nonce. */
export function placementIn(logs: Log[], bettor: Address, nonce: bigint): Placement | undefined {
  return placementsIn(logs).find(
    (placement) => isAddressEqual(placement.bettor, bettor) && placement.nonce === nonce,
  )
}

/** Every bet that these wallets placed in these blocks. */
export async function* scanPlacements(
  rpc: Rpc,
  bettor: Address[],
  range: BlockRange,
): AsyncGenerator<Placement> {
  const topics = encodeEventTopics({ abi: coreAbi, eventName: 'NewLiveBet', args: { bettor } })
  for await (const logs of scanLogs(rpc, { address: CORE, topics, ...range })) yield* placementsIn(logs)
}

export async function findPlacement(
  rpc: Rpc,
  bettor: Address,
  nonce: bigint,
  range: BlockRange,
): Promise<Placement | undefined> {
  for await (const placement of scanPlacements(rpc, [bettor], range))
    if (placement.nonce === nonce) return placement
  return undefined
}
