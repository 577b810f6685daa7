import { setFlagsFromString } from 'node:v8'
import type { Logger } from 'pino'
import { type App, startApp } from '../app.js'
import { readConfig, secretsOf } from '../config.js'
import { readEnv } from '../env-file.js'
import { createLog } from '../log.js'
import { stopSignal } from './signals.js'

export async function start(): Promise<void> {
  // Where memory is plentiful, V8 lets the heap reach four times what is live before it collects. Twice is enough.
  setFlagsFromString('--heap-growing-percent=100')
  const config = readConfig(readEnv(process.env), ['BOT_TOKEN'])
  const log = createLog(config.LOG_LEVEL, secretsOf(config))
  const stopped = stopSignal()
  await runUntil(stopped, await startApp(config, { log }), log)
}

/** Runs the app until it is told to stop or fails, and drains it either way. */
export async function runUntil(stopped: Promise<void>, app: App, log: Logger): Promise<void> {
  // Node would print the whole error, and some libraries' errors hold the token.
  const crashed = new Promise<Error>((resolve) => process.on('uncaughtException', resolve))
  // graphile-worker does not await its own bookkeeping, which fails while Postgres restarts. The sweep makes up for it.
  process.on('unhandledRejection', (error) => log.warn({ error }, 'a background task failed'))
  const error = await Promise.race([stopped, app.failed, crashed])
  if (error) log.error({ error }, 'cannot go on')
  await app.stop()
  log.info('stopped')
  if (error) throw error
}
