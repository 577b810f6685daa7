import { and, asc, eq, type SQL, sql } from 'drizzle-orm'
import type { Address } from 'viem'
import type { Db } from '../../db/database.js'
import { type BetRow, bets } from '../../db/schema/betting.js'
import { wallets } from '../../db/schema/wallets.js'
import type { BetState } from '../../domain/bet.js'
import { notify } from '../../jobs/outbox.js'
import { tellGroups } from '../../players/sharing.js'

declare module '../../domain/notice.js' {
  interface NoticeKinds {
    result: { betId: string; state: BetState; payout: bigint; corrects?: BetState }
  }
}

export interface HeldBet {
  row: BetRow
  owner: Address
}

export type BetResult = Pick<
  BetRow,
  'state' | 'legs' | 'payout' | 'paid' | 'settledAt' | 'resultSource' | 'indexedAtBlock'
>

/** Bets with their wallets' addresses, oldest row first. */
export function findHeldBets(db: Db, where: SQL | undefined, limit?: number): Promise<HeldBet[]> {
  const query = db
    .select({ row: bets, owner: sql<Address>`coalesce(${bets.ownAddress}, ${wallets.address})` })
    .from(bets)
    .innerJoin(wallets, eq(wallets.playerId, bets.playerId))
    .where(where)
    .orderBy(asc(bets.id))
  return limit === undefined ? query : query.limit(limit)
}

/** Stores a result unless the row has changed since it was read, and announces whatever is news in it. */
export function saveResult(db: Db, row: BetRow, result: BetResult): Promise<void> {
  const { state, payout } = result
  const unchanged = and(
    eq(bets.id, row.id),
    eq(bets.state, row.state),
    eq(bets.paid, row.paid),
    eq(bets.indexedAtBlock, row.indexedAtBlock),
  )
  return db.transaction(async (tx) => {
    const saved = await tx.update(bets).set(result).where(unchanged).returning({ id: bets.id })
    if (saved.length === 0 || (state === row.state && payout === row.payout)) return
    const corrects = row.state === 'open' ? {} : { corrects: row.state }
    await notify(tx, row.playerId, { kind: 'result', betId: row.betId, state, payout, ...corrects })
    if (state !== row.state)
      await tellGroups(tx, { playerId: row.playerId, betId: row.betId, state, ...corrects })
  })
}
