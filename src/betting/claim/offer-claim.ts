import { and, asc, eq, ne, not, sql } from 'drizzle-orm'
import { readPayouts } from '../../chain/payouts.js'
import { verifyClaim } from '../../clients/azuro/verify-claim.js'
import { only } from '../../db/database.js'
import { bets, type ClaimRow, claims } from '../../db/schema/betting.js'
import { isClaimable } from '../../domain/bet.js'
import { newCardId } from '../../domain/card-id.js'
import type { WalletHolder } from '../../players/players.js'
import { lockWallet } from '../../players/wallet-lock.js'
import { CARD_LIFE_MS } from '../../wallet/card-lifecycle.js'
import type { GasCheck, NoGas } from '../../wallet/gas.js'
import { betsWithIds } from '../bet-lists.js'
import type { BettingDeps } from '../deps.js'
import { payableBatch } from './claim-batch.js'

/** The most bets that one card can show, together with their calldata. */
const MAX_BETS = 20

const MAX_DRY_RUNS = 200

export type ClaimOffer =
  | {
      kind: 'offered'
      claim: ClaimRow
      gas: Extract<GasCheck, { cost: bigint }>
      alreadyPaid: number
      leftOver: number
      /** Some were left over because the network fee of more could not be paid. */
      cutForGas: boolean
    }
  | { kind: 'nothing' | 'already-paid' | 'not-ready' | 'under-way' | 'fees-too-high' }
  | NoGas

/**
 * Dry-runs each bet and offers one transaction for those that would pay. The pool pays all of a batch or none, so
 * one bet that is paid or unsettled must be left out. Open bets are tried too, so that a claim need not wait for the
 * index, and then the latest losses, since Azuro can void a bet after its result.
 */
export async function offerClaim(
  deps: BettingDeps,
  player: WalletHolder,
  { betIds, sponsoredOnly = false }: { betIds?: readonly string[] | undefined; sponsoredOnly?: boolean },
): Promise<ClaimOffer> {
  const { db, rpc } = deps
  const unpaid = and(eq(bets.playerId, player.id), not(bets.paid), ne(bets.state, 'cashed-out'))
  const rows = await db
    .select()
    .from(bets)
    .where(betIds ? betsWithIds(player.id, betIds) : unpaid)
    .orderBy(
      sql`case when ${bets.state} = 'lost' then ${bets.id} end desc nulls first`,
      sql`${bets.state} = 'open'`,
      asc(bets.id),
    )
    .limit(MAX_DRY_RUNS)
  const free = rows.filter((row) => !row.paid && row.claimId === null)
  const payouts = await readPayouts(
    rpc,
    free.map(({ betId }) => ({ betId, owner: player.address })),
  )
  const paid = free
    .filter((row) => payouts.get(row.betId)?.kind === 'paid' && isClaimable(row))
    .map((row) => row.betId)
  await recordPaidElsewhere(deps, player, paid)

  const due = free.flatMap(({ betId }) => {
    const payout = payouts.get(betId)
    return payout?.kind === 'due' && payout.amount > 0n ? [{ betId, amount: payout.amount }] : []
  })
  if (due.length === 0) {
    if (rows.some((row) => !row.paid && row.claimId !== null)) return { kind: 'under-way' }
    if (free.some((row) => isClaimable(row) && payouts.get(row.betId)?.kind === 'unsettled'))
      return { kind: 'not-ready' }
    return { kind: paid.length > 0 || rows.some((row) => row.paid) ? 'already-paid' : 'nothing' }
  }

  const wanted = due.slice(0, MAX_BETS)
  const { items: batch, gas } = await payableBatch(deps, player, wanted, { sponsoredOnly })
  if (gas.kind === 'would-revert') return { kind: 'not-ready' }
  if (gas.kind === 'no-gas' || gas.kind === 'fees-too-high') return gas
  const { ids, ...origin } = await draftClaim(
    deps,
    batch.map((item) => item.betId),
  )

  const items = ids.flatMap((id) => due.filter((item) => item.betId === id))
  const row = {
    id: newCardId(),
    playerId: player.id,
    items,
    ...origin,
    sponsoredGas: gas.kind === 'sponsored' ? gas.cost : null,
    expiresAt: new Date(deps.now() + CARD_LIFE_MS),
  }
  const claim = await db.transaction(async (tx) => {
    await lockWallet(tx, player.id)
    const card = only(await tx.insert(claims).values(row).returning())
    // Nobody sees the card of an auto-claim, so the wallet's own key may never sign for one.
    await deps.signer.recordCard(tx, 'claim', card, { ownPolShown: !sponsoredOnly })
    return card
  })
  return {
    kind: 'offered',
    claim,
    gas,
    alreadyPaid: paid.length,
    leftOver: due.length - items.length,
    cutForGas: items.length < wanted.length,
  }
}

/** Marks bets that were paid elsewhere, once that is final. */
async function recordPaidElsewhere(
  { db, rpc }: BettingDeps,
  player: WalletHolder,
  betIds: readonly string[],
): Promise<void> {
  const payouts = await readPayouts(
    rpc,
    betIds.map((betId) => ({ betId, owner: player.address })),
    'finalized',
  )
  const paid = betIds.filter((betId) => payouts.get(betId)?.kind === 'paid')
  if (paid.length > 0) await db.update(bets).set({ paid: true }).where(betsWithIds(player.id, paid))
}

/** Asks Pinwin for the claim and checks it. The signed bytes are always encoded locally, whatever Pinwin answers. */
async function draftClaim(
  { settings, pinwin }: BettingDeps,
  ids: string[],
): Promise<{ ids: string[] } & Pick<ClaimRow, 'source' | 'mismatch'>> {
  if (settings.orderSource === 'direct') return { ids, source: 'direct', mismatch: null }
  const reply = await pinwin.claim(ids)
  if (reply.kind !== 'payload') return { ids, source: reply.kind, mismatch: null }
  const verdict = verifyClaim(reply.payload, ids)
  if (verdict.kind === 'mismatch') return { ids, source: 'pinwin-differs', mismatch: verdict.field }
  return { ids: verdict.value, source: 'pinwin', mismatch: null }
}
