import { decodeFunctionResult, getAbiItem, parseEventLogs, toEventSelector } from 'viem'
import type { Result } from '../domain/bet.js'
import { chunk } from '../domain/chunk.js'
import type { Selection } from '../domain/slip.js'
import { CORE, coreAbi } from './contracts.js'
import { type BlockRange, scanLogs } from './logs.js'
import { type Answer, decodeWord, multicall } from './multicall.js'
import type { Rpc } from './rpc.js'

const SELECTIONS_PER_CALL = 200

/** The core's numbers for a condition's state. */
const RESOLVED = 1
const CANCELED = 2

const selectionKey = ({ conditionId, outcomeId }: Selection): string => `${conditionId}:${outcomeId}`

/** Reads how these selections stand in the last final block, and returns a function that looks one up. */
export async function readLegResults(
  rpc: Rpc,
  selections: readonly Selection[],
): Promise<(selection: Selection) => Result> {
  const distinct = [...new Map(selections.map((selection) => [selectionKey(selection), selection])).values()]
  const results = new Map<string, Result>()
  for (const batch of chunk(distinct, SELECTIONS_PER_CALL)) {
    const reads = batch.flatMap(({ conditionId, outcomeId }) => [
      { address: CORE, abi: coreAbi, functionName: 'conditions', args: [BigInt(conditionId)] },
      {
        address: CORE,
        abi: coreAbi,
        functionName: 'isOutcomeWinning',
        args: [BigInt(conditionId), BigInt(outcomeId)],
      },
    ])
    const answers = await multicall(rpc, reads, 'finalized')
    for (const [index, selection] of batch.entries())
      results.set(selectionKey(selection), legResult(answers[index * 2], answers[index * 2 + 1]))
  }
  return (selection) => results.get(selectionKey(selection)) ?? 'open'
}

function legResult(condition: Answer | undefined, winning: Answer | undefined): Result {
  if (!condition?.success || !winning?.success) return 'open'
  const [, , , , state] = decodeFunctionResult({
    abi: coreAbi,
    functionName: 'conditions',
    data: condition.returnData,
  })
  if (state === CANCELED) return 'void'
  if (state !== RESOLVED) return 'open'
  return decodeWord(winning) === 1n ? 'won' : 'lost'
}

/** The conditions that were settled in these blocks, and the bets that were rejected. */
export async function findSettlements(
  rpc: Rpc,
  range: BlockRange,
): Promise<{ conditionIds: string[]; betIds: string[] }> {
  const names = ['ConditionResolved', 'BetRejected'] as const
  const topics = [names.map((name) => toEventSelector(getAbiItem({ abi: coreAbi, name })))]
  const found = { conditionIds: [] as string[], betIds: [] as string[] }
  for await (const logs of scanLogs(rpc, { address: CORE, topics, ...range })) {
    for (const event of parseEventLogs({ abi: coreAbi, logs })) {
      if (event.eventName === 'ConditionResolved') found.conditionIds.push(String(event.args.conditionId))
      if (event.eventName === 'BetRejected') found.betIds.push(String(event.args.tokenId))
    }
  }
  return found
}
