import { and, asc, eq, sql } from 'drizzle-orm'
import type { FinalResult } from '../clients/games/feed.js'
import { asJson, isAmong } from '../db/columns.js'
import { type Db, isDatabaseOutage } from '../db/database.js'
import { playAccounts, playBets, playOpenPicks } from '../db/schema/play.js'
import type { FeedName } from '../domain/money-mode.js'
import { settlePlayBet } from '../domain/points.js'
import { type Selection, sameSelection } from '../domain/slip.js'
import { notifyMany, replanOutbox } from '../jobs/outbox.js'
import type { JobDeps } from '../jobs/worker.js'
import { addEntries } from './ledger.js'
import { tellGroupsOfPlayBets } from './play-sharing.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    'play-result': { betId: string }
  }
}

const PICKS_PER_READ = 50_000
const PICKS_PER_TRANSACTION = 2_000
const TRANSACTIONS_AT_ONCE = 2

/** The log names at most this many damaged bets. */
const MAX_BETS_NAMED = 20

/** One leg of one bet, with its result. */
type DecidedPick = { betId: number; playerId: number; conditionId: string; result: FinalResult['result'] }

type FaultsByBet = Map<number, unknown>

/**
 * Gives every open pick on these selections its result, or voids it if it has none and is overdue. A damaged bet
 * does not stop the others' results. A fault that names it is thrown once they have all been tried.
 */
export async function settlePicks(
  { db, now }: Pick<JobDeps, 'db' | 'now'>,
  feed: FeedName,
  selections: readonly Selection[],
  results: readonly FinalResult[],
): Promise<void> {
  const asked = selections.map((selection) => ({
    ...selection,
    result: results.find((each) => sameSelection(each, selection))?.result,
  }))
  const faults: FaultsByBet = new Map()
  for (;;) {
    const decided = await db.execute<DecidedPick>(sql`
      select bet_id::float8 as "betId", player_id::float8 as "playerId", "conditionId", coalesce(result, 'void') as result
      from jsonb_to_recordset(${asJson(asked)}) as asked ("conditionId" text, "outcomeId" text, result text)
      join ${playOpenPicks} on feed = ${feed} and condition_id = "conditionId" and outcome_id = "outcomeId"
      join ${playBets} on ${playBets.id} = bet_id
      where (result is not null or refund_at <= ${new Date(now()).toISOString()}::timestamptz)
        and not ${isAmong(playBets.id, [...faults.keys()])}
      limit ${PICKS_PER_READ}`)
    await applyInBatches({ db, now }, decided, faults)
    if (decided.length < PICKS_PER_READ) break
  }
  if (faults.size > 0) {
    const named = [...faults.keys()].slice(0, MAX_BETS_NAMED).join(', ')
    throw new Error(`Cannot settle ${faults.size} of the play bets, including ${named}`, {
      cause: [...faults.values()][0],
    })
  }
}

/** A player's picks go into one batch, so that their account is updated once and two batches never lock the same one. */
async function applyInBatches(
  { db, now }: Pick<JobDeps, 'db' | 'now'>,
  decided: readonly DecidedPick[],
  faults: FaultsByBet,
): Promise<void> {
  const waiting = decided.toSorted((a, b) => a.playerId - b.playerId)

  async function apply(picks: DecidedPick[]): Promise<void> {
    try {
      await db.transaction((tx) => applyResults(tx, picks, now()))
    } catch (error) {
      if (isDatabaseOutage(error)) {
        waiting.length = 0
        throw error
      }
      // Halve the batch until the bet at fault is alone.
      const betIds = [...new Set(picks.map(({ betId }) => betId))]
      const firstHalf = new Set(betIds.slice(0, betIds.length / 2))
      if (firstHalf.size > 0) {
        await apply(picks.filter(({ betId }) => firstHalf.has(betId)))
        await apply(picks.filter(({ betId }) => !firstHalf.has(betId)))
      } else for (const betId of betIds) faults.set(betId, error)
    }
  }
  async function applyRest(): Promise<void> {
    while (waiting.length > 0) await apply(takeWholePlayers(waiting, PICKS_PER_TRANSACTION))
  }

  if (waiting.length > PICKS_PER_TRANSACTION) {
    await apply(takeWholePlayers(waiting, PICKS_PER_TRANSACTION))
    await replanOutbox(db)
  }
  await Promise.all(Array.from({ length: TRANSACTIONS_AT_ONCE }, applyRest))
}

/** Removes this many picks from the start of a list that is sorted by player, and the rest of the last one's picks. */
function takeWholePlayers(picks: DecidedPick[], count: number): DecidedPick[] {
  const lastPlayerId = picks.slice(0, count).at(-1)?.playerId
  return picks.splice(0, picks.findLastIndex(({ playerId }) => playerId === lastPlayerId) + 1)
}

/** The bets are read after their accounts are locked, so an instance that comes second finds nothing left to pay. */
async function applyResults(tx: Db, decided: readonly DecidedPick[], now: number): Promise<void> {
  const isDecided = isAmong(
    playBets.id,
    decided.map(({ betId }) => betId),
  )
  await tx
    .select({ id: playAccounts.playerId })
    .from(playAccounts)
    .where(
      isAmong(
        playAccounts.playerId,
        decided.map(({ playerId }) => playerId),
      ),
    )
    .orderBy(asc(playAccounts.playerId))
    .for('no key update')
  const { id, playerId, stake, legs } = playBets
  const open = await tx
    .select({ id, playerId, stake, legs })
    .from(playBets)
    .where(and(isDecided, eq(playBets.state, 'open')))

  const results = new Map(
    decided.map(({ betId, conditionId, result }) => [`${betId}:${conditionId}`, result]),
  )
  const bets = open.map((bet) => {
    const legs = bet.legs.map((leg) =>
      leg.result === 'open'
        ? { ...leg, result: results.get(`${bet.id}:${leg.conditionId}`) ?? leg.result }
        : leg,
    )
    return { id: bet.id, playerId: bet.playerId, legs, ...settlePlayBet(bet.stake, legs) }
  })
  const changes = bets.map(({ id, legs, state, payout }) => ({ id, legs, state, payout: String(payout) }))
  await tx.execute(sql`update ${playBets} set legs = changed.legs, state = changed.state, payout = changed.payout,
      settled_at = case when changed.state <> 'open' then ${new Date(now).toISOString()}::timestamptz end
    from jsonb_to_recordset(${asJson(changes)}) as changed (id bigint, legs jsonb, state text, payout numeric)
    where ${playBets.id} = changed.id`)

  const settled = bets.filter(({ state }) => state !== 'open')
  const settledIds = settled.map(({ id }) => id)
  // A combo that has lost no longer waits for its other legs.
  await tx.execute(sql`delete from ${playOpenPicks}
    using jsonb_to_recordset(${asJson(decided)}) as decided ("betId" bigint, "conditionId" text)
    where bet_id = "betId" and (condition_id = "conditionId" or ${isAmong(playOpenPicks.betId, settledIds)})`)

  const paid = settled.filter(({ payout }) => payout > 0n)
  await addEntries(
    tx,
    paid.map(({ id, playerId, payout }) => ({ playerId, kind: 'payout', amount: payout, betId: id })),
    now,
  )
  await notifyMany(
    tx,
    settled.map(({ id, playerId }) => ({
      chatId: playerId,
      notice: { kind: 'play-result', betId: String(id) },
    })),
  )
  await tellGroupsOfPlayBets(tx, settledIds)
}
