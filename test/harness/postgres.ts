import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pino } from 'pino'
import postgres from 'postgres'
import { startEmbedded } from '../../src/db/embedded.js'

/** One real Postgres for the whole run. Each test environment makes a database of its own in it. */
export default async function setup({ provide }) {
  const { url, stop } = await startPostgres([
    'max_connections=400',
    'fsync=off',
    'full_page_writes=off',
    'autovacuum=off',
  ])
  // The run opens thousands of connections, and hashing the password is much of the cost of each.
  const sql = postgres(url, { max: 1 })
  await sql.unsafe(`set scram_iterations = 1; alter user current_user password '${new URL(url).password}'`)
  await sql.end()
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
