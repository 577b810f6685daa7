import { existsSync } from 'node:fs'
import type { Logger } from 'pino'
import { pino } from 'pino'
import { type Config, secretsOf } from '../config.js'
import { type Db, openDatabase } from '../db/database.js'
import { migrateDatabase } from '../db/migrate.js'
import { SetupError } from '../domain/setup-error.js'
import { createLog } from '../log.js'
import { createParts } from '../parts.js'
import { reachDatabase } from '../storage.js'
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
  const log = createLog('warn', secretsOf(config), pino.destination(2))
  const parts = createParts(log)
  try {
    const url = await reachDatabase(config, parts, log, 'join')
    if (migrate) await migrateDatabase(url, log)
    await work({ config, url, log, db: parts.keep(openDatabase(url)).db })
  } finally {
    await parts.stop()
  }
}
