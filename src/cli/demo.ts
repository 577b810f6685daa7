import { randomBytes } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startApp } from '../app.js'
import { readConfig, secretsOf } from '../config.js'
import { readEnv } from '../env-file.js'
import { createLog } from '../log.js'
import { openSandbox } from './sandbox.js'
import { stopSignal } from './signals.js'
import { runUntil } from './start.js'

/**
 * Of the operator's settings only the Telegram ones are read, so a demo cannot touch a real database or chain.
 * Its data folder lasts as long as its chain does.
 */
export async function demo(options: { feed?: string }): Promise<void> {
  const stopped = stopSignal()
  const { BOT_TOKEN, TELEGRAM_API_ROOT } = readEnv(process.env)
  const ownBot = Boolean(BOT_TOKEN?.trim())
  const sandbox = await openSandbox(options.feed)
  const dataDir = mkdtempSync(join(tmpdir(), 'sideline-demo-'))
  try {
    const own = { DATA_DIR: dataDir, MASTER_KEY: randomBytes(32).toString('hex') }
    const config = readConfig({ ...sandbox.env, ...own, ...(ownBot && { BOT_TOKEN, TELEGRAM_API_ROOT }) }, [
      'BOT_TOKEN',
    ])
    const log = createLog('info', secretsOf(config))
    const app = await startApp(config, {
      log,
      now: sandbox.world.now,
      playMoney: ownBot,
      beatMs: 1_000,
    })
    console.log(
      ownBot
        ? `\nYour bot is running on Telegram with play money. Fund a wallet and settle bets through the control routes at ${sandbox.url}\n`
        : `\nOpen ${sandbox.url} and press Start. It is all play money. Ctrl-C ends the demo.\n`,
    )
    await runUntil(stopped, app, log)
  } finally {
    await sandbox.stop()
    rmSync(dataDir, { recursive: true, force: true })
  }
}
