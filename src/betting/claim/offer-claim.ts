import { and, asc, eq, ne, not, sql } from 'drizzle-orm'
import type { Address } from 'viem'
import { type OwnedBet, type Payout, readPayouts } from '../../chain/payouts.js'
import { verifyClaim } from '../../clients/azuro/verify-claim.js'
import { type Db, only } from '../../db/database.js'
import { type BetRow, bets, type ClaimRow, claims } from '../../db/schema/betting.js'
import { isClaimable } from '../../domain/bet.js'
import { newCardId } from '../../domain/card-id.js'
import { type WalletHolder, withWallet } from '../../players/players.js'
import { addressIfOwn, lockWallet } from '../../players/wallet-lock.js'
import { CARD_LIFE_MS } from '../../wallet/card-lifecycle.js'
import type { GasCheck, NoGas } from '../../wallet/gas.js'
import { betsWithIds } from '../bet-lists.js'
import type { BettingDeps } from '../deps.js'
import { type BatchOptions, type ClaimItem, payableBatch } from './claim-batch.js'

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
  | (NoGas & { wallet: Address })

/** What has been read for many players at once, so that the chain is not asked again for each. */
export interface CrowdReads {
  /** By player. */
  bets: ReadonlyMap<number, BetRow[]>
  payouts: ReadonlyMap<string, Payout>
  checkGas: BatchOptions['checkGas']
}

/**
 * Dry-runs each bet and offers one transaction for those that would pay. The pool pays all of a batch or none, so
 * one bet that is paid or unsettled must be left out. Open bets are tried too, so that a claim need not wait for the
 * index, and then the latest losses, since Azuro can void a bet after its result.
 */
export async function offerClaim(
  deps: BettingDeps,
  player: WalletHolder,
  {
    betIds,
    sponsoredOnly = false,
    crowd,
  }: { betIds?: readonly string[] | undefined; sponsoredOnly?: boolean; crowd?: CrowdReads | undefined },
): Promise<ClaimOffer> {
  const { db, rpc } = deps
  const rows = crowd?.bets.get(player.id) ?? (await listBetsToTry(db, player, betIds))
  const free = rows.filter(isFree)
  const payouts = crowd?.payouts ?? (await readPayouts(rpc, withOwners(player, free)))
  const paid = free.filter((row) => payouts.get(row.betId)?.kind === 'paid' && isClaimable(row))
  await recordPaidElsewhere(deps, player, paid)

  const due = free.flatMap(({ betId, ownAddress }) => {
    const payout = payouts.get(betId)
    return payout?.kind === 'due' && payout.amount > 0n ? [{ betId, amount: payout.amount, ownAddress }] : []
  })
  if (due.length === 0) {
    if (rows.some((row) => !row.paid && row.claimId !== null)) return { kind: 'under-way' }
    if (free.some((row) => isClaimable(row) && payouts.get(row.betId)?.kind === 'unsettled'))
      return { kind: 'not-ready' }
    return { kind: paid.length > 0 || rows.some((row) => row.paid) ? 'already-paid' : 'nothing' }
  }

  const {
    owner,
    wanted,
    items: batch,
    gas,
  } = await chooseBatch(deps, player, due, { sponsoredOnly, checkGas: crowd?.checkGas })
  if (gas.kind === 'would-revert') return { kind: 'not-ready' }
  if (gas.kind === 'no-gas') return { ...gas, wallet: owner.address }
  if (gas.kind === 'fees-too-high') return gas
  // Nobody sees a crowd's cards, and its batches are encoded here, so Pinwin is not asked to draft each claim.
  const { ids, ...origin } = await draftClaim(
    deps,
    batch.map((item) => item.betId),
    { direct: crowd !== undefined },
  )

  const items = ids.flatMap((id) => batch.filter((item) => item.betId === id))
  const row = {
    id: newCardId(),
    playerId: player.id,
    ownAddress: addressIfOwn(owner),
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

export const isFree = (row: BetRow): boolean => !row.paid && row.claimId === null

export function listBetsToTry(db: Db, player: WalletHolder, betIds?: readonly string[]): Promise<BetRow[]> {
  const unpaid = and(eq(bets.playerId, player.id), not(bets.paid), ne(bets.state, 'cashed-out'))
  return db
    .select()
    .from(bets)
    .where(betIds ? betsWithIds(player.id, betIds) : unpaid)
    .orderBy(
      sql`case when ${bets.state} = 'lost' then ${bets.id} end desc nulls first`,
      sql`${bets.state} = 'open'`,
      asc(bets.id),
    )
    .limit(MAX_DRY_RUNS)
}

export function withOwners(player: WalletHolder, rows: readonly BetRow[]): OwnedBet[] {
  return rows.map(({ betId, ownAddress }) => ({ betId, owner: withWallet(player, ownAddress).address }))
}

interface Batch {
  owner: WalletHolder
  wanted: readonly ClaimItem[]
  items: readonly ClaimItem[]
  gas: GasCheck
}

/** A card claims for one wallet: the first whose network fee can be paid, or else the last that was tried. */
async function chooseBatch(
  deps: BettingDeps,
  player: WalletHolder,
  due: readonly (ClaimItem & Pick<BetRow, 'ownAddress'>)[],
  options: BatchOptions,
): Promise<Batch> {
  // The key of a wallet that has been disconnected may be lost, so its bets must not stand before the others.
  const preferred = [addressIfOwn(player), null, player.ownAddress].map((wallet) =>
    due.find((item) => item.ownAddress === wallet),
  )
  const { ownAddress } = preferred.find(Boolean) ?? only(due.slice(0, 1))
  const owner = withWallet(player, ownAddress)
  const wanted = due
    .filter((item) => item.ownAddress === ownAddress)
    .slice(0, MAX_BETS)
    .map(({ betId, amount }) => ({ betId, amount }))
  const batch = { owner, wanted, ...(await payableBatch(deps, owner, wanted, options)) }
  const others = due.filter((item) => item.ownAddress !== ownAddress)
  return 'cost' in batch.gas || others.length === 0 ? batch : chooseBatch(deps, player, others, options)
}

/** Marks bets that were paid elsewhere, once that is final. */
async function recordPaidElsewhere(
  { db, rpc }: BettingDeps,
  player: WalletHolder,
  rows: readonly BetRow[],
): Promise<void> {
  const payouts = await readPayouts(rpc, withOwners(player, rows), 'finalized')
  const paid = rows.map((row) => row.betId).filter((betId) => payouts.get(betId)?.kind === 'paid')
  if (paid.length > 0) await db.update(bets).set({ paid: true }).where(betsWithIds(player.id, paid))
}

/** Asks Pinwin for the claim and checks it. The signed bytes are always encoded locally, whatever Pinwin answers. */
async function draftClaim(
  { settings, pinwin }: BettingDeps,
  ids: string[],
  { direct }: { direct: boolean },
): Promise<{ ids: string[] } & Pick<ClaimRow, 'source' | 'mismatch'>> {
  if (direct || settings.orderSource === 'direct') return { ids, source: 'direct', mismatch: null }
  const reply = await pinwin.claim(ids)
  if (reply.kind !== 'payload') return { ids, source: reply.kind, mismatch: null }
  const verdict = verifyClaim(reply.payload, ids)
  if (verdict.kind === 'mismatch') return { ids, source: 'pinwin-differs', mismatch: verdict.field }
  return { ids: verdict.value, source: 'pinwin', mismatch: null }
}
