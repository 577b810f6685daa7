import {
  type Address,
  encodeErrorResult,
  encodeEventTopics,
  isAddressEqual,
  type Log,
  parseEventLogs,
} from 'viem'
import { max } from '../domain/amount.js'
import { chunk } from '../domain/chunk.js'
import { AZURO_BET, azuroBetAbi, CORE, coreAbi, LP, lpAbi } from './contracts.js'
import { scanLogs } from './logs.js'
import { type BlockTag, decodeWord, multicall } from './multicall.js'
import { PrunedHistoryError, type Rpc } from './rpc.js'

const BETS_PER_CALL = 100
const ALREADY_PAID = encodeErrorResult({ abi: coreAbi, errorName: 'AlreadyPaid' })

/** Payments are looked for this many blocks at a time, and about a day back at most. */
const SEARCH = { step: 1_000n, depth: 50_000n }

export type Payout =
  | { kind: 'due'; amount: bigint }
  /** Unless the bet's token is `held` by the owner, the money may have gone to somebody else. */
  | { kind: 'paid'; held: boolean }
  /** `moved` if the bet's token is known to be somebody else's. */
  | { kind: 'unsettled'; moved: boolean }
  | { kind: 'not-owned' }

export interface OwnedBet {
  betId: string
  owner: Address
}

/** What the pool would pay `owner` for each bet now. It pays whoever holds the bet's token, not who asks. */
export async function readPayouts(
  rpc: Rpc,
  bets: readonly OwnedBet[],
  tag: BlockTag = 'latest',
): Promise<Map<string, Payout>> {
  const payouts = new Map<string, Payout>()
  for (const batch of chunk(bets, BETS_PER_CALL)) {
    const reads = batch.flatMap(({ betId }) => [
      { address: LP, abi: lpAbi, functionName: 'viewPayout', args: [CORE, BigInt(betId)] },
      { address: AZURO_BET, abi: azuroBetAbi, functionName: 'ownerOf', args: [BigInt(betId)] },
    ])
    const answers = await multicall(rpc, reads, tag)
    batch.forEach(({ betId, owner }, index) => {
      const [payout, holder] = answers.slice(index * 2)
      const held = holder?.success === true && decodeWord(holder) === BigInt(owner)
      if (!payout?.success)
        payouts.set(
          betId,
          payout?.returnData === ALREADY_PAID
            ? { kind: 'paid', held }
            : { kind: 'unsettled', moved: holder?.success === true && !held },
        )
      else if (!held) payouts.set(betId, { kind: 'not-owned' })
      else payouts.set(betId, { kind: 'due', amount: decodeWord(payout) })
    })
  }
  return payouts
}

/** What a receipt's logs paid to `owner`, by bet. The PayMaster has an event with the same topic. */
export function paymentsIn(logs: Log[], owner: Address): Map<string, bigint> {
  const wins = parseEventLogs({
    abi: lpAbi,
    eventName: 'BettorWin',
    logs,
    args: { core: CORE, bettor: owner },
  })
  return new Map(
    wins
      .filter(({ address }) => isAddressEqual(address, LP))
      .map(({ args }) => [String(args.tokenId), args.amount]),
  )
}

/** What the pool paid for these bets, from its logs up to `newestBlock`. A payment that is too old is left out. */
export async function findPayments(
  rpc: Rpc,
  bets: readonly OwnedBet[],
  newestBlock: bigint,
): Promise<Map<string, bigint>> {
  const found = new Map<string, bigint>()
  const oldestBlock = max(newestBlock - SEARCH.depth, 0n)
  for (let toBlock = newestBlock; toBlock >= oldestBlock; toBlock -= SEARCH.step) {
    const missing = bets.filter(({ betId }) => !found.has(betId))
    if (missing.length === 0) break
    const bettor = [...new Set(missing.map(({ owner }) => owner))]
    const topics = encodeEventTopics({ abi: lpAbi, eventName: 'BettorWin', args: { core: CORE, bettor } })
    const fromBlock = max(toBlock - SEARCH.step + 1n, oldestBlock)
    try {
      for await (const logs of scanLogs(rpc, { address: LP, topics, fromBlock, toBlock }))
        for (const owner of bettor)
          for (const [betId, amount] of paymentsIn(logs, owner)) found.set(betId, amount)
    } catch (error) {
      if (error instanceof PrunedHistoryError) break
      throw error
    }
  }
  return found
}
