import { bets, type ClaimRow } from '../../db/schema/betting.js'
import { type WalletHolder, withWallet } from '../../players/players.js'
import type { CardTap, Expired, TapOutcome } from '../../wallet/card-lifecycle.js'
import { confirmCard } from '../../wallet/card-lifecycle.js'
import { grantGas } from '../../wallet/sponsor.js'
import { queueTransaction } from '../../wallet/transaction-rows.js'
import { betsWithIds, findBets } from '../bet-lists.js'
import type { BettingDeps } from '../deps.js'
import { CLAIM_CARD } from './claim-card.js'

/** A sponsor that cannot send at all must not keep a claim waiting for good. */
const SPONSOR_SIGNS_WITHIN_MS = 15 * 60_000

/**
 * The player's tap on Confirm claim. It takes the card's bets and queues the call. The card also counts as expired
 * if one of its bets has been claimed since, or the sponsor will no longer pay.
 */
export function confirmClaim(
  deps: BettingDeps,
  player: WalletHolder,
  tap: CardTap,
): Promise<TapOutcome | Expired<ClaimRow>> {
  return confirmCard(deps, CLAIM_CARD, player.id, tap, {
    async take(tx, { id, items, sponsoredGas, ownAddress }) {
      const betIds = items.map((item) => item.betId)
      if ((await findBets(tx, player.id, betIds)).some((bet) => bet.paid || bet.claimId !== null))
        return 'expired'
      const call = { kind: 'claim' as const, betIds }
      const sponsor = sponsoredGas === null ? undefined : deps.signer.sponsorAddress
      const grant =
        sponsor && sponsoredGas !== null ? await grantGas(deps, tx, player.id, call, sponsoredGas) : undefined
      if (sponsoredGas !== null && !grant) return 'expired'
      const transactionId = await queueTransaction(tx, {
        owner: withWallet(player, ownAddress),
        sponsor,
        ...grant,
        call,
        origin: { kind: 'claim', id },
        ...(sponsor && { signBy: new Date(deps.now() + SPONSOR_SIGNS_WITHIN_MS) }),
        queuedAt: new Date(deps.now()),
      })
      await tx.update(bets).set({ claimId: id }).where(betsWithIds(player.id, betIds))
      return { change: { state: 'sending', transactionId } }
    },
  })
}
