import type { Address, Hex } from 'viem'
import { z } from 'zod'
import type { BetState, Result } from '../../domain/bet.js'
import { address, hash, id, odds, title, uint } from '../schemas.js'

export interface IndexedLeg {
  conditionId: string
  outcomeId: string
  gameId: string
  market: string | undefined
  outcome: string | undefined
  odds: bigint
  result: Result
}

export interface IndexedBet {
  /** In lower case. */
  core: string
  betId: string
  nonce: bigint | undefined
  actor: Address
  state: BetState
  amount: bigint
  odds: bigint
  /** Zero until settled. For a cashed-out bet, what the player got. */
  payout: bigint
  redeemed: boolean
  freebet: boolean
  hash: Hex
  placedAt: Date
  settledAt: Date | undefined
  legs: IndexedLeg[]
}

const RESULTS = { Won: 'won', Lost: 'lost', Canceled: 'void' } as const

const time = id.transform((seconds) => new Date(Number(seconds) * 1000)).pipe(z.date())

const selectionRow = z
  .object({
    odds,
    result: z.enum(['Won', 'Lost', 'Canceled']).nullish(),
    outcome: z.object({
      outcomeId: id,
      title,
      condition: z.object({ conditionId: id, title, status: z.string(), gameId: id }),
    }),
  })
  .transform(({ odds, result, outcome: { outcomeId, title, condition } }): IndexedLeg => {
    // The selection's result decides, because a void leg's outcome can still say Won. Older rows mark only the
    // condition.
    const unmarked = condition.status === 'Canceled' ? 'void' : 'open'
    const { conditionId, gameId } = condition
    const names = { market: condition.title, outcome: title }
    return { conditionId, outcomeId, gameId, ...names, odds, result: result ? RESULTS[result] : unmarked }
  })

export const betRow = z
  .object({
    id: z.string(),
    betId: id,
    nonce: uint.nullish(),
    actor: address,
    status: z.enum(['Accepted', 'Resolved', 'Canceled']),
    result: z.enum(['Won', 'Lost']).nullish(),
    rawAmount: uint,
    odds,
    rawPayout: uint.nullish(),
    isRedeemed: z.boolean(),
    isCashedOut: z.boolean(),
    freebetId: z.string().nullish(),
    createdTxHash: hash,
    createdBlockTimestamp: time,
    resolvedBlockTimestamp: time.nullish(),
    cashout: z.object({ rawPayout: uint }).nullish(),
    selections: z.array(selectionRow).min(1),
  })
  .transform((row): IndexedBet => {
    const settled = row.status === 'Resolved' && row.result ? RESULTS[row.result] : 'open'
    // A cashed-out bet goes on to settle as if it had been kept, so that is tested first.
    const state = row.isCashedOut ? 'cashed-out' : row.status === 'Canceled' ? 'void' : settled
    const payouts: Partial<Record<BetState, bigint | null | undefined>> = {
      'cashed-out': row.cashout?.rawPayout,
      won: row.rawPayout,
      void: row.rawPayout ?? row.rawAmount,
    }
    return {
      core: row.id.toLowerCase().split('_')[0] ?? '',
      betId: row.betId,
      nonce: row.nonce ?? undefined,
      actor: row.actor,
      state,
      amount: row.rawAmount,
      odds: row.odds,
      payout: payouts[state] ?? 0n,
      redeemed: row.isRedeemed,
      freebet: Boolean(row.freebetId),
      hash: row.createdTxHash,
      placedAt: row.createdBlockTimestamp,
      settledAt: row.resolvedBlockTimestamp ?? undefined,
      legs: row.selections,
    }
  })
