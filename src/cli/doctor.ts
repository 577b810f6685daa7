import { pino } from 'pino'
import { readConfig, secretsOf } from '../config.js'
import { SetupError } from '../domain/setup-error.js'
import { readEnv } from '../env-file.js'
import { redact } from '../log.js'
import { createParts } from '../parts.js'
import { type Check, ownChecks } from './doctor-own.js'
import { serviceChecks } from './doctor-services.js'

/** Runs every check, whatever fails, and prints a fix under each failure. */
export async function doctor(): Promise<void> {
  const config = readConfig(readEnv(process.env), ['BOT_TOKEN'])
  const log = pino({ level: 'silent' })
  const parts = createParts(log)
  const checks: Check[] = [...ownChecks(config, parts, log), ...serviceChecks(config, log)]
  let failures = 0
  for (const { name, run, fix } of checks) {
    const report = await run().then(
      (found) => `ok    ${name}: ${found}`,
      (error: Error) => {
        failures += 1
        // A SetupError already says what to do.
        return error instanceof SetupError
          ? `FAIL  ${name}\n      Fix: ${error.message}`
          : `FAIL  ${name}: ${error.message.split('\n')[0]}\n      Fix: ${fix}`
      },
    )
    console.log(redact(report, secretsOf(config)))
  }
  await parts.stop()
  console.log(
    failures > 0
      ? `\n${failures} of ${checks.length} checks failed.`
      : `\nAll ${checks.length} checks passed.`,
  )
  if (failures > 0) process.exitCode = 1
}
