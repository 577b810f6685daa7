import { and, eq, inArray } from 'drizzle-orm'
import { only } from '../../db/database.js'
import { orders, type QuoteRow, quotes } from '../../db/schema/betting.js'
import { max, min, type Stake, sum } from '../../domain/amount.js'
import { newCardId } from '../../domain/card-id.js'
import { combinedOdds, lowestOdds, MAX_ODDS } from '../../domain/odds.js'
import { orderCost, orderExpiry, type QuotedBet } from '../../domain/order.js'
import { type Selection, type Slip, type SlipLeg, splitIntoBets } from '../../domain/slip.js'
import { type PricedLeg, priceLegs, unpriced } from '../../picks/prices.js'
import { changeSlip, lockSlip, readSlip, realSlip } from '../../picks/slips.js'
import type { WalletHolder } from '../../players/players.js'
import { checkRestrictions, maxAllowedStake, type Restriction } from '../../players/restrictions.js'
import { addressIfOwn, lockWallet } from '../../players/wallet-lock.js'
import { approvalFor } from '../../wallet/allowance.js'
import { CARD_LIFE_MS, dropOpenCards } from '../../wallet/card-lifecycle.js'
import { readFunds, totalOrderCost } from '../../wallet/funds.js'
import { gasFor, type NoGas } from '../../wallet/gas.js'
import { repeatsOpenBet } from '../bet-lists.js'
import type { BettingDeps } from '../deps.js'
import { BET_CARD } from './bet-card.js'
import { draftOrder } from './draft-order.js'

export type QuoteRefusal =
  | Restriction
  | { kind: 'odds-too-high' }
  /** `legs` is empty when Azuro takes each pick alone, but not their combo. */
  | { kind: 'suspended'; legs: SlipLeg[] }
  | { kind: 'below-minimum' | 'above-maximum'; limit: bigint }
  | { kind: 'no-funds'; needed: bigint; available: bigint; reserved: bigint }
  | NoGas
  | { kind: 'fee-too-high'; fee: bigint; cap: bigint }
  | { kind: 'mismatch'; field: string; stake: bigint }

/** The slip must be changed first. Showing it again tells the player why. */
interface SlipFault {
  kind: 'empty-slip' | 'slip-changed' | 'closed'
}

export interface Quoted {
  kind: 'quoted'
  quote: QuoteRow
  /** The legs whose odds are not the ones on the slip. */
  moved: PricedLeg[]
  /** One of its bets has the same picks as a bet that is still open, and Azuro may void such a repeat. */
  repeats: boolean
  /** The player's own wallet lacks this much POL for the approval. They can add it before they sign. */
  missingPol?: bigint | undefined
}

export interface QuoteRequest {
  /** For each bet that the slip makes. */
  stake: Stake
  withoutPinwin?: boolean
  /** One bet on these, in place of the slip, which stays as it is. */
  legs?: SlipLeg[] | undefined
}

/** Turns the slip into verified orders and stores them as the player's one open card. It signs nothing. */
export async function quoteSlip(
  deps: BettingDeps,
  player: WalletHolder,
  request: QuoteRequest,
): Promise<Quoted | QuoteRefusal | SlipFault> {
  const stored = await readSlip(deps.db, realSlip(player.id))
  const slip: Slip = request.legs ? { ...stored, legs: request.legs, mode: 'combo' } : stored
  if (slip.legs.length === 0) return { kind: 'empty-slip' }
  const priced = await priceLegs(deps, slip.legs)
  if (priced.some((leg) => !leg.open)) return { kind: 'closed' }
  const parts = splitIntoBets(priced.map(unpriced), slip.mode).map((legs) => ({
    legs,
    odds: combinedOdds(legs.map((leg) => leg.odds)),
  }))
  if (parts.some(({ odds }) => odds > MAX_ODDS)) return { kind: 'odds-too-high' }

  const stake = await resolveStake(
    deps,
    player,
    parts.map((part) => part.legs),
    request.stake,
  )
  if (typeof stake !== 'bigint') return stake

  const { slippage } = player.preferences
  const restriction = await checkRestrictions(
    deps.db,
    player.id,
    parts.map(() => ({ stake, fee: 0n })),
    deps.now(),
  )
  if (restriction) return restriction
  const bets: QuotedBet[] = []
  // Draft one order at a time: Pinwin may take its nonces from the clock, and once it fails there is no use in asking
  // again.
  for (const [position, { legs, odds }] of parts.entries()) {
    const choice = { selections: toSelections(legs), amount: stake, minOdds: lowestOdds(odds, slippage) }
    const skipPinwin = request.withoutPinwin
      ? 'pinwin-differs'
      : bets.find((bet) => bet.source !== 'pinwin')?.source
    const drafted = await draftOrder(deps, { choice, bettor: player.address, position, skipPinwin })
    if (drafted.kind === 'mismatch') return { ...drafted, stake }
    if (drafted.kind === 'fee-too-high') return drafted
    bets.push({ ...drafted.value, legs, odds })
  }

  const funding = await checkFunding(deps, player, bets, stake)
  if ('kind' in funding) return funding
  const quote = await saveQuote(deps, player, slip, {
    bets,
    approval: funding.approval,
    slippage,
    fromSlip: !request.legs,
  })
  if (!quote) return { kind: 'slip-changed' }
  const moved = priced.filter((leg) => leg.was !== undefined)
  const repeats = await repeatsOpenBet(deps.db, player.id, bets)
  return { kind: 'quoted', quote, moved, repeats, missingPol: funding.missingPol }
}

