import type { Logger } from 'pino'
import { type Address, getAddress, type Hex } from 'viem'
import { z } from 'zod'
import { parseOdds } from '../domain/odds.js'
import { cleanText, clip } from '../domain/text.js'

const MAX_NAME_LENGTH = 200

/** Decimal digits, whether they came as a string or as a number that JSON carried exactly. */
export const id = z
  .union([z.string().regex(/^\d{1,78}$/), z.number().int().nonnegative()])
  .transform((value) => BigInt(value).toString())

export const uint = id.transform(BigInt)

/** A plain decimal, as a string. */
export const decimal = z
  .union([z.string(), z.number().transform((value) => value.toFixed(12))])
  .pipe(z.string().regex(/^\d{1,40}(\.\d{1,40})?$/))

export const odds = decimal.transform(parseOdds)

export const address = z
  .string()
  .regex(/^0x[0-9a-f]{40}$/i)
  .transform((value): Address => getAddress(value.toLowerCase()))

export const hash = z
  .string()
  .regex(/^0x[0-9a-f]{64}$/i)
  .transform((value) => value.toLowerCase() as Hex)

/** A title, or undefined for each way in which Azuro leaves one out. */
export const title = z
  .string()
  .nullish()
  .transform((value) => {
    const text = clip(cleanText(value ?? ''), MAX_NAME_LENGTH)
    return text === '' || text === 'null' ? undefined : text
  })

/** The words of an error, which can come as a list. Undefined for anything else. */
export const words = z
  .preprocess(
    (value) => (Array.isArray(value) ? value.filter((part) => typeof part === 'string').join('; ') : value),
    title,
  )
  .catch(undefined)

/** A field that is taken as left out if it is malformed. */
export const optional = <Schema extends z.ZodType>(schema: Schema) => schema.optional().catch(undefined)

/** A figure that only orders or counts things, so a bad one is zero. */
export const rank = z.coerce.number().catch(0)

export const rows = z
  .array(z.unknown())
  .nullish()
  .transform((list) => list ?? [])

/** Parses each row alone, so that one malformed row hides no other. */
export function parseRows<T>(what: string, list: readonly unknown[], schema: z.ZodType<T>, log: Logger): T[] {
  return list.flatMap((row) => {
    const parsed = schema.safeParse(row)
    if (parsed.success) return [parsed.data]
    log.warn({ fault: describeIssue(parsed.error) }, `skipped a malformed ${what}`)
    return []
  })
}

/** The first fault by its path, without the value. */
export function describeIssue(error: z.ZodError): string {
  const [issue] = error.issues
  return `${issue?.path.join('.') || 'body'} (${issue?.code})`
}
