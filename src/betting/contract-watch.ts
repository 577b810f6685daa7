import { readImplementations } from '../chain/inspect/proxies.js'
import { notifyAdmins } from '../db/alerts.js'
import type { Routine } from '../db/routine.js'
import { implementations } from '../db/schema/work.js'
import type { BettingDeps } from './betting.js'
import { pauseBets } from './pause.js'

/** Pauses new bets when the code behind USDT or one of Azuro's contracts changes. The first sight is trusted. */
export function contractWatch(
  { db, rpc, log, now }: BettingDeps,
  adminIds: readonly number[],
  everyMs: number,
): Routine {
  return {
    name: 'contracts',
    everyMs,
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
