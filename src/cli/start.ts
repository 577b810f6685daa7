import { type AppOptions, startApp } from '../app/app.js'
import { type Config, listSecrets } from '../app/config.js'
import { createLog } from '../app/log.js'
import { loadConfig } from './settings.js'
import { stopSignal } from './signals.js'
import { collectGarbageEarly } from './v8-flags.js'

export async function start(): Promise<void> {
  collectGarbageEarly()
  const stopped = stopSignal()
  const config = loadConfig(['BOT_TOKEN'])
  await runUntil(stopped, config, { log: createLog(config.LOG_LEVEL, listSecrets(config)) })
}

/** Starts the app and runs it until it is told to stop or fails, and drains it either way. */
export async function runUntil(
  stopped: Promise<void>,
  config: Config & { BOT_TOKEN: string },
  options: AppOptions & { onReady?(): void },
): Promise<void> {
  const { log } = options
  // Node would print the whole error, and some libraries' errors hold the token.
  const crashed = new Promise<Error>((resolve) => process.on('uncaughtException', resolve))
  // graphile-worker does not await its own bookkeeping, which fails while Postgres restarts. The sweep makes up for it.
  process.on('unhandledRejection', (error) => log.warn({ error }, 'a background task failed'))
  const interruption = new AbortController()
  const ended = Promise.race([stopped, crashed]).finally(() => interruption.abort())

  const app = await startApp(config, { ...options, signal: interruption.signal }).catch((error) => {
    if (!interruption.signal.aborted) throw error
  })
  if (app) options.onReady?.()
  const error = await (app ? Promise.race([ended, app.failed]) : ended)
  if (error) log.error({ error }, 'cannot go on')
  await app?.stop()
  log.info('stopped')
  if (error) throw error
}
