import { asc, eq, gt, sql } from 'drizzle-orm'
import { readHoldings } from '../chain/holdings.js'
import { wallets } from '../db/schema/wallets.js'
import { contractChanges, implementations } from '../db/schema/work.js'
import { readImplementations } from '../inspect/proxies.js'
import { notifyAdmins } from '../jobs/alerts.js'
import { notify } from '../jobs/outbox.js'
import type { PeriodicJob } from '../jobs/periodic-job.js'
import type { Worker } from '../jobs/worker.js'
import { pauseBets } from '../players/pause.js'
import { nobodySeen } from '../players/presence.js'
import type { BettingDeps } from './deps.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    'contract-changed': { name: string; was: string | null; now: string | null }
    'approval-at-risk': { name: string; allowance: bigint; own?: boolean }
  }
}

const WALLETS_PER_STEP = 120

/** Pauses new bets if the code behind USDT or one of Azuro's contracts has changed. The first code seen is trusted. */
export async function checkContracts({
  db,
  rpc,
  log,
  now,
  adminIds,
}: Pick<BettingDeps, 'db' | 'rpc' | 'log' | 'now' | 'adminIds'>): Promise<void> {
  const current = Object.entries(await readImplementations(rpc))
  await db.transaction(async (tx) => {
    const known = await tx.select().from(implementations).orderBy(implementations.name).for('update')
    for (const [name, address] of current) {
      const was = known.find((row) => row.name === name)
      if (was?.address === address) continue
      await tx
        .insert(implementations)
        .values({ name, address })
        .onConflictDoUpdate({ target: implementations.name, set: { address } })
      if (!was) continue
      log.warn(
        { contract: name, was: was.address, now: address },
        'a contract has changed, so new bets are paused',
      )
      await pauseBets(tx, 'contract-changed', now())
      await notifyAdmins(tx, adminIds, { kind: 'contract-changed', name, was: was.address, now: address })
      await tx.insert(contractChanges).values({ name })
    }
  })
}

export function contractWatch(deps: BettingDeps): PeriodicJob {
  return {
    name: 'contracts',
    everyMs: deps.timings.contractWatch,
    idle: { when: nobodySeen, everyMs: deps.timings.idlePoll },
    run: () => checkContracts(deps).then(() => undefined),
  }
}

/** Tells everybody who has given an approval that a changed contract could use. */
export function approvalHolderWorker({ db, rpc }: BettingDeps): Worker {
  return {
    name: 'approval-holders',
    queue: 'periodic',
    table: contractChanges,
    pending: sql`true`,
    async step(id) {
      const mine = eq(contractChanges.id, Number(id))
      const [change] = await db.select().from(contractChanges).where(mine)
      if (!change) return 'done'
      const { name, toldUpTo } = change
      const batch = await db
        .select({ playerId: wallets.playerId, address: wallets.address, ownAddress: wallets.ownAddress })
        .from(wallets)
        .where(gt(wallets.playerId, toldUpTo))
        .orderBy(asc(wallets.playerId))
        .limit(WALLETS_PER_STEP)
      const last = batch.at(-1)
      if (!last)
        return db
          .delete(contractChanges)
          .where(mine)
          .then(() => 'done' as const)
      const owners = batch.flatMap(({ playerId, address, ownAddress }) => [
        ...(address ? [{ playerId, address, own: false }] : []),
        ...(ownAddress ? [{ playerId, address: ownAddress, own: true }] : []),
      ])
      const holdings = await readHoldings(
        rpc,
        owners.map(({ address }) => address),
      )
      await db.transaction(async (tx) => {
        const moved = await tx
          .update(contractChanges)
          .set({ toldUpTo: last.playerId })
          .where(sql`${mine} and ${eq(contractChanges.toldUpTo, toldUpTo)}`)
          .returning()
        if (moved.length === 0) return
        for (const [index, { playerId, own }] of owners.entries()) {
          const { allowance = 0n, cashoutApproved } = holdings[index] ?? {}
          if (name === 'cashout' ? cashoutApproved : allowance > 0n)
            await notify(tx, playerId, { kind: 'approval-at-risk', name, allowance, own })
        }
      })
      return 'again'
    },
  }
}
