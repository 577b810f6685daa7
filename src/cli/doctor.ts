import { pino } from 'pino'
import { listSecrets } from '../app/config.js'
import { createLifecycle } from '../app/lifecycle.js'
import { redact } from '../app/log.js'
import { createHttpClient } from '../clients/http-client.js'
import { waitAtMost } from '../domain/deadline.js'
import { azuroChecks, indexCheck } from './doctor-azuro.js'
import { bridgeChecks } from './doctor-bridge.js'
import { chainChecks } from './doctor-chain.js'
import { type Check, runCheck } from './doctor-check.js'
import { ownChecks } from './doctor-own.js'
import { playFeedCheck } from './doctor-play.js'
import { subscanChecks } from './doctor-subscan.js'
import { loadConfig } from './settings.js'

const STOP_WITHIN_MS = 10_000

/** Runs a check of everything that these settings use, whatever fails, and prints a fix under each failure. */
export async function doctor(): Promise<void> {
  const config = loadConfig(['BOT_TOKEN'])
  const log = pino({ level: 'silent' })
  const lifecycle = createLifecycle(log)
  const http = createHttpClient(config)
  // A check that has failed or run out of time can leave a request behind, which must not end the others.
  process.on('unhandledRejection', () => {})
  let [count, failures] = [0, 0]
  async function run(checks: readonly Check[]): Promise<void> {
    for (const check of checks) {
      const { failed, report } = await runCheck(check)
      count += 1
      if (failed) failures += 1
      console.log(redact(report, listSecrets(config)))
    }
  }

  const own = ownChecks(config, http, lifecycle, log)
  await run(own.checks)
  const realMoney = config.REAL_MONEY === 'on'
  if (realMoney)
    await run([
      ...chainChecks(config, http, log),
      ...azuroChecks(config, http, log),
      ...bridgeChecks(config, http),
      ...subscanChecks(config, http),
    ])
  // Older wallets need Polygon, and get their results sooner with the index.
  else if (await own.hasWallets().catch(() => false))
    await run([
      ...chainChecks(config, http, log),
      { ...indexCheck(config, http, log), optional: true },
      ...subscanChecks(config, http),
    ])
  if (!realMoney || config.PLAY_FEED !== 'azuro') await run([playFeedCheck(config, http, log)])
  await waitAtMost(STOP_WITHIN_MS, lifecycle.stop())
  console.log(failures > 0 ? `\n${failures} of ${count} checks failed.` : `\nAll ${count} checks passed.`)
  if (failures > 0) process.exitCode = 1
}
