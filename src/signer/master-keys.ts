import { createHmac, hkdfSync, randomBytes } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { asc, notInArray, sql } from 'drizzle-orm'
import type { Logger } from 'pino'
import type { Db } from '../db/database.js'
import { masterKeys } from '../db/schema/wallets.js'
import { MASTER_KEY_FILE } from '../domain/paths.js'
import { SetupError } from '../domain/setup-error.js'
import { decodeText } from '../domain/text.js'

export interface MasterKeys {
  /** The version that new keys are sealed under. */
  current: number
  byVersion: ReadonlyMap<number, Buffer>
}

/** The tables whose rows are sealed under a master key. An older schema lacks some of them. */
const SEALED_TABLES = ['wallets', 'spare_wallets', 'seeds']

const hashWithLabel = (key: Buffer, label: string): string =>
  createHmac('sha256', key).update(label).digest('hex').slice(0, 32)

const fingerprint = (key: Buffer): string => hashWithLabel(key, 'sideline master key, rows authenticated')

/**
 * Marks a database from release 0.1.0, whose rows have no MACs yet. It is replaced when they get them, so having
 * forged rows carried over a second time takes the master key, or a copy of the database from before the upgrade.
 */
const oldFingerprint = (key: Buffer): string => hashWithLabel(key, 'sideline master key')

export function masterKey({ byVersion }: MasterKeys, version: number): Buffer {
  const key = byVersion.get(version)
  if (!key) throw new Error(`This instance does not hold master key version ${version}`)
  return key
}

/** A key for one purpose, which gives away nothing of the key that it comes from. */
export function deriveKey(from: Buffer, purpose: string, salt: Buffer | string = ''): Buffer {
  return Buffer.from(hkdfSync('sha256', from, salt, purpose, 32))
}

async function versionsInUse(db: Db): Promise<number[]> {
  const tables = await db.execute<{ name: string }>(
    sql`select tablename as name from pg_tables where schemaname = current_schema() and tablename in ${SEALED_TABLES}`,
  )
  const selects = tables.map(
    ({ name }) => sql`select distinct key_version as version from ${sql.identifier(name)}`,
  )
  return (await db.execute<{ version: number }>(sql.join(selects, sql` union `))).map((row) => row.version)
}

/**
 * Matches the operator's keys to the versions that the database knows. A key that it has not seen is the next
 * version. Every key that something is sealed under must be there too, or a typing error would split the wallets in two.
 */
export async function matchMasterKeys(db: Db, key: Buffer, oldKey: Buffer | undefined): Promise<MasterKeys> {
  const known = await db.select().from(masterKeys).orderBy(asc(masterKeys.version))
  const findVersion = (held: Buffer): number | undefined =>
    known.find((row) => [fingerprint(held), oldFingerprint(held)].includes(row.fingerprint))?.version
  const current = findVersion(key) ?? (known.at(-1)?.version ?? 0) + 1
  const byVersion = new Map([[current, key]])
  const oldVersion = oldKey && findVersion(oldKey)
  if (oldKey && oldVersion) byVersion.set(oldVersion, oldKey)

  const missing = (await versionsInUse(db)).find((version) => !byVersion.has(version))
  if (missing) {
    throw new SetupError(
      `Wrong master key: this database needs key version ${missing}, which is neither MASTER_KEY nor MASTER_KEY_OLD. Set MASTER_KEY to the key that it was last run with. Nothing was changed.`,
    )
  }
  return { current, byVersion }
}

/** Stores the keys' fingerprints. Returns true if the database's rows are yet to be carried over, in this transaction. */
export async function registerMasterKeys(tx: Db, { byVersion }: MasterKeys): Promise<boolean> {
  const known = (await tx.select().from(masterKeys)).map((row) => row.fingerprint)
  const held = [...byVersion.values()]
  const fromRelease =
    held.some((key) => known.includes(oldFingerprint(key))) &&
    !held.some((key) => known.includes(fingerprint(key)))
  // A key that is out of use would keep its old fingerprint, and could start a second carry-over if it came back.
  if (fromRelease) await tx.delete(masterKeys).where(notInArray(masterKeys.version, [...byVersion.keys()]))
  for (const [version, key] of byVersion) {
    const set = { fingerprint: fingerprint(key) }
    await tx
      .insert(masterKeys)
      .values({ version, ...set })
      .onConflictDoUpdate({ target: masterKeys.version, set })
  }
  return fromRelease
}

export const masterKeyFile = (dataDir: string): string => join(dataDir, MASTER_KEY_FILE)

function readKeyFile(file: string): Buffer | undefined {
  const hex = /^(?:0x)?([0-9a-f]{64})$/i.exec(decodeText(readFileSync(file)).trim())?.[1]
  return hex === undefined ? undefined : Buffer.from(hex, 'hex')
}

/** After a rotation, the file that the operator has been backing up may still hold the old key. */
export function hasOtherKeyFile(dataDir: string, key: Buffer): boolean {
  const file = masterKeyFile(dataDir)
  return existsSync(file) && !readKeyFile(file)?.equals(key)
}

/** The key kept beside an embedded database. One is generated only for a database that has never had one. */
export async function masterKeyFromFile(db: Db, dataDir: string, log: Logger): Promise<Buffer> {
  const file = masterKeyFile(dataDir)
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
  const key = readKeyFile(file)
  if (!key)
    throw new SetupError(`${file} does not hold a master key of 64 hex digits. Restore it from a backup.`)
  return key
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
