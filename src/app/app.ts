import { once } from 'node:events'
import type { Logger } from 'pino'
import { startAfterRestore } from '../betting/restore/catch-up.js'
import { readStatus } from '../betting/status.js'
import { connectTelegram } from '../bot/telegram/connection.js'
import type { BotDeps } from '../bot/telegram/context.js'
import { migrateDatabase } from '../db/migrate.js'
import { createWriteCheck } from '../db/write-check.js'
import { waitAtMost } from '../domain/deadline.js'
import { warmUpReader } from '../domain/phrases/sentence.js'
import { TIMINGS, type Timings } from '../domain/timings.js'
import type { PlayWallet } from '../http/page-routes.js'
import { buildRoutes, type Endpoints } from '../http/routes.js'
import { startHttp } from '../http/server.js'
import { schedulePeriodicJob } from '../jobs/periodic-job.js'
import { pruning } from '../jobs/pruning.js'
import { startRunner } from '../jobs/runner.js'
import { recordDepositHints } from '../wallet/deposits.js'
import { type Config, findPublicUrl, moralisSettings } from './config.js'
import { createDeps } from './deps.js'
import { createLifecycle, type Lifecycle } from './lifecycle.js'
import { createNetworks } from './networks.js'
import { reachDatabase } from './storage.js'

const DEFAULT_WEBHOOK_PORT = 8080

/** How long an interrupted start waits for the step under way, and then for the started parts to stop. */
const ABANDON_MS = 1_500

export interface AppOptions {
  log: Logger
  /** The one clock that every due time, lease and expiry is measured on. */
  now?: () => number
  /** Marks every screen, for a demo that is reached through real Telegram. */
  isDemo?: boolean
  /** The demo's wallet, which is offered on the signing page. */
  playWallet?: PlayWallet
  /** Overrides for some of the default timings. */
  timings?: Partial<Timings>
  /** Interrupts the start. */
  signal?: AbortSignal
}

export interface App {
  /** Resolves if the app meets something that it must not run on through. The caller then stops it. */
  failed: Promise<Error>
  /** Waits until all background work that falls due within this time has been done. */
  drain(withinMs: number): Promise<void>
  /** Stops taking updates, drains handlers and jobs, and closes the database. */
  stop(): Promise<void>
}

/**
 * Starts everything. If a part fails to start, or `signal` is aborted, it stops the parts that had started, and
 * rejects.
 */
export async function startApp(config: Config & { BOT_TOKEN: string }, options: AppOptions): Promise<App> {
  const { log, signal = new AbortController().signal } = options
  const lifecycle = createLifecycle(log, signal)
  const starting = startServices(config, options, lifecycle).catch(async (error) => {
    await lifecycle.stop()
    throw error
  })
  const app = await Promise.race([
    starting,
    signal.aborted ? undefined : once(signal, 'abort').then(() => undefined),
  ])
  if (app) return app
  // Wait a little for the current step, which may be creating a database. Do not wait long, since it may hang.
  await waitAtMost(
    ABANDON_MS,
    starting.catch(() => {}),
  )
  await waitAtMost(ABANDON_MS, lifecycle.stop())
  throw signal.reason
}

async function startServices(
  config: Config & { BOT_TOKEN: string },
  options: AppOptions,
  lifecycle: Lifecycle,
): Promise<App> {
  const { log, now = Date.now, isDemo = false } = options
  const timings = { ...TIMINGS, ...options.timings }
  let fatal: (error: Error) => void = () => {}
  const failed = new Promise<Error>((resolve) => {
    fatal = resolve
  })

  const url = await reachDatabase(config, lifecycle, log, 'own')
  await migrateDatabase(url, log)
  const { WEBHOOK_URL, WEBHOOK_SECRET } = config
  const webhook = WEBHOOK_URL && WEBHOOK_SECRET ? { url: WEBHOOK_URL, secret: WEBHOOK_SECRET } : undefined
  const mayServeHttp =
    config.PORT !== undefined || webhook || moralisSettings(config) || findPublicUrl(config)
  const metrics = mayServeHttp ? (await import('../http/metrics.js')).createMetrics(now) : undefined
  const deps = await createDeps(config, url, lifecycle, {
    log,
    now,
    isDemo,
    timings,
    observeRpc: metrics?.observeRpc,
  })
  const { db } = deps
  await startAfterRestore(deps)
  const moralis = deps.moralis && moralisSettings(config)
  const telegram = await connectTelegram(
    { token: config.BOT_TOKEN, apiRoot: config.TELEGRAM_API_ROOT, webhook },
    deps,
    { fatal, timeUpdate: metrics?.timeUpdate },
  )
  const jobs = [
    ...telegram.jobs,
    pruning(deps, [
      ...deps.features.flatMap((feature) => feature.prune ?? []),
      () => deps.signer.pruneMacs(),
    ]),
  ]
  const workers = await Promise.all(jobs.map((job) => ('run' in job ? schedulePeriodicJob(deps, job) : job)))

  // Start HTTP before the jobs, because Moralis tests its webhook while a stream is being created.
  const port = config.PORT ?? (webhook || moralis || deps.publicUrl ? DEFAULT_WEBHOOK_PORT : undefined)
  const databaseFault = createWriteCheck(db)
  const routes = buildRoutes({
    notReady: async () => (await databaseFault()) ?? telegram.notReadyReason(),
    metrics: async () => (await metrics?.render(() => readStatus(db, deps.signer.sponsorAddress))) ?? '',
    mcp: await openMcp(config, deps),
    page: await openSigningPage(deps, options.playWallet),
    telegram: webhook && { ...webhook, handle: telegram.handle },
    moralis: moralis && {
      url: moralis.webhookUrl,
      secret: moralis.secret,
      handle: (hints) => recordDepositHints(deps, hints),
    },
  })
  const http = port === undefined ? undefined : lifecycle.add(await startHttp(config.HOST, port, routes, log))
  const runner = lifecycle.add(startRunner(deps, url, workers))
  // Parts stop in reverse order, so HTTP is added a second time to stop before the workers.
  if (http) lifecycle.add(http)
  warmUpReader()
  await lifecycle.add(telegram).listen()
  log.info({ mode: webhook ? 'webhook' : 'polling' }, 'ready')
  return { failed, drain: runner.drain, stop: lifecycle.stop }
}

async function openMcp(config: Config, deps: BotDeps): Promise<Endpoints['mcp']> {
  const { publicUrl, http, rpc } = deps
  if (!publicUrl) return undefined
  const { createMcpEndpoint } = await import('../mcp/endpoint.js')
  const onNetwork = createNetworks(config, http, {
    labels: { network: 'network', rpcUrl: 'rpc_url' },
    polygonRpc: rpc,
  })
  return { publicUrl, handle: createMcpEndpoint(deps, onNetwork) }
}

async function openSigningPage(
  deps: BotDeps,
  playWallet: PlayWallet | undefined,
): Promise<Endpoints['page']> {
  const { publicUrl, walletsInUse } = deps
  if (!publicUrl || !walletsInUse) return undefined
  const { createSigningPage } = await import('../bot/features/signing-page/page.js')
  return { ...createSigningPage(deps), publicUrl, playWallet }
}
