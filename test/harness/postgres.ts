import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pino } from 'pino'
import postgres from 'postgres'
import { startEmbedded } from '../../src/db/embedded.js'
import { migrateDatabase } from '../../src/db/migrate.js'

/** A database with the whole schema and no rows. Copying it is quicker than migrating. */
export const MIGRATED = 'migrated'

/** One real Postgres for the whole run. Each test environment makes a database of its own in it. */
export default async function setup({ provide }) {
  const { url, stop } = await startPostgres([
    'max_connections=400',
    'fsync=off',
    'full_page_writes=off',
    'autovacuum=off',
    // Most connections are short-lived, and Postgres would plan each statement afresh for its first five uses.
    'plan_cache_mode=force_generic_plan',
  ])
  // The run opens thousands of connections, and hashing the password is much of the cost of each.
  const sql = postgres(url, { max: 1 })
  await sql.unsafe(`set scram_iterations = 1; alter user current_user password '${new URL(url).password}'`)
  await sql.unsafe(`create database ${MIGRATED}`)
  await sql.end()
  await migrateDatabase(url.replace(/postgres$/, MIGRATED), pino({ level: 'silent' }))
  provide('postgresUrl', url)
  return stop
}

export async function startPostgres(settings = []) {
  const dataDir = mkdtempSync(join(tmpdir(), 'sideline-test-'))
  const server = await startEmbedded(dataDir, pino({ level: 'silent' }), settings)
  return {
    dataDir,
    url: server.url,
    async stop() {
      await server.stop()
      rmSync(dataDir, { recursive: true, force: true })
    },
  }
}
