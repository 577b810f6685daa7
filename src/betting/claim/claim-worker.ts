import { and, eq, sql } from 'drizzle-orm'
import { paymentsIn } from '../../chain/payouts.js'
import { readReceipt } from '../../chain/receipts.js'
import { bets, claims } from '../../db/schema/betting.js'
import { sum } from '../../domain/amount.js'
import type { Worker } from '../../jobs/worker.js'
import { wait } from '../../jobs/worker.js'
import { findPlayer } from '../../players/players.js'
import { notifyCard } from '../../wallet/card-lifecycle.js'
import { readTransaction } from '../../wallet/transaction-rows.js'
import { betsWithIds } from '../bet-lists.js'
import type { BettingDeps } from '../deps.js'
import { findHeldBets } from '../results/save-result.js'
import { settleFromChain } from '../results/settle-from-chain.js'
import { CLAIM_CARD } from './claim-card.js'

/** Waits for a claim's transaction to be final, and records the payouts in its receipt. */
export function claimWorker(deps: BettingDeps): Worker {
  const { db, rpc } = deps
  const sending = sql`${claims.state} = 'sending'`
  return {
    name: 'claim',
    queue: 'money',
    table: claims,
    pending: sending,
    async step(id) {
      const [claim] = await db.select().from(claims).where(eq(claims.id, id))
      const transaction = claim && (await readTransaction(db, claim.transactionId))
      if (!claim || (transaction?.state !== 'done' && transaction?.state !== 'failed'))
        return wait(deps.timings.claimPoll)
      const receipt =
        transaction.state === 'done' && transaction.hash ? await readReceipt(rpc, transaction.hash) : null
      if (receipt === undefined) return wait(deps.timings.claimPoll)
      const player = await findPlayer(db, claim.playerId)
      const payments = paymentsIn(receipt?.logs ?? [], player?.address ?? transaction.sender)
      // A claim can pay a bet before its result has been noticed, or after Azuro has changed that result.
      const paid = await findHeldBets(db, betsWithIds(claim.playerId, [...payments.keys()]))
      const surprising = paid.filter(
        ({ row }) => row.state === 'open' || row.payout !== payments.get(row.betId),
      )
      await settleFromChain(deps, surprising, payments)

      await db.transaction(async (tx) => {
        const outcome = receipt
          ? ({ state: 'paid', paid: sum([...payments.values()]) } as const)
          : ({ state: 'failed' } as const)
        const ended = await tx
          .update(claims)
          .set(outcome)
          .where(and(eq(claims.id, id), sending))
          .returning()
        if (ended.length === 0) return
        for (const { betId } of claim.items) {
          const payout = payments.get(betId)
          const change = payout === undefined ? { claimId: null } : { paid: true, payout }
          await tx
            .update(bets)
            .set(change)
            .where(betsWithIds(claim.playerId, [betId]))
        }
        await notifyCard(tx, CLAIM_CARD, claim)
      })
      return 'done'
    },
  }
}
