import type { Logger } from 'pino'
import { openDatabase } from '../db/database.js'
import { negotiateUrl } from '../db/drivers.js'
import { findEmbedded, startEmbedded } from '../db/embedded.js'
import { dataDirError } from '../db/embedded-folder.js'
import { masterKeyFromFile } from '../signer/master-keys.js'
import type { Config } from './config.js'
import type { Lifecycle } from './lifecycle.js'

/** The URL of the operator's Postgres, or of an embedded one. A command may `join` a running bot's. */
export async function reachDatabase(
  config: Config,
  lifecycle: Lifecycle,
  log: Logger,
  role: 'own' | 'join',
): Promise<string> {
  const { DATABASE_URL, DATA_DIR } = config
  if (DATABASE_URL) return negotiateUrl(DATABASE_URL)
  try {
    const running = role === 'join' ? await findEmbedded(DATA_DIR) : undefined
    const { url } = running ?? lifecycle.add(await startEmbedded(DATA_DIR, log))
    // PGSSLMODE and the like are meant for some other server.
    return `${url}?sslmode=disable&channel_binding=disable&sslnegotiation=&hostaddr=&options=`
  } catch (error) {
    throw dataDirError(error, DATA_DIR)
  }
}

export async function loadMasterKey(config: Config, url: string, log: Logger): Promise<Buffer> {
  if (config.MASTER_KEY) return config.MASTER_KEY
  const { db, stop } = openDatabase(url, { size: 1 })
  return masterKeyFromFile(db, config.DATA_DIR, log).finally(stop)
}
