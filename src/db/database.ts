import type { PgDatabase } from 'drizzle-orm/pg-core'
import { drizzle, type PostgresJsQueryResultHKT } from 'drizzle-orm/postgres-js'
import postgres from 'postgres'

/** The pool, or a transaction on it. */
export type Db = PgDatabase<PostgresJsQueryResultHKT>

export interface Database {
  db: Db
  stop(): Promise<void>
}

export function openDatabase(url: string, connections = 10): Database {
  const client = postgres(url, {
    max: connections,
    connect_timeout: 5,
    backoff: () => 0.2,
    onnotice: () => {},
  })
  return { db: drizzle({ client, casing: 'snake_case' }), stop: () => client.end({ timeout: 5 }) }
}

const OUTAGE_CODE = /^(CONNECT|ECONN|EPIPE|ETIMEDOUT|57P0|08)/

/** Whether Postgres was out of reach, so that the same work may succeed in a moment. */
export function isDatabaseOutage(error: unknown): boolean {
  if (!(error instanceof Error) || error.name === 'ServiceError' || error.name === 'RpcOutageError')
    return false
  return OUTAGE_CODE.test(String((error as { code?: unknown }).code)) || isDatabaseOutage(error.cause)
}

/** The one row of a query that cannot come back empty. */
export function only<T>(rows: readonly T[]): T {
  const [row] = rows
  if (row === undefined) throw new Error('A row that must exist is missing')
  return row
}
