import { DrizzleQueryError } from 'drizzle-orm'
import type { PgDatabase } from 'drizzle-orm/pg-core'
import { drizzle, type PostgresJsQueryResultHKT } from 'drizzle-orm/postgres-js'
import type { Sql } from 'postgres'
import { createConnections, DatabaseOutageError } from './connections.js'

/** The pool, or a transaction on it. */
export type Db = PgDatabase<PostgresJsQueryResultHKT>

export interface Database {
  db: Db
  stop(): Promise<void>
}

export function openDatabase(url: string, { size = 10, name = 'sideline' } = {}): Database {
  const connections = createConnections(url, size, name)
  return {
    db: drizzle({ client: connections as unknown as Sql, casing: 'snake_case' }),
    stop: connections.end,
  }
}

/** Whether Postgres was out of reach, so that the same work may succeed in a moment. */
export function isDatabaseOutage(error: unknown): boolean {
  return error instanceof DatabaseOutageError || (error instanceof Error && isDatabaseOutage(error.cause))
}

/** Whether a query failed, for an outage or for any other reason. */
export function isDatabaseFault(error: unknown): boolean {
  return error instanceof DrizzleQueryError || isDatabaseOutage(error)
}

/** What Postgres said, without the query and its values, which drizzle adds. */
export function describeDatabaseFault(error: unknown): string {
  if (isDatabaseOutage(error)) return 'it does not answer'
  const { cause, message } = error as Error
  return cause instanceof Error ? cause.message : message
}

/** Returns the one row of a query that cannot come back empty. */
export function only<T>(rows: readonly T[]): T {
  const [row] = rows
  if (row === undefined) throw new Error('A row that must exist is missing')
  return row
}
