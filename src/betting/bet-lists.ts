import { and, asc, desc, eq, gte, inArray, isNull, not, type SQL, sql } from 'drizzle-orm'
import { readPayouts } from '../chain/payouts.js'
import { type Db, only } from '../db/database.js'
import { type BetRow, bets } from '../db/schema/betting.js'
import type { BetCounts, BetTab } from '../domain/bet.js'
import type { QuotedBet } from '../domain/order.js'
import type { SettledBet } from '../domain/record.js'
import type { Selection } from '../domain/slip.js'
import type { Owner } from '../players/wallet-lock.js'
import type { WalletDeps } from '../wallet/deps.js'
import { liveOrders } from '../wallet/funds.js'

export const claimable = sql`(${bets.state} in ('won', 'void') and not ${bets.paid})`

const TABS: Record<BetTab, SQL> = {
  open: eq(bets.state, 'open'),
  claimable,
  settled: sql`${bets.state} <> 'open'`,
}

export async function countBets(db: Db, playerId: number): Promise<BetCounts> {
  const count = (tab: BetTab) => sql`count(*) filter (where ${TABS[tab]})`.mapWith(Number)
  const toClaim = sql`coalesce(sum(${bets.payout}) filter (where ${claimable}), 0)`.mapWith(BigInt)
  const counts = { open: count('open'), claimable: count('claimable'), settled: count('settled'), toClaim }
  return only(await db.select(counts).from(bets).where(eq(bets.playerId, playerId)))
}

/** Newest first. */
export function listBets(
  db: Db,
  playerId: number,
  tab: BetTab,
  range: { offset: number; limit: number },
): Promise<BetRow[]> {
  return db
    .select()
    .from(bets)
    .where(and(eq(bets.playerId, playerId), TABS[tab]))
    .orderBy(desc(bets.placedAt), desc(bets.id))
    .offset(range.offset)
    .limit(range.limit)
}

/** Whether any of these has the very picks of a bet that is open or on its way. */
export async function repeatsOpenBet(
  db: Db,
  playerId: number,
  quoted: readonly QuotedBet[],
): Promise<boolean> {
  const [open, live] = await Promise.all([
    db
      .select({ legs: bets.legs })
      .from(bets)
      .where(and(eq(bets.playerId, playerId), TABS.open)),
    liveOrders(db, playerId),
  ])
  const picksKey = ({ legs }: { legs: readonly Selection[] }): string =>
    legs
      .map((leg) => `${leg.conditionId}:${leg.outcomeId}`)
      .sort()
      .join()
  const held = new Set([...open, ...live.map((row) => row.bet)].map(picksKey))
  return quoted.some((bet) => held.has(picksKey(bet)))
}

export function findBets(db: Db, playerId: number, betIds: readonly string[]): Promise<BetRow[]> {
  return db.select().from(bets).where(betsWithIds(playerId, betIds))
}

export function betsWithIds(playerId: number, betIds: readonly string[]): SQL | undefined {
  return and(eq(bets.playerId, playerId), inArray(bets.betId, [...betIds]))
}

/** In the order in which they were settled. */
export function settledSince(db: Db, playerId: number, since: Date): Promise<SettledBet[]> {
  return db
    .select({ state: bets.state, stake: bets.stake, fee: bets.fee, payout: bets.payout })
    .from(bets)
    .where(and(eq(bets.playerId, playerId), TABS.settled, gte(bets.settledAt, since)))
    .orderBy(asc(bets.settledAt), asc(bets.id))
}

/** Oldest first. */
export function allBets(db: Db, playerId: number): Promise<BetRow[]> {
  return db.select().from(bets).where(eq(bets.playerId, playerId)).orderBy(asc(bets.placedAt), asc(bets.id))
}

/**
 * Whether the wallet holds a bet that is open or has a payout to claim. The chain decides: a bet that is recorded as
 * lost may be due after all, and one whose token was moved away is no longer the wallet's.
 */
export async function hasUnfinishedBets({ db, rpc }: WalletDeps, owner: Owner): Promise<boolean> {
  const ofWallet = owner.own ? eq(bets.ownAddress, owner.address) : isNull(bets.ownAddress)
  const unpaid = await db
    .select({ betId: bets.betId, state: bets.state })
    .from(bets)
    .where(and(eq(bets.playerId, owner.id), ofWallet, not(bets.paid)))
  const payouts = await readPayouts(
    rpc,
    unpaid.map(({ betId }) => ({ betId, owner: owner.address })),
  )
  return unpaid.some(({ betId, state }) => {
    const payout = payouts.get(betId)
    return payout?.kind === 'due'
      ? payout.amount > 0n
      : payout?.kind === 'unsettled' && !payout.moved && state !== 'lost'
  })
}
