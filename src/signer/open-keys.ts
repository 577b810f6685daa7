import { sql } from 'drizzle-orm'
import { carryOverRelease } from './carry-over.js'
import type { KeyDeps } from './deps.js'
import { matchMasterKeys, registerMasterKeys } from './master-keys.js'
import { ensureRootSeed } from './seeds.js'

export interface OperatorKeys {
  key: Buffer
  oldKey: Buffer | undefined
}

/** Checks the operator's keys against the database, and makes it ready for them. Instances take turns. */
export function openKeys(base: Omit<KeyDeps, 'masterKeys'>, { key, oldKey }: OperatorKeys): Promise<KeyDeps> {
  return base.db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('sideline master keys'))`)
    const deps = { ...base, masterKeys: await matchMasterKeys(tx, key, oldKey) }
    if (await registerMasterKeys(tx, deps.masterKeys)) await carryOverRelease(deps, tx)
    await ensureRootSeed(deps, tx)
    return deps
  })
}
