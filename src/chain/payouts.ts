import { type Address, encodeErrorResult, isAddressEqual, type Log, parseEventLogs } from 'viem'
import { AZURO_BET, azuroBetAbi, CORE, coreAbi, LP, lpAbi } from './contracts.js'
import { type BlockTag, multicall, wordOf } from './multicall.js'
import type { Rpc } from './rpc.js'

const BETS_PER_CALL = 100
const ALREADY_PAID = encodeErrorResult({ abi: coreAbi, errorName: 'AlreadyPaid' })

export type Payout = { kind: 'due'; amount: bigint } | { kind: 'paid' | 'unsettled' | 'not-owned' }

/** What the pool would pay `owner` for each bet now. It pays whoever holds the bet's token, not who asks. */
export async function readPayouts(
  rpc: Rpc,
  bets: readonly { betId: string; owner: Address }[],
  tag: BlockTag = 'latest',
): Promise<Map<string, Payout>> {
  const payouts = new Map<string, Payout>()
  for (let start = 0; start < bets.length; start += BETS_PER_CALL) {
    const batch = bets.slice(start, start + BETS_PER_CALL)
    const reads = batch.flatMap(({ betId }) => [
      { address: LP, abi: lpAbi, functionName: 'viewPayout', args: [CORE, BigInt(betId)] },
      { address: AZURO_BET, abi: azuroBetAbi, functionName: 'ownerOf', args: [BigInt(betId)] },
    ])
    const answers = await multicall(rpc, reads, tag)
    batch.forEach(({ betId, owner }, index) => {
      const [payout, holder] = answers.slice(index * 2)
      if (!payout?.success)
        payouts.set(betId, { kind: payout?.returnData === ALREADY_PAID ? 'paid' : 'unsettled' })
      else if (!holder?.success || wordOf(holder) !== BigInt(owner)) payouts.set(betId, { kind: 'not-owned' })
      else payouts.set(betId, { kind: 'due', amount: wordOf(payout) })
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
