import { sql } from 'drizzle-orm'
import type { Logger } from 'pino'
import { createBetsIndex } from './azuro/bets-index.js'
import { createBoards } from './azuro/boards.js'
import { createCashoutApi } from './azuro/cashouts.js'
import { createFeed } from './azuro/feed.js'
import { createListings } from './azuro/listings.js'
import { createOrders } from './azuro/orders.js'
import { createPinwin } from './azuro/pinwin.js'
import { cashoutDuty } from './betting/cashout-duty.js'
import { claimDuty } from './betting/claim.js'
import { orderDuty } from './betting/order-duty.js'
import { resultsReconciler, resultsWatcher } from './betting/watcher.js'
import type { BotDeps } from './bot/context.js'
import { connectTelegram } from './bot/telegram.js'
import { loadVoices } from './bot/voice.js'
import { providersOf } from './chain/providers.js'
import { createRpc } from './chain/rpc.js'
import type { Config } from './config.js'
import { openDatabase } from './db/database.js'
import { startEmbedded } from './db/embedded.js'
import { startJobs } from './db/jobs.js'
import { migrateDatabase } from './db/migrate.js'
import { scheduleRoutine } from './db/routine.js'
import { startHttp } from './http/server.js'
import { createKeyring } from './wallet/keyring.js'
import { masterKeyFromFile, registerMasterKeys } from './wallet/master-keys.js'
import { transactionDuty } from './wallet/transaction-duty.js'

const DEFAULT_WEBHOOK_PORT = 8080
const RECONCILE_EVERY_MS = 10 * 60_000

export interface AppOptions {
  log: Logger
  now?: () => number
  playMoney?: boolean
  /** How often the bets index is asked for results. */
  watchEveryMs?: number
}

export interface App {
  /** Resolves if the app meets something that it must not run on through. The caller then stops it. */
  failed: Promise<Error>
  /** Stops taking updates, drains handlers and jobs, and closes the database. */
  stop(): Promise<void>
}

/** Constructs and starts everything. If a part fails to start, the parts before it are stopped. */
export async function startApp(config: Config & { BOT_TOKEN: string }, options: AppOptions): Promise<App> {
  const { log, now = Date.now, playMoney = false, watchEveryMs = 3_000 } = options
  const started: { stop(): Promise<void> }[] = []
  const keep = <Part extends (typeof started)[number]>(part: Part): Part => {
    started.push(part)
    return part
  }
  const stop = async (): Promise<void> => {
    for (const part of started.splice(0).reverse()) {
      await part.stop().catch((error) => log.warn({ error }, 'a part did not stop cleanly'))
    }
  }
  let fatal: (error: Error) => void = () => {}
  const failed = new Promise<Error>((resolve) => {
    fatal = resolve
  })

  try {
    const url = config.DATABASE_URL ?? keep(await startEmbedded(config.DATA_DIR, log)).url
    await migrateDatabase(url, log)
    const { db } = keep(openDatabase(url))
    const masterKey = config.MASTER_KEY ?? (await masterKeyFromFile(db, config.DATA_DIR, log))
    const feed = createFeed(config.AZURO_API_URL, log)
    const deps: BotDeps = {
      db,
      log,
      now,
      playMoney,
      voices: loadVoices(),
      keyring: createKeyring(db, await registerMasterKeys(db, masterKey, config.MASTER_KEY_OLD)),
      rpc: createRpc(providersOf(config), log, now),
      feed,
      listings: createListings(feed, now),
      boards: keep(createBoards(feed, config.AZURO_STREAM_URL, log, now)),
      cashoutApi: createCashoutApi(config.AZURO_API_URL),
      orderApi: createOrders(config.AZURO_API_URL),
      pinwin: createPinwin(config.PINWIN_API_URL),
      betsIndex: createBetsIndex(config.AZURO_BETS_URL, log),
      settings: {
        orderSource: config.ORDER_SOURCE,
        affiliate: config.AFFILIATE_ADDRESS,
        maxRelayerFee: config.MAX_RELAYER_FEE,
        azuroApiUrl: config.AZURO_API_URL,
      },
    }

    const { WEBHOOK_URL, WEBHOOK_SECRET } = config
    const webhook = WEBHOOK_URL && WEBHOOK_SECRET ? { url: WEBHOOK_URL, secret: WEBHOOK_SECRET } : undefined
    const telegram = await connectTelegram(
      { token: config.BOT_TOKEN, apiRoot: config.TELEGRAM_API_ROOT, webhook },
      deps,
      fatal,
    )
    const routines = [resultsWatcher(deps, watchEveryMs), resultsReconciler(deps, RECONCILE_EVERY_MS)]
    const lanes = [
      { workers: 16, duties: [orderDuty(deps), transactionDuty(deps), claimDuty(deps), cashoutDuty(deps)] },
      { workers: 3, duties: await Promise.all(routines.map((routine) => scheduleRoutine(db, routine))) },
      ...telegram.lanes,
    ]
    keep(startJobs({ url, db, log, lanes }))

    const port = config.PORT ?? (webhook && DEFAULT_WEBHOOK_PORT)
    if (port !== undefined) {
      const notReady = () =>
        db.execute(sql`select 1`).then(
          () => undefined,
          () => 'the database does not answer',
        )
      keep(
        await startHttp(config.HOST, port, {
          notReady,
          webhook: webhook && { ...webhook, handle: telegram.handle },
        }),
      )
    }
    await keep(telegram).listen()
    log.info({ mode: webhook ? 'webhook' : 'polling' }, 'ready')
    return { failed, stop }
  } catch (error) {
    await stop()
    throw error
  }
}
