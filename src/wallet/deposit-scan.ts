import { and, eq, isNull, lt, sql } from 'drizzle-orm'
import type { BlockRange } from '../chain/logs.js'
import { readFinalBlock } from '../chain/receipts.js'
import { PrunedHistoryError } from '../chain/rpc.js'
import { scanTransfers } from '../chain/transfers.js'
import { type Db, only } from '../db/database.js'
import { depositGaps } from '../db/schema/wallets.js'
import { max } from '../domain/amount.js'
import { notifyAdmins } from '../jobs/alerts.js'
import { type PeriodicJob, readBlockCursor, readProgress, saveProgress } from '../jobs/periodic-job.js'
import type { Worker } from '../jobs/worker.js'
import { wait } from '../jobs/worker.js'
import { announceDeposits, listHeldWallets } from './deposits.js'
import type { WalletDeps } from './deps.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    'deposit-gap': { fromBlock: bigint; toBlock: bigint }
  }
}

const SCAN = 'deposits'

const BLOCKS_PER_STEP = 5_000n

export interface DepositScanStatus {
  /** When the scan last reached a final block. */
  scannedAt: Date | null
  missingBlocks: number
}

/**
 * One scan for all wallets, of final blocks only. New deposits never wait for old blocks: a backlog that is long,
 * or that the providers have pruned, is set aside as a gap for `depositGapWorker`.
 */
export function depositScan(deps: WalletDeps): PeriodicJob {
  const { db, rpc, now } = deps
  return {
    name: SCAN,
    everyMs: deps.timings.depositScan,
    async run({ cursor }) {
      const toBlock = await readFinalBlock(rpc)
      const fromBlock = cursor === null ? toBlock : BigInt(cursor) + 1n
      if (toBlock < fromBlock) return undefined
      if (toBlock - fromBlock < BLOCKS_PER_STEP && (await scanUnlessPruned(deps, { fromBlock, toBlock })))
        return { cursor: Number(toBlock), freshAt: new Date(now()) }
      await setAside(db, { fromBlock, toBlock })
      return undefined
    },
  }
}

/** False if the providers no longer have all of these blocks. */
async function scanUnlessPruned(deps: WalletDeps, range: BlockRange): Promise<boolean> {
  // Read the wallets after the block, so that no wallet that could have been paid in it is missing.
  const wallets = await listHeldWallets(deps.db)
  try {
    for await (const transfers of scanTransfers(deps.rpc, 'to', wallets, range))
      await announceDeposits(deps, transfers)
    return true
  } catch (error) {
    if (error instanceof PrunedHistoryError) return false
    throw error
  }
}

/** Moves the cursor past these blocks and records them as a gap. One that follows on from another extends it. */
function setAside(db: Db, { fromBlock, toBlock }: BlockRange): Promise<void> {
  return db.transaction(async (tx) => {
    const extended = await tx
      .update(depositGaps)
      .set({ toBlock, dueAt: new Date(0) })
      .where(eq(depositGaps.toBlock, fromBlock - 1n))
      .returning()
    if (extended.length === 0) await tx.insert(depositGaps).values({ fromBlock, toBlock })
    await saveProgress(tx, SCAN, { cursor: Number(toBlock) })
  })
}

/** Reads a gap from its newest block back, as far as any provider has logs. The admins hear once of what is left. */
export function depositGapWorker(deps: WalletDeps): Worker {
  const { db, log, now, adminIds, timings } = deps
  return {
    name: 'deposit-gap',
    queue: 'periodic',
    table: depositGaps,
    pending: sql`true`,
    async step(id) {
      const [gap] = await db
        .select()
        .from(depositGaps)
        .where(eq(depositGaps.id, Number(id)))
      if (!gap) return 'done'
      const { toBlock } = gap
      const unchanged = and(eq(depositGaps.id, gap.id), eq(depositGaps.toBlock, toBlock))
      // The newest block goes first and alone, so that a gap which is still out of reach costs one request.
      if (await scanUnlessPruned(deps, { fromBlock: toBlock, toBlock })) {
        let fromBlock = max(toBlock - BLOCKS_PER_STEP, gap.fromBlock)
        while (fromBlock < toBlock && !(await scanUnlessPruned(deps, { fromBlock, toBlock: toBlock - 1n })))
          fromBlock = (fromBlock + toBlock + 1n) / 2n
        if (fromBlock === gap.fromBlock) await db.delete(depositGaps).where(unchanged)
        else
          await db
            .update(depositGaps)
            .set({ toBlock: fromBlock - 1n })
            .where(unchanged)
        return 'again'
      }
      await db.transaction(async (tx) => {
        const reported = await tx
          .update(depositGaps)
          .set({ reportedAt: new Date(now()) })
          .where(and(unchanged, isNull(depositGaps.reportedAt)))
          .returning()
        if (reported.length === 0) return
        log.warn(
          { fromBlock: Number(gap.fromBlock), toBlock: Number(toBlock) },
          'no provider has these blocks, so deposits in them get no notice',
        )
        await notifyAdmins(tx, adminIds, { kind: 'deposit-gap', fromBlock: gap.fromBlock, toBlock })
      })
      return (await db.$count(depositGaps, unchanged)) > 0 ? wait(timings.depositGapRetry) : 'again'
    },
  }
}

/** The last block that the scan has read. */
export const readScannedBlock = (db: Db): Promise<bigint | null> => readBlockCursor(db, SCAN)

export async function readDepositScanStatus(db: Db): Promise<DepositScanStatus> {
  const missingBlocks = sql`coalesce(sum(${depositGaps.toBlock} - ${depositGaps.fromBlock} + 1), 0)`.mapWith(
    Number,
  )
  return {
    scannedAt: (await readProgress(db, SCAN)).freshAt,
    ...only(await db.select({ missingBlocks }).from(depositGaps)),
  }
}

/** Gives up on blocks that were reported missing before this. */
export async function pruneDepositGaps(db: Db, before: Date): Promise<void> {
  await db.delete(depositGaps).where(lt(depositGaps.reportedAt, before))
}
