import { pino } from 'pino'
import { waitAtMost } from '../clients/deadline.js'
import { secretsOf } from '../config.js'
import { redact } from '../log.js'
import { createParts } from '../parts.js'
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
  const parts = createParts(log)
  const checks = [...ownChecks(config, parts, log), ...chainChecks(config, log), ...azuroChecks(config, log)]
  // A check that has failed or run out of time can leave a request behind, which must not end the others.
  process.on('unhandledRejection', () => {})
  let failures = 0
  for (const check of checks) {
    const { failed, report } = await runCheck(check)
    if (failed) failures += 1
    console.log(redact(report, secretsOf(config)))
  }
  await waitAtMost(STOP_WITHIN_MS, parts.stop())
  console.log(
    failures > 0
      ? `\n${failures} of ${checks.length} checks failed.`
      : `\nAll ${checks.length} checks passed.`,
  )
  if (failures > 0) process.exitCode = 1
}
