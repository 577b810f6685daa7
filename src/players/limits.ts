import { and, eq, lte, sql } from 'drizzle-orm'
import { type Db, only } from '../db/database.js'
import { bets, orders } from '../db/schema/betting.js'
import { type Limit, limits } from '../db/schema/safeguards.js'
import { max } from '../domain/amount.js'
import { DAY_MS } from '../domain/durations.js'
import { COOLING_OFF_MS, type LimitKind, WINDOW_DAYS } from '../domain/limit-kinds.js'
import { orderExpiry } from '../domain/order.js'
import { lockWallet } from './wallet-lock.js'

export interface LimitInUse extends Limit {
  /** What may still be staked under it. */
  left: bigint
}

const ofKind = (playerId: number, kind: LimitKind) =>
  and(eq(limits.playerId, playerId), eq(limits.kind, kind))

/** With `forOrder`, that order and the unsigned ones after it are left out, to see whether it still fits. */
export async function limitsInUse(
  db: Db,
  playerId: number,
  now: number,
  forOrder?: number,
): Promise<LimitInUse[]> {
  const found: LimitInUse[] = []
  for (const limit of await db.select().from(limits).where(eq(limits.playerId, playerId))) {
    found.push({ ...limit, left: max(limit.amount - (await loadUsedAmount(db, limit, now, forOrder)), 0n) })
  }
  return found
}

/**
 * Stakes count from when they are confirmed, unless the bet is void. A refused order counts until it lapses, since
 * its signature can still be used. Towards a loss, an open bet counts as lost whatever its age, and wins offset
 * losses but never add to the limit. It is one statement, so that an order that is becoming a bet is seen as exactly
 * one of them.
 */
async function loadUsedAmount(
  db: Db,
  { playerId, kind }: Limit,
  now: number,
  forOrder: number | undefined,
): Promise<bigint> {
  if (kind === 'bet') return 0n
  const [measure, window] = kind.split('-') as ['stake' | 'loss', keyof typeof WINDOW_DAYS]
  const since = new Date(now - WINDOW_DAYS[window] * DAY_MS).toISOString()
  const ofOrder = (path: string) => sql`(${orders.bet} #>> ${sql.raw(`'{order,${path},$bigint}'`)})::numeric`
  const [placed, inFlight] =
    measure === 'stake'
      ? [
          sql`sum(${bets.stake}) filter (where ${bets.placedAt} > ${since} and ${bets.state} <> 'void')`,
          ofOrder('amount'),
        ]
      : [
          sql`sum(${bets.stake} + ${bets.fee} - ${bets.payout}) filter (where ${bets.state} = 'open' or ${bets.settledAt} > ${since})`,
          sql`${ofOrder('amount')} + ${ofOrder('clientData,relayerFeeAmount')}`,
        ]
  const earlier =
    forOrder === undefined
      ? sql`true`
      : sql`(${orders.id} < ${forOrder} or (${orders.id} > ${forOrder} and ${orders.state} <> 'confirmed'))`
  const { used } = only(
    await db.execute<{ used: string }>(sql`select
      (select coalesce(${placed}, 0) from ${bets} where ${bets.playerId} = ${playerId}) +
      (select coalesce(sum(${inFlight}), 0) from ${orders}
        where ${orders.playerId} = ${playerId} and ${orders.state} <> 'placed' and not ${orders.final} and ${earlier}) as used`),
  )
  return max(BigInt(used), 0n)
}

/** When the last of the player's refused orders lapses, and stops counting towards their limits. */
export async function refusedOrdersLapseAt(db: Db, playerId: number): Promise<Date | undefined> {
  const refused = await db
    .select({ bet: orders.bet })
    .from(orders)
    .where(and(eq(orders.playerId, playerId), eq(orders.state, 'not-placed'), eq(orders.final, false)))
  const ends = refused.map(({ bet }) => orderExpiry(bet.order))
  return ends.length > 0 ? new Date(Math.max(...ends)) : undefined
}

/** A first or lower limit holds at once. A higher one, or none, waits and must then be confirmed. */
export function setLimit(
  db: Db,
  playerId: number,
  kind: LimitKind,
  amount: bigint | null,
  now: number,
): Promise<void> {
  return db.transaction(async (tx) => {
    await lockWallet(tx, playerId)
    const [current] = await tx.select().from(limits).where(ofKind(playerId, kind))
    if (amount !== null && (!current || amount <= current.amount)) {
      const set = { amount, raiseAt: null, raiseTo: null }
      await tx
        .insert(limits)
        .values({ playerId, kind, ...set })
        .onConflictDoUpdate({ target: [limits.playerId, limits.kind], set })
    } else if (current && !(current.raiseAt && current.raiseTo === amount)) {
      await tx
        .update(limits)
        .set({ raiseTo: amount, raiseAt: new Date(now + COOLING_OFF_MS) })
        .where(ofKind(playerId, kind))
    }
  })
}

/** Applies a raise that has waited its time. `amount` is the one on the button, and must be the one that waited. */
export async function confirmRaise(
  db: Db,
  playerId: number,
  kind: LimitKind,
  amount: bigint | null,
  now: number,
): Promise<void> {
  const ripe = and(
    ofKind(playerId, kind),
    lte(limits.raiseAt, new Date(now)),
    sql`${limits.raiseTo} is not distinct from ${amount?.toString() ?? null}`,
  )
  await (amount === null
    ? db.delete(limits).where(ripe)
    : db.update(limits).set({ amount, raiseAt: null, raiseTo: null }).where(ripe))
}

export async function cancelRaise(db: Db, playerId: number, kind: LimitKind): Promise<void> {
  await db.update(limits).set({ raiseAt: null, raiseTo: null }).where(ofKind(playerId, kind))
}
