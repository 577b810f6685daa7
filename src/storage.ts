import type { Logger } from 'pino'
import type { Config } from './config.js'
import { openDatabase } from './db/database.js'
import { findEmbedded, startEmbedded } from './db/embedded.js'
import type { Parts } from './parts.js'
import { masterKeyFromFile } from './wallet/master-keys.js'

/** The URL of the operator's Postgres, or of an embedded one. A command may `join` a running bot's. */
export async function reachDatabase(
  config: Config,
  parts: Parts,
  log: Logger,
  role: 'own' | 'join',
): Promise<string> {
  return (
    config.DATABASE_URL ??
    (role === 'join' ? (await findEmbedded(config.DATA_DIR))?.url : undefined) ??
    parts.keep(await startEmbedded(config.DATA_DIR, log)).url
  )
}

export async function masterKeyOf(config: Config, url: string, log: Logger): Promise<Buffer> {
  if (config.MASTER_KEY) return config.MASTER_KEY
  const { db, stop } = openDatabase(url, { size: 1 })
  return masterKeyFromFile(db, config.DATA_DIR, log).finally(stop)
}
