import { sql } from 'drizzle-orm'
import type { Logger } from 'pino'
import { autoClaimer } from './betting/auto-claim.js'
import { cashoutDuty } from './betting/cashout-duty.js'
import { claimDuty } from './betting/claim.js'
import { contractWatch } from './betting/contract-watch.js'
import { orderDuty } from './betting/order-duty.js'
import { readStatus } from './betting/status.js'
import { resultsReconciler, resultsWatcher } from './betting/watcher.js'
import type { BotDeps } from './bot/context.js'
import { connectTelegram } from './bot/telegram.js'
import { connectMoralis } from './chain/moralis.js'
import type { Config } from './config.js'
import { startJobs } from './db/jobs.js'
import { migrateDatabase } from './db/migrate.js'
import { pruning } from './db/pruning.js'
import { type Routine, scheduleRoutine } from './db/routine.js'
import { createDeps } from './deps.js'
import { createMetrics } from './http/metrics.js'
import { routesOf } from './http/routes.js'
import { startHttp } from './http/server.js'
import { createParts } from './parts.js'
import { reachDatabase } from './storage.js'
import { depositStream } from './wallet/deposit-stream.js'
import { depositCueDuty, depositScan, noteSightings } from './wallet/deposits.js'
import { sponsorWatch } from './wallet/sponsor.js'
import { transactionDuty } from './wallet/transaction-duty.js'

const DEFAULT_WEBHOOK_PORT = 8080

export interface AppOptions {
  log: Logger
  now?: () => number
  playMoney?: boolean
  /** How often the outside world is polled. The slower routines are multiples of it. */
  beatMs?: number
}

export interface App {
  /** Resolves if the app meets something that it must not run on through. The caller then stops it. */
  failed: Promise<Error>
  /** Stops taking updates, drains handlers and jobs, and closes the database. */
  stop(): Promise<void>
}

/** Starts everything. If a part fails to start, the parts before it are stopped. */
export async function startApp(config: Config & { BOT_TOKEN: string }, options: AppOptions): Promise<App> {
  const { log, now = Date.now, playMoney = false, beatMs = 3_000 } = options
  const parts = createParts(log)
  let fatal: (error: Error) => void = () => {}
  const failed = new Promise<Error>((resolve) => {
    fatal = resolve
  })

  try {
    const url = await reachDatabase(config, parts, log, 'own')
    await migrateDatabase(url, log)
    const deps = await createDeps(config, url, parts, { log, now, playMoney })
    const { db } = deps
    const { WEBHOOK_URL, WEBHOOK_SECRET } = config
    const webhook = WEBHOOK_URL && WEBHOOK_SECRET ? { url: WEBHOOK_URL, secret: WEBHOOK_SECRET } : undefined
    const moralis = moralisOf(config)
    const metrics = createMetrics(() => readStatus(db))
    const telegram = await connectTelegram(
      { token: config.BOT_TOKEN, apiRoot: config.TELEGRAM_API_ROOT, webhook },
      deps,
      { fatal, timeUpdate: metrics.timeUpdate },
    )
    const routines = await Promise.all(
      routinesOf(config, deps, beatMs).map((routine) => scheduleRoutine(db, routine)),
    )

    // Before the jobs, because Moralis tests its webhook while a stream is being created.
    const port = config.PORT ?? (webhook || moralis ? DEFAULT_WEBHOOK_PORT : undefined)
    const routes = routesOf({
      notReady: () => db.execute(sql`select 1`).then(telegram.deafness, () => 'the database does not answer'),
      metrics: metrics.render,
      telegram: webhook && { ...webhook, handle: telegram.handle },
      moralis: moralis && {
        url: moralis.webhookUrl,
        secret: moralis.secret,
        handle: (sightings) => noteSightings(deps, sightings),
      },
    })
    const http = port === undefined ? undefined : parts.keep(await startHttp(config.HOST, port, routes))
    const lanes = [
      {
        workers: 16,
        duties: [
          orderDuty(deps),
          transactionDuty(deps),
          claimDuty(deps),
          cashoutDuty(deps),
          depositCueDuty(deps),
        ],
      },
      { workers: routines.length, duties: routines },
      ...telegram.lanes,
    ]
    parts.keep(startJobs({ url, db, log, lanes }))
    // Kept again, so that it stops taking updates before the jobs drain.
    if (http) parts.keep(http)
    await parts.keep(telegram).listen()
    log.info({ mode: webhook ? 'webhook' : 'polling' }, 'ready')
    return { failed, stop: parts.stop }
  } catch (error) {
    await parts.stop()
    throw error
  }
}

function moralisOf(
  config: Config,
): { url: string; apiKey: string; secret: string; webhookUrl: string } | undefined {
  const { MORALIS_API_URL: url, MORALIS_API_KEY: apiKey, MORALIS_STREAM_SECRET: secret, WEBHOOK_URL } = config
  const webhookUrl = config.MORALIS_WEBHOOK_URL ?? (WEBHOOK_URL && new URL('/moralis', WEBHOOK_URL).href)
  return apiKey && secret && webhookUrl ? { url, apiKey, secret, webhookUrl } : undefined
}

function routinesOf(config: Config, deps: BotDeps, beatMs: number): Routine[] {
  const moralis = moralisOf(config)
  return [
    resultsWatcher(deps, beatMs),
    resultsReconciler(deps, beatMs * 200),
    contractWatch(deps, config.ADMIN_IDS, beatMs * 40),
    pruning(deps.db, deps.now, beatMs * 1_200),
    // With Moralis to give the cue, the scan is only the safety net.
    depositScan(deps, moralis ? beatMs * 20 : beatMs),
    ...(moralis ? [depositStream(deps, connectMoralis(moralis), beatMs)] : []),
    ...(config.GAS_SPONSOR_KEY
      ? [autoClaimer(deps, beatMs), sponsorWatch(deps, config.ADMIN_IDS, beatMs * 10)]
      : []),
  ]
}
