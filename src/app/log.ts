import { DrizzleQueryError } from 'drizzle-orm'
import { type DestinationStream, type Logger, pino } from 'pino'
import { BaseError } from 'viem'

/** JSON lines. Errors go under `error`, and only chosen fields of them. Known secrets are blanked as a last guard. */
export function createLog(
  level: string,
  secrets: readonly string[],
  destination?: DestinationStream,
): Logger {
  return pino(
    {
      level,
      base: null,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { error: describeError },
      hooks: {
        streamWrite: (line) => redact(line, secrets),
      },
    },
    destination ?? pino.destination({ sync: true }),
  )
}

/** grammY's errors carry the token and the chat's text, viem's the keyed URL, and drizzle's the query's values. */
export function describeError(error: unknown): object {
  if (error instanceof DrizzleQueryError) return describeError(error.cause)
  if (error instanceof BaseError) return { name: error.name, message: error.shortMessage }
  if (!(error instanceof Error)) return { name: typeof error }
  return {
    name: error.name,
    message: error.message,
    at: error.stack?.match(/(?<=\n\s+at ).*/g)?.slice(0, 3),
    cause: error.cause === undefined ? undefined : describeError(error.cause),
  }
}

export function redact(text: string, secrets: readonly string[]): string {
  return secrets.reduce((clean, secret) => clean.replaceAll(secret, '[redacted]'), text)
}
