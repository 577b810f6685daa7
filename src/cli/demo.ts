import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { listSecrets, readConfig } from '../app/config.js'
import { readEnv } from '../app/env-file.js'
import { createLog } from '../app/log.js'
import type { Timings } from '../domain/timings.js'
import { openSandbox } from './sandbox.js'
import { stopSignal } from './signals.js'
import { runUntil } from './start.js'

/** Somebody is watching the demo, so results and deposits are looked for more often. */
const DEMO_TIMINGS: Partial<Timings> = {
  indexPoll: 1_000,
  depositScan: 1_000,
  autoClaim: 1_000,
  chainResultsPoll: 5_000,
  kickoffPoll: 5_000,
  playResultsPoll: 1_000,
  polymarketRefresh: 2_000,
}

/**
 * Of the operator's settings only the modes and those for reaching Telegram are read, so a demo cannot touch a real database or chain.
 * Its data folder lasts as long as its chain does.
 */
export async function demo(options: { feed?: string }): Promise<void> {
  const stopped = stopSignal()
  const {
    BOT_TOKEN,
    TELEGRAM_API_ROOT,
    HTTPS_PROXY,
    HTTP_PROXY,
    NO_PROXY = '',
    REAL_MONEY,
    PLAY_FEED,
  } = readEnv(process.env)
  const ownBot = Boolean(BOT_TOKEN?.trim())
  const sandbox = await openSandbox({ feedDir: options.feed, league: true })
  const dataDir = mkdtempSync(join(tmpdir(), 'sideline-demo-'))
  try {
    const PORT = String(await findFreePort())
    const own = {
      DATA_DIR: dataDir,
      HOST: '127.0.0.1',
      PORT,
      PUBLIC_URL: `http://127.0.0.1:${PORT}`,
      MASTER_KEY: randomBytes(32).toString('hex'),
    }
    const telegram = {
      BOT_TOKEN,
      TELEGRAM_API_ROOT,
      HTTPS_PROXY,
      HTTP_PROXY,
      NO_PROXY: `${NO_PROXY},127.0.0.1`,
    }
    const config = readConfig(
      { REAL_MONEY, ...sandbox.env, ...(PLAY_FEED && { PLAY_FEED }), ...own, ...(ownBot && telegram) },
      ['BOT_TOKEN'],
    )
    const greeting = ownBot
      ? `Your bot is running on Telegram with play money. Fund a wallet and settle bets through the control routes at ${sandbox.url}`
      : `Open ${sandbox.url} and press Start. It is all play money. Ctrl-C ends the demo.`
    await runUntil(stopped, config, {
      log: createLog('info', listSecrets(config)),
      now: sandbox.world.now,
      isDemo: ownBot,
      timings: DEMO_TIMINGS,
      playWallet: await sandbox.world.openPlayWallet(sandbox.networks.ethereum),
      onReady: () => console.log(`\n${greeting}\n`),
    })
  } finally {
    await sandbox.stop()
    rmSync(dataDir, { recursive: true, force: true })
  }
}

async function findFreePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}
