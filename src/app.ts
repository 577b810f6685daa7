import { once } from 'node:events'
import type { Logger } from 'pino'
import { autoClaimer } from './betting/auto-claim.js'
import { azuroWatch } from './betting/azuro-watch.js'
import { cashoutDuty } from './betting/cashout-duty.js'
import { chainEventWatcher, chainSweep } from './betting/chain-watcher.js'
import { claimDuty } from './betting/claim.js'
import { contractWatch } from './betting/contract-watch.js'
import { orderDuty } from './betting/order-duty.js'
import { readStatus } from './betting/status.js'
import { resultsReconciler, resultsWatcher } from './betting/watcher.js'
import type { BotDeps } from './bot/context.js'
import { connectTelegram } from './bot/telegram.js'
import { connectMoralis } from './chain/moralis.js'
import { waitAtMost } from './clients/deadline.js'
import { type Config, moralisOf } from './config.js'
import { startJobs } from './db/jobs.js'
import { migrateDatabase } from './db/migrate.js'
import { pruning } from './db/pruning.js'
import { type Routine, scheduleRoutine } from './db/routine.js'
import { createWriteCheck } from './db/write-check.js'
import { createDeps } from './deps.js'
import { createMetrics } from './http/metrics.js'
import { routesOf } from './http/routes.js'
import { startHttp } from './http/server.js'
import { createParts, type Parts } from './parts.js'
import { reachDatabase } from './storage.js'
import { depositGapDuty, depositScan } from './wallet/deposit-scan.js'
import { depositStream } from './wallet/deposit-stream.js'
import { depositCueDuty, noteSightings } from './wallet/deposits.js'
import { sponsorWatch } from './wallet/sponsor.js'
import { transactionDuty } from './wallet/transaction-duty.js'

const DEFAULT_WEBHOOK_PORT = 8080

/** How long an interrupted start waits for the step under way, and then for the parts to stop. */
const ABANDON_MS = 1_500

export interface AppOptions {
  log: Logger
  now?: () => number
  playMoney?: boolean
  /** How often the outside world is polled. The slower routines are multiples of it. */
  beatMs?: number
  /** Interrupts the start. */
  signal?: AbortSignal
}

export interface App {
  /** Resolves if the app meets something that it must not run on through. The caller then stops it. */
  failed: Promise<Error>
  /** Stops taking updates, drains handlers and jobs, and closes the database. */
  stop(): Promise<void>
}

/** Starts everything. If a part fails to start, or `signal` is aborted, the parts before it are stopped and it rejects. */
export async function startApp(config: Config & { BOT_TOKEN: string }, options: AppOptions): Promise<App> {
  const { log, signal = new AbortController().signal } = options
  const parts = createParts(log, signal)
  const starting = startParts(config, options, parts).catch(async (error) => {
    await parts.stop()
    throw error
  })
  const app = await Promise.race([
    starting,
    signal.aborted ? undefined : once(signal, 'abort').then(() => undefined),
  ])
  if (app) return app
  // The step under way may be making a database, or may never end.
  await waitAtMost(
    ABANDON_MS,
    starting.catch(() => {}),
  )
  await waitAtMost(ABANDON_MS, parts.stop())
  throw signal.reason
}

async function startParts(
  config: Config & { BOT_TOKEN: string },
  options: AppOptions,
  parts: Parts,
): Promise<App> {
  const { log, now = Date.now, playMoney = false, beatMs = 3_000 } = options
  let fatal: (error: Error) => void = () => {}
  const failed = new Promise<Error>((resolve) => {
    fatal = resolve
  })

  const url = await reachDatabase(config, parts, log, 'own')
  await migrateDatabase(url, log)
  const deps = await createDeps(config, url, parts, { log, now, playMoney, beatMs })
  const { db } = deps
  const { WEBHOOK_URL, WEBHOOK_SECRET } = config
  const webhook = WEBHOOK_URL && WEBHOOK_SECRET ? { url: WEBHOOK_URL, secret: WEBHOOK_SECRET } : undefined
  const moralis = moralisOf(config)
  const metrics = createMetrics(() => readStatus(db), now)
  const telegram = await connectTelegram(
    { token: config.BOT_TOKEN, apiRoot: config.TELEGRAM_API_ROOT, webhook },
    deps,
    { fatal, timeUpdate: metrics.timeUpdate },
  )
  const routines = await Promise.all(
    routinesOf(config, deps, beatMs).map((routine) => scheduleRoutine(db, routine, log)),
  )

  // Before the jobs, because Moralis tests its webhook while a stream is being created.
  const port = config.PORT ?? (webhook || moralis ? DEFAULT_WEBHOOK_PORT : undefined)
  const databaseFault = createWriteCheck(db)
  const routes = routesOf({
    notReady: async () => (await databaseFault()) ?? telegram.deafness(),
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
    {
      workers: routines.length + 1,
      duties: [...routines, depositGapDuty(deps, config.ADMIN_IDS, beatMs * 20)],
    },
    ...telegram.lanes,
  ]
  parts.keep(startJobs({ url, db, log, lanes }))
  // Kept again, so that it stops taking updates before the jobs drain.
  if (http) parts.keep(http)
  await parts.keep(telegram).listen()
  log.info({ mode: webhook ? 'webhook' : 'polling' }, 'ready')
  return { failed, stop: parts.stop }
}

function routinesOf(config: Config, deps: BotDeps, beatMs: number): Routine[] {
  const moralis = moralisOf(config)
  return [
    resultsWatcher(deps, beatMs),
    resultsReconciler(deps, beatMs * 200),
    chainSweep(deps, beatMs * 5),
    chainEventWatcher(deps, beatMs * 5),
    azuroWatch(deps, config.ADMIN_IDS, beatMs * 3),
    contractWatch(deps, config.ADMIN_IDS, beatMs * 40),
    pruning(deps.db, deps.now, beatMs * 1_200),
    depositScan(deps, beatMs, { usesMoralis: moralis !== undefined }),
    ...(moralis ? [depositStream(deps, connectMoralis(moralis), beatMs)] : []),
    ...(config.GAS_SPONSOR_KEY
      ? [autoClaimer(deps, beatMs), sponsorWatch(deps, config.ADMIN_IDS, beatMs * 10)]
      : []),
  ]
}
