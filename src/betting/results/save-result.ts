import { asc, eq, type SQL, sql } from 'drizzle-orm'
import type { Address } from 'viem'
import { asJson, isAmong } from '../../db/columns.js'
import { type Db, isDatabaseOutage } from '../../db/database.js'
import { type BetRow, bets } from '../../db/schema/betting.js'
import { wallets } from '../../db/schema/wallets.js'
import type { BetState } from '../../domain/bet.js'
import { chunk } from '../../domain/chunk.js'
import { notifyMany } from '../../jobs/outbox.js'
import type { JobDeps } from '../../jobs/worker.js'
import { tellGroups } from '../../players/sharing.js'

declare module '../../domain/notice.js' {
  interface NoticeKinds {
    result: { betId: string; state: BetState; payout: bigint; corrects?: BetState }
  }
}

const RESULTS_PER_TRANSACTION = 100

export interface HeldBet {
  row: BetRow
  owner: Address
}

export interface NewResult {
  /** The bet as it was read, before its result was looked up. */
  row: BetRow
  result: Pick<BetRow, 'state' | 'legs' | 'payout' | 'paid' | 'settledAt' | 'resultSource' | 'indexedAtBlock'>
}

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

/**
 * Stores each result unless its row has changed since it was read, and announces whatever is news in it.
 *
 * Thousands can come at one whistle, so they are stored in batches. A batch skips the rows that somebody else has locked,
 * since waiting for one while it holds others could deadlock with a claim. What the batches leave is stored last.
 */
export async function saveResults({ db, log }: JobDeps, results: readonly NewResult[]): Promise<void> {
  const saveAloneInstead = (error: unknown): Set<number> => {
    if (isDatabaseOutage(error)) throw error
    log.warn({ error }, 'cannot save several results at once, so each is saved alone')
    return new Set()
  }
  const left: NewResult[] = []
  for (const batch of chunk(results, RESULTS_PER_TRANSACTION)) {
    const done = batch.length > 1 ? await saveUnlocked(db, batch).catch(saveAloneInstead) : undefined
    left.push(...batch.filter(({ row }) => !done?.has(row.id)))
  }
  await saveEachAlone(db, left)
}

/** One bet's fault does not stop the others' results. It is thrown once they have all been tried. */
async function saveEachAlone(db: Db, results: readonly NewResult[]): Promise<void> {
  let fault: Error | undefined
  for (const result of results) {
    try {
      await db.transaction((tx) => store(tx, [result]))
    } catch (cause) {
      if (isDatabaseOutage(cause)) throw cause
      fault ??= new Error(`Cannot save the result of bet ${result.row.betId}`, { cause })
    }
  }
  if (fault) throw fault
}

/** Returns the ids of the rows that it has dealt with. */
function saveUnlocked(db: Db, batch: readonly NewResult[]): Promise<Set<number>> {
  const wanted = batch.map(({ row }) => row.id)
  return db.transaction(async (tx) => {
    const locked = await tx
      .select({ id: bets.id })
      .from(bets)
      .where(isAmong(bets.id, wanted))
      .for('no key update', { skipLocked: true })
    const ids = new Set(locked.map(({ id }) => id))
    await store(
      tx,
      batch.filter(({ row }) => ids.has(row.id)),
    )
    return ids
  })
}

async function store(tx: Db, results: readonly NewResult[]): Promise<void> {
  const stored = await updateUnchanged(tx, results)
  const news = results.flatMap(({ row, result: { state, payout } }) => {
    if (!stored.has(row.id) || (state === row.state && payout === row.payout)) return []
    const told = { betId: row.betId, state, ...(row.state !== 'open' && { corrects: row.state }) }
    return [{ playerId: row.playerId, payout, told, isNewState: state !== row.state }]
  })
  await notifyMany(
    tx,
    news.map(({ playerId, payout, told }) => ({
      chatId: playerId,
      notice: { kind: 'result', payout, ...told },
    })),
  )
  // A group is not told of a payout that alone has changed.
  await tellGroups(
    tx,
    news.flatMap(({ playerId, told, isNewState }) => (isNewState ? { playerId, ...told } : [])),
  )
}

/** Returns the ids of the rows that were still as they had been read. */
async function updateUnchanged(tx: Db, results: readonly NewResult[]): Promise<Set<number>> {
  const changes = results.map(({ row, result }) => ({
    id: row.id,
    readState: row.state,
    readPaid: row.paid,
    readAtBlock: row.indexedAtBlock,
    ...result,
    payout: String(result.payout),
  }))
  const updated = await tx.execute<{ id: string }>(sql`update ${bets}
    set state = changed.state, legs = changed.legs, payout = changed.payout, paid = changed.paid,
      settled_at = "settledAt", result_source = "resultSource", indexed_at_block = "indexedAtBlock"
    from jsonb_to_recordset(${asJson(changes)}) as changed (
      id bigint, "readState" text, "readPaid" boolean, "readAtBlock" bigint, state text, legs jsonb, payout numeric,
      paid boolean, "settledAt" timestamptz, "resultSource" text, "indexedAtBlock" bigint)
    where ${bets.id} = changed.id
      and ${bets.state} = "readState" and ${bets.paid} = "readPaid" and ${bets.indexedAtBlock} = "readAtBlock"
    returning ${bets.id}`)
  return new Set(updated.map(({ id }) => Number(id)))
}
