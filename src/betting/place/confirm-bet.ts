import { orders, type QuoteRow } from '../../db/schema/betting.js'
import type { OrderWait } from '../../domain/order.js'
import { enqueue } from '../../jobs/worker.js'
import { lockSlip, realSlip, useUpSlip } from '../../picks/slips.js'
import { lockPlayAccount } from '../../players/play-lock.js'
import { type WalletHolder, withWallet } from '../../players/players.js'
import { checkRestrictions, type Restriction } from '../../players/restrictions.js'
import type { CardTap, Expired, TapOutcome } from '../../wallet/card-lifecycle.js'
import { confirmCard } from '../../wallet/card-lifecycle.js'
import type { BettingDeps } from '../deps.js'
import { BET_CARD } from './bet-card.js'
import { ORDER_WORKER } from './order-rows.js'

/** The player's tap on Confirm bet. It checks their limits, adds an order for each bet and empties the slip. */
export function confirmBet(
  deps: BettingDeps,
  player: WalletHolder,
  tap: CardTap,
): Promise<TapOutcome | Expired<QuoteRow> | Restriction> {
  const { now } = deps
  return confirmCard<QuoteRow, Restriction | TapOutcome>(deps, BET_CARD, player.id, tap, {
    async checkFirst(tx, quote) {
      if ((await lockPlayAccount(tx, player.id))?.active) return { kind: 'outdated' }
      if (quote.slipRevision !== (await lockSlip(tx, realSlip(player.id))).revision)
        return { kind: 'outdated' }
      const stakes = quote.bets.map(({ order }) => ({
        stake: order.amount,
        fee: order.clientData.relayerFeeAmount,
      }))
      return checkRestrictions(tx, player.id, stakes, now())
    },
    async take(tx, quote) {
      const common = {
        quoteId: quote.id,
        playerId: player.id,
        bettor: withWallet(player, quote.ownAddress).address,
        inOwnWallet: quote.ownAddress !== null,
        confirmedAt: new Date(now()),
      }
      const waitingFor: OrderWait | null = quote.ownAddress
        ? 'wallet'
        : quote.approval === null
          ? null
          : 'approval'
      const rows = quote.bets.map((bet) => ({ ...common, nonce: bet.order.nonce, bet, waitingFor }))
      for (const { id } of await tx.insert(orders).values(rows).returning({ id: orders.id }))
        await enqueue(tx, ORDER_WORKER, id)
      await useUpSlip(tx, realSlip(player.id), quote)
      return { change: { state: 'taken' } }
    },
  })
}