function toSelections(legs: readonly SlipLeg[]): Selection[] {
  return legs.map(({ conditionId, outcomeId }) => ({ conditionId, outcomeId }))
}

/** The stake as an amount within Azuro's limits for every bet. */
async function resolveStake(
  deps: BettingDeps,
  player: WalletHolder,
  bets: readonly SlipLeg[][],
  stake: Stake,
): Promise<bigint | QuoteRefusal> {
  const limits = await Promise.all(
    bets.map((legs) => deps.orderApi.stakeLimits(toSelections(legs), player.address)),
  )
  const lowest = max(1n, ...limits.map((limit) => limit.min))
  const highest = limits.map((limit) => limit.max).reduce((a, b) => min(a, b))
  if (highest === 0n)
    return {
      kind: 'suspended',
      legs: await suspendedLegs(
        deps,
        player,
        bets.filter((_, index) => limits[index]?.max === 0n),
      ),
    }
  if (stake !== 'max') {
    if (stake < lowest) return { kind: 'below-minimum', limit: lowest }
    return stake > highest ? { kind: 'above-maximum', limit: highest } : stake
  }
  const [{ available, reserved }, fee] = await Promise.all([
    readFunds(deps, player),
    deps.orderApi.relayerFee(),
  ])
  const count = BigInt(bets.length)
  const affordable = available / count - fee
  if (affordable < lowest) return { kind: 'no-funds', needed: (lowest + fee) * count, available, reserved }
  const room = await maxAllowedStake(deps.db, player.id, { count, fee }, deps.now())
  // If the player's limits allow nothing, go on with the smallest stake, so that the refusal can name the limit.
  return max(min(affordable, highest, room ?? highest), lowest)
}

/** Azuro does not say which pick of a combo it will not take, so it is asked about each. */
async function suspendedLegs(
  deps: BettingDeps,
  player: WalletHolder,
  refused: readonly SlipLeg[][],
): Promise<SlipLeg[]> {
  const suspended: SlipLeg[] = []
  for (const legs of refused) {
    for (const leg of legs) {
      if (legs.length > 1 && (await deps.orderApi.stakeLimits(toSelections([leg]), player.address)).max > 0n)
        continue
      suspended.push(leg)
      deps.marketCache.outdate(leg.gameId)
    }
  }
  return suspended
}

async function checkFunding(
  deps: BettingDeps,
  player: WalletHolder,
  bets: readonly QuotedBet[],
  stake: bigint,
): Promise<{ approval: bigint | null; missingPol?: bigint } | QuoteRefusal> {
  const nonces = bets.map((bet) => bet.order.nonce)
  const [funds, reused] = await Promise.all([
    readFunds(deps, player, nonces),
    deps.db.$count(orders, and(eq(orders.playerId, player.id), inArray(orders.nonce, nonces))),
  ])
  // The nonce is the order's id. With a used one, an earlier bet would pass for this one.
  if (
    reused > 0 ||
    new Set(nonces).size < nonces.length ||
    nonces.some((nonce) => funds.usedNonces.has(nonce))
  ) {
    return { kind: 'mismatch', field: 'nonce', stake }
  }
  const { available, reserved } = funds
  const needed = sum(bets.map((bet) => orderCost(bet.order)))
  if (needed > available) return { kind: 'no-funds', needed, available, reserved }
  const toCover = totalOrderCost(funds.inFlight) + needed
  if (funds.allowance >= toCover) return { approval: null }
  const approval = approvalFor(toCover)
  const gas = await gasFor(deps, player, { kind: 'approve', amount: approval })
  if (gas.kind !== 'no-gas') return { approval }
  return player.own ? { approval, missingPol: gas.missing } : gas
}

function saveQuote(
  { db, signer, now }: BettingDeps,
  player: WalletHolder,
  slip: Slip,
  terms: Pick<QuoteRow, 'bets' | 'approval' | 'slippage' | 'fromSlip'>,
): Promise<QuoteRow | undefined> {
  const ordersEnd = terms.bets.map((bet) => orderExpiry(bet.order))
  const expiresAt = new Date(Math.min(now() + CARD_LIFE_MS, ...ordersEnd))
  return db.transaction(async (tx) => {
    // Lock the wallet and then the slip, in the same order as a confirmation does, to avoid a deadlock.
    await lockWallet(tx, player.id)
    // Confirming makes a new revision, so an unchanged revision also means that no bet has taken the funds since.
    if ((await lockSlip(tx, realSlip(player.id))).revision !== slip.revision) return undefined
    if (terms.fromSlip)
      await changeSlip(tx, realSlip(player.id), () => ({ legs: terms.bets.flatMap((bet) => bet.legs) }))
    await dropOpenCards(tx, BET_CARD, player.id)
    const row = {
      id: newCardId(),
      playerId: player.id,
      ownAddress: addressIfOwn(player),
      slipRevision: slip.revision,
      mode: slip.mode,
      expiresAt,
      ...terms,
    }
    const quote = only(await tx.insert(quotes).values(row).returning())
    await signer.recordCard(tx, 'bet', quote, {})
    return quote
  })
}
