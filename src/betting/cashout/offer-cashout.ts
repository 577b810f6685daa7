import { readBetToken } from '../../chain/bet-token.js'
import type { CashoutOffer } from '../../clients/azuro/cashouts.js'
import { MAX_EXPIRY_MS } from '../../clients/azuro/verify-order.js'
import { type BetRow, type CashoutRow, cashouts } from '../../db/schema/betting.js'
import { usdt } from '../../domain/amount.js'
import { type ListedBet, reducedStake } from '../../domain/bet.js'
import { newCardId } from '../../domain/card-id.js'
import { MAX_ODDS, payoutAt } from '../../domain/odds.js'
import { unlessDown } from '../../domain/service-error.js'
import { contractsInDoubt } from '../../players/pause.js'
import { type WalletHolder, withWallet } from '../../players/players.js'
import { CARD_LIFE_MS } from '../../wallet/card-lifecycle.js'
import { gasFor, type NoGas } from '../../wallet/gas.js'
import { findBets } from '../bet-lists.js'
import type { BettingDeps } from '../deps.js'
import { dropOffers, isSelling } from './cashout-rows.js'

const ATTENTION = 'I agree to cash out this bet on Azuro Protocol'

/** How far the amount that Azuro names may be from the one that its odds give, since it may round. */
const ROUNDING = usdt('0.01')

export type CashoutQuote =
  | { kind: 'offered'; cashout: CashoutRow; bet: BetRow }
  | { kind: 'no-offer' | 'under-way' | 'contract-changed' }
  | { kind: 'mismatch'; field: string }
  | NoGas

/** Whether Azuro says that it would buy this bet back. An outage counts as no. */
export async function canCashOut({ azuro, cashoutApi }: BettingDeps, bet: ListedBet): Promise<boolean> {
  if (bet.state !== 'open' || bet.paid || azuro.verdict() === false) return false
  return (await cashoutApi.isAvailable(bet.legs).catch(unlessDown)) ?? false
}

/** Asks Azuro for an offer, checks it, and stores it as the bet's one open card. It signs nothing. */
export async function offerCashout(
  deps: BettingDeps,
  player: WalletHolder,
  betId: string,
): Promise<CashoutQuote> {
  const { db, now } = deps
  const [bet] = await findBets(db, player.id, [betId])
  if (bet?.state !== 'open' || bet.paid) return { kind: 'no-offer' }
  // A new offer would replace, at Azuro, the one that is being signed.
  if (await isSelling(db, player.id, betId)) return { kind: 'under-way' }
  if (!(await canCashOut(deps, bet))) return { kind: 'no-offer' }
  const owner = withWallet(player, bet.ownAddress)
  const [offer, token] = await Promise.all([
    deps.cashoutApi.offer(owner.address, betId),
    readBetToken(deps.rpc, owner.address, betId),
  ])
  const amount = offer ? leastPayout(bet.stake, offer) : 0n
  if (!offer || !token.held || amount === 0n) return { kind: 'no-offer' }
  const field = faultIn(offer, { owner: owner.address, betId, amount, now: now() })
  if (field) return { kind: 'mismatch', field }
  if (!token.approved && (await contractsInDoubt(db))) return { kind: 'contract-changed' }
  const gas = token.approved ? undefined : await gasFor(deps, owner, { kind: 'approve-cashout' })
  if (gas?.kind === 'no-gas') return gas

  const row = {
    id: newCardId(),
    playerId: player.id,
    owner: owner.address,
    ownAddress: bet.ownAddress,
    betId,
    calculationId: offer.calculationId,
    order: { attention: ATTENTION, betId, minOdds: offer.cashoutOdds, expiresAt: offer.expiredAt },
    amount,
    needsApproval: !token.approved,
    submitBy: new Date(
      Math.min(offer.approveExpiredAt, Number(offer.expiredAt) * 1000, now() + CARD_LIFE_MS),
    ),
    offeredAtBlock: token.block,
  }
  const cashout = await db.transaction(async (tx) => {
    await dropOffers(tx, player.id, betId)
    const [card] = await tx.insert(cashouts).values(row).onConflictDoNothing().returning()
    if (card) await deps.signer.recordCard(tx, 'cashout', card, {})
    return card
  })
  return cashout ? { kind: 'offered', cashout, bet } : { kind: 'under-way' }
}

/** What the signed odds pay on the whole stake, or on 99% of it if Azuro's amount may have been made on that. */
function leastPayout(stake: bigint, { cashoutOdds, cashoutAmount }: CashoutOffer): bigint {
  const [whole, reduced] = [payoutAt(stake, cashoutOdds), payoutAt(reducedStake(stake), cashoutOdds)]
  return cashoutAmount < whole && cashoutAmount <= reduced + ROUNDING ? reduced : whole
}

function faultIn(
  offer: CashoutOffer,
  wanted: { owner: string; betId: string; amount: bigint; now: number },
): string | undefined {
  const life = Number(offer.expiredAt) * 1000 - wanted.now
  const gap = offer.cashoutAmount - wanted.amount
  const checks = {
    owner: offer.owner === wanted.owner,
    betId: offer.betId === wanted.betId,
    cashoutOdds: offer.cashoutOdds <= MAX_ODDS,
    cashoutAmount: gap <= ROUNDING && gap >= -ROUNDING,
    expiredAt: life > 0 && life <= MAX_EXPIRY_MS,
    approveExpiredAt: offer.approveExpiredAt > wanted.now,
  }
  return Object.entries(checks).find(([, holds]) => !holds)?.[0]
}
