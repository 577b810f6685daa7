import { createHmac, randomBytes } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { asc, sql } from 'drizzle-orm'
import type { Logger } from 'pino'
import type { Db } from '../db/database.js'
import { masterKeys, wallets } from '../db/schema/wallets.js'
import { SetupError } from '../domain/setup-error.js'
import { decodeText } from '../domain/text.js'

export interface MasterKeys {
  /** The version that new keys are sealed under. */
  current: number
  byVersion: ReadonlyMap<number, Buffer>
}

function fingerprint(key: Buffer): string {
  return createHmac('sha256', key).update('sideline master key').digest('hex').slice(0, 32)
}

/**
 * Matches the operator's keys to the versions that the database knows. A key that it has not seen would be the next
 * version, but only in the company of the key before it: otherwise a typing error would split the wallets in two.
 */
export async function matchMasterKeys(db: Db, key: Buffer, oldKey: Buffer | undefined): Promise<MasterKeys> {
  const known = await db.select().from(masterKeys).orderBy(asc(masterKeys.version))
  const findVersion = (held: Buffer): number | undefined =>
    known.find((row) => row.fingerprint === fingerprint(held))?.version
  const newest = known.at(-1)?.version ?? 0
  const current = findVersion(key) ?? newest + 1
  const byVersion = new Map([[current, key]])
  const oldVersion = oldKey && findVersion(oldKey)
  if (oldKey && oldVersion) byVersion.set(oldVersion, oldKey)

  const inUse = await db.selectDistinct({ version: wallets.keyVersion }).from(wallets)
  const missing = [...inUse.map((row) => row.version), newest].find(
    (version) => version && !byVersion.has(version),
  )
  if (missing) {
    throw new SetupError(
      `Wrong master key: this database needs key version ${missing}, which is neither MASTER_KEY nor MASTER_KEY_OLD. Set MASTER_KEY to the key that it was last run with. Nothing was changed.`,
    )
  }
  return { current, byVersion }
}

export function registerMasterKeys(db: Db, key: Buffer, oldKey: Buffer | undefined): Promise<MasterKeys> {
  return db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('sideline master keys'))`)
    const keys = await matchMasterKeys(tx, key, oldKey)
    await tx
      .insert(masterKeys)
      .values({ version: keys.current, fingerprint: fingerprint(key) })
      .onConflictDoNothing()
    return keys
  })
}

/** The key kept beside an embedded database. One is generated only for a database that has never had one. */
export async function masterKeyFromFile(db: Db, dataDir: string, log: Logger): Promise<Buffer> {
  const file = join(dataDir, 'master.key')
  if (!existsSync(file)) {
    if ((await db.$count(masterKeys)) > 0) {
      throw new SetupError(
        `This database has a master key, but ${file} is missing. Restore it, or set MASTER_KEY.`,
      )
    }
    writeFileSync(file, `${randomBytes(32).toString('hex')}\n`, { mode: 0o600, flag: 'wx', flush: true })
    log.warn(
      { file },
      'generated a master key. Back it up, apart from the database: without it no wallet opens',
    )
  }
  const hex = /^(?:0x)?([0-9a-f]{64})$/i.exec(decodeText(readFileSync(file)).trim())?.[1]
  if (!hex)
    throw new SetupError(`${file} does not hold a master key of 64 hex digits. Restore it from a backup.`)
  return Buffer.from(hex, 'hex')
}

/** A running bot gives its connections this name, which tells others what key it seals with. */
export function instanceName(key: Buffer): string {
  return `sideline bot ${fingerprint(key).slice(0, 12)}`
}

/** Whether a bot is running under another master key, and so could not open what this one seals. */
export async function othersLackKey(db: Db, key: Buffer): Promise<boolean> {
  const others = await db.execute(sql`select from pg_stat_activity
    where datname = current_database() and application_name like 'sideline bot %' and application_name <> ${instanceName(key)}`)
  return others.length > 0
}
