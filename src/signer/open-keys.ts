import { sql } from 'drizzle-orm'
import { rowMacs, seeds } from '../db/schema/keys.js'
import { masterKeys } from '../db/schema/wallets.js'
import { TamperedError } from '../domain/tampered-error.js'
import { notifyAdmins } from '../jobs/alerts.js'
import { raiseAlarm } from './alarm.js'
import { carryOverRelease } from './carry-over.js'
import type { KeyDeps } from './deps.js'
import { matchMasterKeys, registerMasterKeys } from './master-keys.js'
import { ensureRootSeed } from './seeds.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    'carried-over': object
  }
}

export interface OperatorKeys {
  key: Buffer
  oldKey: Buffer | undefined
}

/** Checks the operator's keys against the database, and makes it ready for them. Instances take turns. */
export function openKeys(base: Omit<KeyDeps, 'masterKeys'>, { key, oldKey }: OperatorKeys): Promise<KeyDeps> {
  return base.db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('sideline master keys'))`)
    const deps = { ...base, masterKeys: await matchMasterKeys(tx, key, oldKey) }
    const alarm = (subject: string): Promise<void> =>
      raiseAlarm({ ...deps, db: tx }, new TamperedError(subject, undefined))
    const isNew = (await tx.$count(masterKeys)) === 0
    const looksOld = await registerMasterKeys(tx, deps.masterKeys)
    if (looksOld && (await tx.$count(seeds)) + (await tx.$count(rowMacs)) > 0) await alarm('master_keys')
    else if (looksOld) {
      await carryOverRelease(deps, tx)
      await notifyAdmins(tx, deps.adminIds, { kind: 'carried-over' })
    }
    // Wallets from a new root are not those that an earlier backup leads to.
    if ((await ensureRootSeed(deps, tx)) === 'made' && !isNew && !looksOld) await alarm('seeds')
    return deps
  })
}
