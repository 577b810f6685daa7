import { isDeepStrictEqual } from 'node:util'
import { and, lte } from 'drizzle-orm'
import { type Payout, readPayouts } from '../../chain/payouts.js'
import { unlessOutage } from '../../chain/rpc.js'
import type { IndexedBet } from '../../clients/azuro/bet-rows.js'
import type { IndexPage } from '../../clients/azuro/bets-index.js'
import { isAmong } from '../../db/columns.js'
import { bets } from '../../db/schema/betting.js'
import { type BetLeg, standingOdds } from '../../domain/bet.js'
import { payoutAt } from '../../domain/odds.js'
import { sameSelection } from '../../domain/slip.js'
import type { BettingDeps } from '../deps.js'
import { importBets } from './import-bets.js'
import { findHeldBets, type HeldBet, type NewResult, saveResults } from './save-result.js'
import { settleFromChain } from './settle-from-chain.js'

interface Change extends HeldBet {
  indexed: IndexedBet
  legs: BetLeg[]
  paid: boolean
}

/** Brings our bets in line with a page of the index. Reading the same page again changes and announces nothing. */
export async function settleFromIndex(deps: BettingDeps, page: IndexPage): Promise<void> {
  if (page.bets.length === 0) return
  await importBets(deps, page.bets)
  const byId = new Map(page.bets.map((bet) => [bet.betId, bet]))
  const held = await findHeldBets(
    deps.db,
    and(isAmong(bets.betId, [...byId.keys()]), lte(bets.indexedAtBlock, page.block)),
  )
  const differing = held.flatMap((bet) => findChange(bet, byId.get(bet.row.betId)) ?? [])
  const changes = differing.filter((change) => !disputes(change))

  const paying = changes.filter(({ paid, indexed }) => indexed.payout > 0n && !paid)
  const payouts = await readPayouts(
    deps.rpc,
    paying.map(({ row, owner }) => ({ betId: row.betId, owner })),
  ).catch(unlessOutage)
  await saveResults(
    deps,
    changes.map((change) => buildResult(deps, change, payouts?.get(change.row.betId), page.block)),
  )
  // Nothing about a bet can change once the pool has paid it.
  await settleFromChain(
    deps,
    differing.filter((change) => disputes(change) && !change.row.paid),
  )
}

/** Whether the index contradicts what was read from the chain. The chain is then asked again, and decides. */
function disputes({ row, indexed, paid }: Change): boolean {
  if (row.resultSource === 'inferred') return indexed.state === 'open'
  return (
    row.resultSource === 'chain' &&
    (indexed.state !== row.state || indexed.payout !== row.payout || paid !== row.paid)
  )
}

function findChange({ row, owner }: HeldBet, indexed: IndexedBet | undefined): Change | undefined {
  // After a reorganisation the same number can belong to another bet.
  if (!indexed || !row.legs.every((leg) => indexed.legs.some((other) => sameSelection(leg, other))))
    return undefined
  // Our own cash-out is seen on chain first, and cannot be undone.
  if (row.state === 'cashed-out') return undefined
  const legs = row.legs.map((leg) => ({
    ...leg,
    result: indexed.legs.find((other) => sameSelection(leg, other))?.result ?? leg.result,
  }))
  // Our own claim's receipt is final. Anything else is the index's word, which it may take back.
  // The protocol redeems lost combos by itself, which pays nobody.
  const paid =
    (row.paid && row.claimId !== null) ||
    indexed.state === 'cashed-out' ||
    (indexed.redeemed && indexed.payout > 0n)
  const same =
    indexed.state === row.state &&
    indexed.payout === row.payout &&
    paid === row.paid &&
    isDeepStrictEqual(legs, row.legs)
  return same ? undefined : { row, owner, indexed, legs, paid }
}

/** The pool's own figure comes first. The index has been known to overlook void legs in an unclaimed combo. */
function choosePayout({ row, indexed, legs }: Change, onChain: Payout | undefined): bigint {
  if (indexed.state !== 'won' && indexed.state !== 'void') return indexed.payout
  if (row.paid && row.claimId !== null) return row.payout
  if (onChain?.kind === 'due' && onChain.amount > 0n) return onChain.amount
  if (indexed.state === 'void' || indexed.redeemed) return indexed.payout
  const odds = standingOdds({ ...row, legs })
  if (odds !== row.odds) return payoutAt(row.stake, odds)
  return row.state === 'won' ? row.payout : indexed.payout
}

function buildResult(
  { now }: BettingDeps,
  change: Change,
  onChain: Payout | undefined,
  block: number,
): NewResult {
  const { row, indexed, legs, paid } = change
  const { state } = indexed
  const payout = state === 'open' && row.paid ? row.payout : choosePayout(change, onChain)
  const settledAt = state === 'open' ? null : (indexed.settledAt ?? row.settledAt ?? new Date(now()))
  const resultSource = row.resultSource === 'chain' ? 'chain' : 'index'
  return { row, result: { state, legs, payout, settledAt, paid, resultSource, indexedAtBlock: block } }
}
