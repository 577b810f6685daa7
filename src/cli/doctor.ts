import { pino } from 'pino'
import { listSecrets } from '../app/config.js'
import { createLifecycle } from '../app/lifecycle.js'
import { redact } from '../app/log.js'
import { createHttpClient } from '../clients/http-client.js'
import { waitAtMost } from '../domain/deadline.js'
import { azuroChecks } from './doctor-azuro.js'
import { chainChecks } from './doctor-chain.js'
import { runCheck } from './doctor-check.js'
import { ownChecks } from './doctor-own.js'
import { loadConfig } from './settings.js'

const STOP_WITHIN_MS = 10_000

/** Runs every check, whatever fails, and prints a fix under each failure. */
export async function doctor(): Promise<void> {
  const config = loadConfig(['BOT_TOKEN'])
  const log = pino({ level: 'silent' })
  const lifecycle = createLifecycle(log)
  const http = createHttpClient(config)
  const checks = [
    ...ownChecks(config, http, lifecycle, log),
    ...chainChecks(config, http, log),
    ...azuroChecks(config, http, log),
  ]
  // A check that has failed or run out of time can leave a request behind, which must not end the others.
  process.on('unhandledRejection', () => {})
  let failures = 0
  for (const check of checks) {
    const { failed, report } = await runCheck(check)
    if (failed) failures += 1
    console.log(redact(report, listSecrets(config)))
  }
  await waitAtMost(STOP_WITHIN_MS, lifecycle.stop())
  console.log(
    failures > 0
      ? `\n${failures} of ${checks.length} checks failed.`
      : `\nAll ${checks.length} checks passed.`,
  )
  if (failures > 0) process.exitCode = 1
}
