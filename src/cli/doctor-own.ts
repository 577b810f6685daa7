import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Logger } from 'pino'
import type { Config } from '../app/config.js'
import type { Lifecycle } from '../app/lifecycle.js'
import { loadSponsorAddress } from '../app/sponsor-key.js'
import { reachDatabase } from '../app/storage.js'
import { askTelegram } from '../bot/telegram/connection.js'
import type { HttpClient } from '../clients/http-client.js'
import { type Db, openDatabase } from '../db/database.js'
import { dataDirError, hasCluster } from '../db/embedded-folder.js'
import { knownVersion, schemaVersion } from '../db/migrate.js'
import { masterKeys, wallets } from '../db/schema/wallets.js'
import { checkCanMigrate, checkWritable } from '../db/write-check.js'
import { readPauses } from '../players/pause.js'
import { masterKeyFromFile, matchMasterKeys } from '../signer/master-keys.js'
import type { Check } from './doctor-check.js'

/** What the operator has set up. Nothing is created, migrated or registered. `hasWallets` is known once the checks have run. */
export function ownChecks(
  config: Config & { BOT_TOKEN: string },
  http: HttpClient,
  lifecycle: Lifecycle,
  log: Logger,
): { checks: Check[]; hasWallets(): Promise<boolean> } {
  let found: { db: Db; version: number } | 'new' | undefined
  const checks: Check[] = [
    {
      name: 'Telegram',
      fix: 'Make WEBHOOK_URL reach this bot over HTTPS, with a valid certificate.',
      async run() {
        const { name, webhookFault } = await askTelegram(http, {
          token: config.BOT_TOKEN,
          apiRoot: config.TELEGRAM_API_ROOT,
        })
        if (webhookFault && config.WEBHOOK_URL)
          throw new Error(`it cannot deliver to the webhook (${webhookFault})`)
        return name
      },
    },
    {
      name: 'Data folder',
      fix: 'Set DATA_DIR to a folder that this user can write to.',
      run: async () => (config.DATABASE_URL ? 'not used' : tryWriting(config.DATA_DIR)),
    },
    {
      name: 'Database',
      fix: "Check DATABASE_URL or DATA_DIR, that the bot's user may create schemas and tables, and that the disk has room.",
      async run() {
        if (!config.DATABASE_URL && !hasCluster(config.DATA_DIR)) {
          found = 'new'
          return `the first start creates one in ${config.DATA_DIR}`
        }
        const { db } = lifecycle.add(
          openDatabase(await reachDatabase(config, lifecycle, log, 'join'), { size: 1 }),
        )
        const version = await schemaVersion(db)
        found = { db, version }
        await (version < knownVersion() ? checkCanMigrate(db) : checkWritable(db))
        if (version < knownVersion())
          return `schema ${version}, which the next start migrates to ${knownVersion()}`
        return `schema ${version}${(await readPauses(db)).length > 0 ? '; new bets are paused until "sideline resume"' : ''}`
      },
    },
    {
      name: 'Master key',
      fix: 'Put the database right first.',
      async run() {
        if (!found) throw new Error('it cannot be checked without the database')
        if (found === 'new' || found.version === 0 || (await found.db.$count(masterKeys)) === 0)
          return 'no wallet is sealed yet'
        const key = config.MASTER_KEY ?? (await masterKeyFromFile(found.db, config.DATA_DIR, log))
        return `version ${(await matchMasterKeys(found.db, key, config.MASTER_KEY_OLD)).current}`
      },
    },
    ...(config.GAS_SPONSOR_KEY ? [sponsorKeyCheck(config)] : []),
  ]
  const hasWallets = async (): Promise<boolean> =>
    typeof found === 'object' && found.version > 0 && (await found.db.$count(wallets)) > 0
  return { checks, hasWallets }
}

function sponsorKeyCheck(config: Config): Check {
  return {
    name: "Sponsor's key",
    fix: 'Check GAS_SPONSOR_KEY.',
    run: async () => `it opens ${await loadSponsorAddress(config)}`,
  }
}

/** Writes a file in the folder, or in the nearest one above it that exists, and takes it away again. */
function tryWriting(dataDir: string): string {
  let folder = dataDir
  while (!existsSync(folder)) folder = dirname(folder)
  try {
    const scratch = mkdtempSync(join(folder, '.sideline-doctor-'))
    try {
      writeFileSync(join(scratch, 'check'), Buffer.alloc(2 ** 20), { flush: true })
    } finally {
      rmSync(scratch, { recursive: true })
    }
  } catch (error) {
    throw dataDirError(error, dataDir)
  }
  return `${dataDir} can be ${folder === dataDir ? 'written to' : 'made'}`
}
