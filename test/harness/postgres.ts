import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pino } from 'pino'
import { startEmbedded } from '../../src/db/embedded.js'

/** One real Postgres for the whole run. Each stage makes a database of its own in it. */
export default async function setup({ provide }) {
  const { url, stop } = await startPostgres(['max_connections=400'])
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
