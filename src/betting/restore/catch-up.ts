import { asc, eq, inArray, isNull, sql } from 'drizzle-orm'
import type { Address } from 'viem'
import { readBetToken } from '../../chain/bet-token.js'
import { readBlockTime } from '../../chain/block-times.js'
import { scanPlacements } from '../../chain/placements.js'
import { readFinalBlock } from '../../chain/receipts.js'
import { PrunedHistoryError } from '../../chain/rpc.js'
import type { Db } from '../../db/database.js'
import { type Restore, restoreChecks, restores } from '../../db/schema/restores.js'
import { wallets } from '../../db/schema/wallets.js'
import { min } from '../../domain/amount.js'
import { combinedOdds } from '../../domain/odds.js'
import { asUnauthentic } from '../../domain/tampered-error.js'
import { notifyAdmins } from '../../jobs/alerts.js'
import { notify } from '../../jobs/outbox.js'
import type { PeriodicJob } from '../../jobs/periodic-job.js'
import { findLostWallets, readLatestRestore, reportOlderWallets } from '../../wallet/restores.js'
import type { BettingDeps } from '../deps.js'
import { importBets } from '../results/import-bets.js'

declare module '../../domain/notice.js' {
  interface NoticeKinds {
    'restore-started': { backupAt: number | null }
    'wallet-found': object
  }
}

const PLAYERS_PER_PASS = 50

/** An order that was sent just before the restore can land this many blocks after it. */
const LATE_BLOCKS = 3_000n

/** For the first start on a restored database, before any job runs. It needs the master key, so a restore cannot do it. */
export function startAfterRestore({ db, signer, adminIds, now }: BettingDeps): Promise<void> {
  return db.transaction(async (tx) => {
    const started = await tx
      .update(restores)
      .set({ startedAt: new Date(now()) })
      .where(isNull(restores.startedAt))
      .returning()
    for (const { backupAt } of started) {
      await signer.restartWaits(tx, backupAt ?? new Date(0))
      await notifyAdmins(tx, adminIds, { kind: 'restore-started', backupAt: backupAt?.getTime() ?? null })
    }
  })
}

/** Asks the chain for the wallets and bets that the backup lacks, a batch of players at a time. */
export function restoreCatchUp(deps: BettingDeps): PeriodicJob {
  const { db, signer } = deps
  return {
    name: 'restore-catch-up',
    everyMs: deps.timings.restoreCheck,
    idle: { when: () => sql`not exists (select from ${restoreChecks})`, everyMs: deps.timings.idlePoll },
    async run() {
      const batch = await db
        .select({ playerId: wallets.playerId, address: wallets.address, ownAddress: wallets.ownAddress })
        .from(restoreChecks)
        .innerJoin(wallets, eq(wallets.playerId, restoreChecks.playerId))
        .orderBy(asc(wallets.playerId))
        .limit(PLAYERS_PER_PASS)
      const restore = batch.length > 0 && (await readLatestRestore(db))
      if (!restore) return undefined
      await importLostBets(
        deps,
        restore,
        batch.flatMap(({ address, ownAddress }) => [address ?? [], ownAddress ?? []].flat()),
      )
      for (const { playerId } of batch) {
        const found = await findLostWallets(deps, playerId)
        if (found.length === 0) continue
        await db
          .transaction(async (tx) => {
            await signer.adoptWallets(
              tx,
              playerId,
              found.map(({ address }) => address),
            )
            await reportOlderWallets(tx, playerId, found)
            await notify(tx, playerId, { kind: 'wallet-found' })
          })
          .catch(asUnauthentic)
      }
      await db.delete(restoreChecks).where(
        inArray(
          restoreChecks.playerId,
          batch.map(({ playerId }) => playerId),
        ),
      )
      return undefined
    },
  }
}

/** The index has these bets too, but nobody's money may depend on it. */
async function importLostBets(deps: BettingDeps, restore: Restore, addresses: Address[]): Promise<void> {
  const { db, rpc, log } = deps
  const finalBlock = await readFinalBlock(rpc)
  if (restore.toBlock === null)
    await db.update(restores).set({ toBlock: finalBlock }).where(eq(restores.id, restore.id))
  if (restore.fromBlock === null) return
  const range = {
    fromBlock: restore.fromBlock,
    toBlock: min((restore.toBlock ?? finalBlock) + LATE_BLOCKS, finalBlock),
  }
  try {
    for await (const { bettor, legs, ...placement } of scanPlacements(rpc, addresses, range)) {
      // One that has been cashed out or moved is left to the index.
      if (!(await readBetToken(rpc, bettor, placement.betId)).held) continue
      await importBets(deps, [
        {
          ...placement,
          actor: bettor,
          state: 'open',
          freebet: false,
          odds: combinedOdds(legs.map((leg) => leg.odds)),
          placedAt: new Date(await readBlockTime(rpc, placement.block)),
          legs: legs.map((leg) => ({ ...leg, market: undefined, outcome: undefined, result: 'open' })),
        },
      ])
    }
  } catch (error) {
    if (!(error instanceof PrunedHistoryError)) throw error
    log.warn('no provider has the blocks since the backup, so only the index can name the bets made in them')
  }
}

/** Whether the player may yet have bets that the database does not know of. */
export async function isCatchingUp(db: Db, playerId: number): Promise<boolean> {
  return (await db.$count(restoreChecks, eq(restoreChecks.playerId, playerId))) > 0
}
