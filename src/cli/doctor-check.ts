import { DrizzleQueryError } from 'drizzle-orm'
import { describeDatabaseFault } from '../db/database.js'
import { waitAtMost } from '../domain/deadline.js'
import { ServiceError } from '../domain/service-error.js'
import { SetupError } from '../domain/setup-error.js'

const CHECK_WITHIN_MS = 30_000

export interface Check {
  name: string
  /** Says what it found, or throws. */
  run(): Promise<string>
  fix: string
  /** The bot does its job without this, so a failure is only a warning. */
  optional?: boolean
}

/** Runs one check, however it ends, and puts the outcome into words. */
export async function runCheck({
  name,
  run,
  fix,
  optional,
}: Check): Promise<{ failed: boolean; report: string }> {
  try {
    const found = await waitAtMost(CHECK_WITHIN_MS, run())
    if (found === undefined) throw new Error(`it gave no answer in ${CHECK_WITHIN_MS / 1000} s`)
    return { failed: false, report: `ok    ${name}: ${found}` }
  } catch (error) {
    const label = `${optional ? 'warn' : 'FAIL'}  ${name}`
    // A SetupError already says what to do.
    const report =
      error instanceof SetupError
        ? `${label}\n      Fix: ${error.message}`
        : `${label}: ${describe(error as Error)}\n      Fix: ${fix}`
    return { failed: !optional, report }
  }
}

function describe(error: Error): string {
  if (error instanceof DrizzleQueryError) return describeDatabaseFault(error)
  const [said = ''] = error.message.split('\n')
  if (!(error instanceof ServiceError)) return said
  if (error.status === 404 || error.status === 410) return `${said}, so it has moved or closed`
  const code = networkCode(error)
  if (code === 'ENOTFOUND')
    return 'its host name does not resolve, so it has moved or closed, or this machine has no DNS'
  return code ? `${said} (${code})` : said
}

function networkCode(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined
  const { code } = error as NodeJS.ErrnoException
  return typeof code === 'string' ? code : networkCode(error.cause)
}

export function ageInSeconds(unixSeconds: bigint | number): number {
  return Math.max(Math.round(Date.now() / 1000 - Number(unixSeconds)), 0)
}
