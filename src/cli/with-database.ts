import { existsSync } from 'node:fs'
import type { Logger } from 'pino'
import { pino } from 'pino'
import { type Config, listSecrets } from '../app/config.js'
import { createLifecycle } from '../app/lifecycle.js'
import { createLog } from '../app/log.js'
import { reachDatabase } from '../app/storage.js'
import { type Db, openDatabase } from '../db/database.js'
import { migrateDatabase } from '../db/migrate.js'
import { SetupError } from '../domain/setup-error.js'
import { loadConfig } from './settings.js'

export interface Opened {
  config: Config
  url: string
  db: Db
  log: Logger
}

/** Runs a command against the bot's database, whether or not the bot is running. */
export async function withDatabase(
  work: (opened: Opened) => Promise<void>,
  { create = false, migrate = true } = {},
): Promise<void> {
  const config = loadConfig()
  // Run from the wrong folder, a command would otherwise succeed on a new and empty database.
  if (!create && !config.DATABASE_URL && !existsSync(config.DATA_DIR)) {
    throw new SetupError(
      `There is no database in ${config.DATA_DIR}. Run this where the bot runs, or set DATA_DIR or DATABASE_URL.`,
    )
  }
  const log = createLog('warn', listSecrets(config), pino.destination(2))
  const lifecycle = createLifecycle(log)
  try {
    const url = await reachDatabase(config, lifecycle, log, 'join')
    if (migrate) await migrateDatabase(url, log)
    await work({ config, url, log, db: lifecycle.add(openDatabase(url)).db })
  } finally {
    await lifecycle.stop()
  }
}
