import { findPayments, readPayouts } from '../../chain/payouts.js'
import { readFinalBlock } from '../../chain/receipts.js'
import { unlessOutage } from '../../chain/rpc.js'
import { readLegResults } from '../../chain/settlements.js'
import type { BetRow } from '../../db/schema/betting.js'
import { type BetLeg, inferPayout, type Result, resultOfPayout } from '../../domain/bet.js'
import type { BettingDeps } from '../deps.js'
import { type HeldBet, type NewResult, saveResults } from './save-result.js'

interface FinishedBet extends HeldBet {
  betId: string
  /** The pool has paid it out. A lost combo can be redeemed too, for nothing. */
  redeemed: boolean
  /** Undefined for a bet that somebody else has claimed. */
  amount: bigint | undefined
}

/**
 * Settles those of these bets that the last final block has a result for, asking nothing of Azuro's servers. It
 * takes one multicall for each 100 bets, and one more for the legs of those that are over. `receipts` has the
 * amounts of a claim that is not yet recorded. A bet whose token has left the wallet is not touched.
 */
export async function settleFromChain(
  deps: BettingDeps,
  held: readonly HeldBet[],
  receipts: ReadonlyMap<string, bigint> = new Map(),
): Promise<void> {
  const { rpc, now } = deps
  const asked = held.map((bet) => ({ ...bet, betId: bet.row.betId }))
  const payouts = await readPayouts(rpc, asked, 'finalized')
  const over = asked.flatMap((bet): FinishedBet[] => {
    const payout = payouts.get(bet.betId)
    const claimed = bet.row.paid && bet.row.claimId !== null ? bet.row.payout : receipts.get(bet.betId)
    if (claimed !== undefined) return [{ ...bet, redeemed: true, amount: claimed }]
    if (payout?.kind === 'due') return [{ ...bet, redeemed: false, amount: payout.amount }]
    return payout?.kind === 'paid' && payout.held ? [{ ...bet, redeemed: true, amount: undefined }] : []
  })
  if (over.length === 0) return

  const block = await readFinalBlock(rpc)
  const lookUpResult = await readLegResults(
    rpc,
    over.flatMap(({ row }) => row.legs),
  )
  const buildResult = ({ row, redeemed }: FinishedBet, amount: bigint | undefined): NewResult => {
    const legs = row.legs.map((leg) => ({ ...leg, result: lookUpResult(leg) }))
    const payout = amount ?? (row.resultSource === 'chain' ? row.payout : inferPayout({ ...row, legs }))
    const state = resultOfPayout(row.stake, payout)
    const result: NewResult['result'] = {
      state,
      legs: legs.map((leg) => ({ ...leg, result: legResultIn(state, leg, row) })),
      payout,
      // The protocol redeems lost combos by itself, which pays nobody.
      paid: redeemed && payout > 0n,
      settledAt: row.settledAt ?? new Date(now()),
      resultSource: amount === undefined ? 'inferred' : 'chain',
      indexedAtBlock: Math.max(row.indexedAtBlock, Number(block)),
    }
    return { row, result }
  }

  // Those that need the logs come last, and are left for a later pass while logs cannot be read.
  await saveResults(
    deps,
    over.flatMap((bet) => (bet.amount === undefined ? [] : buildResult(bet, bet.amount))),
  )
  const paidElsewhere = over.filter((bet) => bet.amount === undefined)
  const payments = await findPayments(rpc, paidElsewhere, block).catch(unlessOutage)
  if (!payments) return
  await saveResults(
    deps,
    paidElsewhere.map((bet) => buildResult(bet, payments.get(bet.betId))),
  )
}

/** Azuro can void one bet's leg whatever its condition says, which shows only in the payout. */
function legResultIn(state: Result, leg: BetLeg, row: BetRow): Result {
  if (state === 'void' || row.legs.length === 1) return state
  return state === 'won' && leg.result === 'lost' ? 'void' : leg.result
}
