import type { AnyColumn } from 'drizzle-orm'
import { type SQL, sql } from 'drizzle-orm'
import { bigint, customType, numeric, text, timestamp } from 'drizzle-orm/pg-core'
import type { Address, Hex } from 'viem'

/** Telegram's ids have up to 52 bits. */
export const telegramId = () => bigint({ mode: 'number' })

export const uint256 = () => numeric({ precision: 78, scale: 0, mode: 'bigint' })

export const address = () => text().$type<Address>()

export const hex = () => text().$type<Hex>()

export const time = () => timestamp({ withTimezone: true })

/** When a row's worker next runs, on the bot's clock. A new row is due at once, whatever the database's clock says. */
export const dueAt = () =>
  time()
    .notNull()
    .defaultNow()
    .$defaultFn(() => new Date(0))

/** JSON in which a bigint is stored as `{ "$bigint": "5000000" }`. */
export const json = <T>() =>
  customType<{ data: T; driverData: unknown }>({
    dataType: () => 'jsonb',
    toDriver: stringify,
    fromDriver: (value) => revive(value) as T,
  })()

/** A value as one jsonb parameter in that form, for statements that handle thousands of rows. */
export const asJson = (value: unknown): SQL => sql`${stringify(value)}::text::jsonb`

function stringify(value: unknown): string {
  return JSON.stringify(value, (_key, inner) =>
    typeof inner === 'bigint' ? { $bigint: String(inner) } : inner,
  )
}

/** It changes the value in place, which is safe since the driver has only just parsed it. */
function revive(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if ('$bigint' in value) return BigInt(value.$bigint as string)
  const fields = value as Record<string, unknown>
  for (const key of Object.keys(fields)) fields[key] = revive(fields[key])
  return fields
}

/** As `inArray`, for thousands of ids or addresses. They travel as one parameter, so the statement is the same for any number. */
export function isAmong(column: AnyColumn | SQL, values: readonly (number | string)[]): SQL {
  const array = `{${[...new Set(values)].map((value) => JSON.stringify(value)).join()}}`
  return sql`${column} = any(${array})`
}
