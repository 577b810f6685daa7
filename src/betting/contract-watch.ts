import { implementations } from '../db/schema/work.js'
import { readImplementations } from '../inspect/proxies.js'
import { notifyAdmins } from '../jobs/alerts.js'
import type { PeriodicJob } from '../jobs/periodic-job.js'
import type { BettingDeps } from './deps.js'
import { pauseBets } from './pause.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    'contract-changed': { name: string; was: string | null; now: string | null }
  }
}

/** Pauses new bets when the code behind USDT or one of Azuro's contracts changes. The first code seen is trusted. */
export function contractWatch({ db, rpc, log, now, adminIds, timings }: BettingDeps): PeriodicJob {
  return {
    name: 'contracts',
    everyMs: timings.contractWatch,
    async run() {
      const current = Object.entries(await readImplementations(rpc))
      await db.transaction(async (tx) => {
        const known = await tx.select().from(implementations).for('update')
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
        }
      })
      return undefined
    },
  }
}
