import { fileURLToPath } from 'node:url'
import { sql } from 'drizzle-orm'
import { type MigrationMeta, readMigrationFiles } from 'drizzle-orm/migrator'
import { PgDialect } from 'drizzle-orm/pg-core'
import { runMigrations } from 'graphile-worker'
import type { Logger } from 'pino'
import { SetupError } from '../domain/setup-error.js'
import { type Db, describeDatabaseFault, only, openDatabase } from './database.js'
import { createWorkerPool, endWorkerPool, workerLogger } from './drivers.js'

const config = { migrationsFolder: fileURLToPath(new URL('../../drizzle', import.meta.url)) }

const migrations = (): MigrationMeta[] => readMigrationFiles(config)

/** A schema's version is the number of migrations that made it. */
export const knownVersion = (): number => migrations().length

function unreachable(error: Error): never {
  throw new SetupError(
    `Cannot open the database: ${describeDatabaseFault(error)}. Check DATABASE_URL and that Postgres is running.`,
  )
}

/** Zero for an empty database. It refuses one that is newer than this release. */
export async function schemaVersion(db: Db): Promise<number> {
  const found = await db
    .execute(sql`select from pg_tables where schemaname = 'drizzle' and tablename = '__drizzle_migrations'`)
    .catch(unreachable)
  if (found.length === 0) return 0
  const { version } = only(
    await db.execute<{ version: number }>(
      sql`select count(*)::int as version from drizzle.__drizzle_migrations`,
    ),
  )
  if (version > knownVersion()) {
    throw new SetupError(
      `A newer release of Sideline has migrated this database (schema ${version}; this one knows ${knownVersion()}). Upgrade, or restore a backup.`,
    )
  }
  return version
}

export function migrateTo(db: Db, version: number): Promise<void> {
  return new PgDialect().migrate(
    migrations().slice(0, version),
    db._.session as Parameters<PgDialect['migrate']>[1],
    config,
  )
}

/** Brings the schema up to date. Instances that start together take turns. */
export async function migrateDatabase(url: string, log: Logger): Promise<void> {
  // Use one connection, so that the lock covers every statement and ends with it.
  const { db, stop } = openDatabase(url, { size: 1 })
  const pgPool = createWorkerPool(url, 1, log)
  try {
    await db.execute(sql`select pg_advisory_lock(hashtext('sideline migrations'))`).catch(unreachable)
    if ((await schemaVersion(db)) < knownVersion()) await migrateTo(db, knownVersion())
    await runMigrations({ pgPool, logger: workerLogger(log) })
  } catch (error) {
    throw error instanceof SetupError
      ? error
      : new SetupError(
          `Cannot migrate the database: ${describeDatabaseFault(error)}. Put that right in Postgres, and try again.`,
        )
  } finally {
    await Promise.all([stop(), endWorkerPool(pgPool)])
  }
}
