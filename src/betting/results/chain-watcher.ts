import { and, eq, gt, type SQL, sql } from 'drizzle-orm'
import { readFinalBlock } from '../../chain/receipts.js'
import { PrunedHistoryError } from '../../chain/rpc.js'
import { findSettlements } from '../../chain/settlements.js'
import { isAmong } from '../../db/columns.js'
import { bets } from '../../db/schema/betting.js'
import { max } from '../../domain/amount.js'
import { chunk } from '../../domain/chunk.js'
import type { PeriodicJob } from '../../jobs/periodic-job.js'
import { isNobodySeen, nobodySeen } from '../../players/presence.js'
import type { BettingDeps } from '../deps.js'
import { findHeldBets } from './save-result.js'
import { settleFromChain } from './settle-from-chain.js'

export const CHAIN_SWEEP = 'chain-results'
export const CHAIN_EVENTS = 'chain-events'

/** One multicall reads 100 bets, so a pass makes three. */
export const BETS_PER_PASS = 300

/** How far back events are read with no cursor, and after downtime. Older results are left to the sweep. */
const LOOK_BACK_BLOCKS = { first: 200n, most: 5_000n }

const isOpen = eq(bets.state, 'open')

/**
 * Asks the chain about open bets in turn, a fixed number in each pass. It runs whatever the index says, since an
 * index that lacks one bet looks healthy. The cursor is the last row that was asked about.
 */
export function chainSweep(deps: BettingDeps): PeriodicJob {
  return {
    name: CHAIN_SWEEP,
    everyMs: deps.timings.chainResultsPoll,
    // With no open bet a pass calls nobody, and it keeps the time up to which results are known.
    idle: {
      when: (now) => sql`${nobodySeen(now)} and exists (select from ${bets} where ${isOpen})`,
      everyMs: deps.timings.idlePoll,
    },
    async run({ cursor }) {
      const where = and(isOpen, cursor === null ? undefined : gt(bets.id, cursor))
      const found = await findHeldBets(deps.db, where, BETS_PER_PASS + 1)
      const batch = found.slice(0, BETS_PER_PASS)
      await settleFromChain(deps, batch)
      if (found.length > batch.length) return { cursor: batch.at(-1)?.row.id ?? null }
      return cursor === null ? { freshAt: new Date(deps.now()) } : { cursor: null }
    },
  }
}

/**
 * With more open bets than one sweep covers, the core's events say which of them to ask about at once. It also stands
 * in for the sweep while nobody is about, since it costs two calls however many bets are open.
 */
export function chainEventWatcher(deps: BettingDeps): PeriodicJob {
  const { db, rpc, now } = deps
  return {
    name: CHAIN_EVENTS,
    everyMs: deps.timings.chainResultsPoll,
    idle: { when: nobodySeen, everyMs: deps.timings.idleChainResultsPoll },
    async run({ cursor }) {
      const swept = (await isNobodySeen(db, now())) ? 0 : BETS_PER_PASS
      const beyondSweep = await db.select({ id: bets.id }).from(bets).where(isOpen).offset(swept).limit(1)
      if (beyondSweep.length === 0) return cursor === null ? undefined : { cursor: null }
      const toBlock = await readFinalBlock(rpc)
      const next = cursor === null ? toBlock - LOOK_BACK_BLOCKS.first : BigInt(cursor) + 1n
      const fromBlock = max(next, toBlock - LOOK_BACK_BLOCKS.most, 0n)
      if (fromBlock > toBlock) return undefined
      try {
        const { conditionIds, betIds } = await findSettlements(rpc, { fromBlock, toBlock })
        if (conditionIds.length + betIds.length > 0) await settleAll(deps, touchedBy(conditionIds, betIds))
      } catch (error) {
        if (error instanceof PrunedHistoryError) return { cursor: Number(toBlock) }
        throw error
      }
      return { cursor: Number(toBlock), freshAt: new Date(now()) }
    },
  }
}

function touchedBy(conditionIds: readonly string[], betIds: readonly string[]): SQL {
  return sql`(${isAmong(bets.betId, betIds)} or exists (
    select from jsonb_array_elements(${bets.legs}) leg where ${isAmong(sql`leg->>'conditionId'`, conditionIds)}))`
}

async function settleAll(deps: BettingDeps, where: SQL): Promise<void> {
  const held = await findHeldBets(deps.db, and(isOpen, where))
  for (const batch of chunk(held, BETS_PER_PASS)) await settleFromChain(deps, batch)
}
