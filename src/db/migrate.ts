import { fileURLToPath } from 'node:url'
import { sql } from 'drizzle-orm'
import { readMigrationFiles } from 'drizzle-orm/migrator'
import { migrate } from 'drizzle-orm/postgres-js/migrator'
import { runMigrations } from 'graphile-worker'
import type { Logger } from 'pino'
import { SetupError } from '../domain/setup-error.js'
import { isDatabaseOutage, only, openDatabase } from './database.js'
import { workerLogger } from './jobs.js'

const migrationsFolder = fileURLToPath(new URL('../../drizzle', import.meta.url))

/** Brings the schema up to date. Instances that start together take turns. */
export async function migrateDatabase(url: string, log: Logger): Promise<void> {
  // One connection, so that the lock covers every statement and ends with it.
  const { db, stop } = openDatabase(url, { size: 1 })
  try {
    await db.execute(sql`select pg_advisory_lock(hashtext('sideline migrations'))`).catch((error: Error) => {
      const cause = error.cause instanceof Error ? error.cause : error
      const why = isDatabaseOutage(error) ? 'it does not answer' : cause.message
      throw new SetupError(
        `Cannot open the database: ${why}. Check DATABASE_URL and that Postgres is running.`,
      )
    })
    await migrate(db as Parameters<typeof migrate>[0], { migrationsFolder })
    const { newest } = only(
      await db.execute<{ newest: string }>(
        sql`select max(created_at) as newest from drizzle.__drizzle_migrations`,
      ),
    )
    if (readMigrationFiles({ migrationsFolder }).every(({ folderMillis }) => folderMillis < Number(newest))) {
      throw new SetupError(
        'A newer release of Sideline has migrated this database. Upgrade, or restore a backup.',
      )
    }
    await runMigrations({ connectionString: url, logger: workerLogger(log) })
  } finally {
    await stop()
  }
}
