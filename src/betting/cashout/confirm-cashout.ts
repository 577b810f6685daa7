import type { CashoutRow } from '../../db/schema/betting.js'
import { enqueue } from '../../jobs/worker.js'
import { type WalletHolder, withWallet } from '../../players/players.js'
import type { CardTap, Expired, TapOutcome } from '../../wallet/card-lifecycle.js'
import { confirmCard } from '../../wallet/card-lifecycle.js'
import { queueTransaction } from '../../wallet/transaction-rows.js'
import type { BettingDeps } from '../deps.js'
import { CASHOUT_CARD } from './cashout-card.js'
import { CASHOUT_WORKER } from './cashout-rows.js'

/** The player's tap on Confirm cash-out. It queues the approval that the card showed, if there was one. */
export function confirmCashout(
  deps: BettingDeps,
  player: WalletHolder,
  tap: CardTap,
): Promise<TapOutcome | Expired<CashoutRow>> {
  return confirmCard(deps, CASHOUT_CARD, player.id, tap, {
    async take(tx, { id, needsApproval, ownAddress }) {
      const approval = {
        owner: withWallet(player, ownAddress),
        call: { kind: 'approve-cashout' },
        queuedAt: new Date(deps.now()),
        origin: { kind: 'cashout', id },
      } as const
      // The player's own wallet is asked for the approval on the signing page.
      const approvalId = needsApproval && !ownAddress ? await queueTransaction(tx, approval) : null
      await enqueue(tx, CASHOUT_WORKER, id)
      return { change: { state: 'confirmed', final: false, approvalId } }
    },
  })
}
