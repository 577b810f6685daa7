import { sql } from 'drizzle-orm'
import { waitAtMost } from '../domain/deadline.js'
import { type Db, describeDatabaseFault, isDatabaseOutage } from './database.js'

const ANSWER_WITHIN_MS = 3_000

/** Anyone can ask for /readyz, so one check serves all who ask within this time. */
const REUSE_MS = 1_000

/**
 * Throws unless the database takes writes and its disk has room. It changes nothing. A small write can fit a page
 * that is already there, so a query is also made to spill a few hundred kilobytes into a new file.
 */
export function checkWritable(db: Db): Promise<void> {
  return db.transaction(async (tx) => {
    // This fails on a replica, and on a server that its host has made read-only because its disk is nearly full.
    await tx.execute(sql`delete from paces where false`)
    await tx.execute(sql`set local work_mem = '64kB'`)
    await tx.execute(sql`select count(*) from generate_series(1, 20000)`)
  })
}

/** Throws unless this user could make the schemas and tables of a migration. It changes nothing. */
export async function checkCanMigrate(db: Db): Promise<void> {
  await db.transaction(async (tx) => {
    await tx.execute(sql`savepoint untouched`)
    await tx.execute(sql`create schema sideline_write_check`)
    await tx.execute(sql`create table public.sideline_write_check as select 1`)
    await tx.execute(sql`rollback to untouched`)
  })
}

/** Returns a function that says why the database cannot be written to, if it cannot. */
export function createWriteCheck(db: Db): () => Promise<string | undefined> {
  const silent = 'the database does not answer'
  let last: Promise<{ fault?: string }> | undefined
  const check = (): Promise<{ fault?: string }> =>
    checkWritable(db)
      .then(
        () => ({}),
        (error) => ({
          fault: isDatabaseOutage(error)
            ? silent
            : `the database cannot be written to: ${describeDatabaseFault(error)}`,
        }),
      )
      .finally(() =>
        setTimeout(() => {
          last = undefined
        }, REUSE_MS).unref(),
      )
  return async () => {
    last ??= check()
    return ((await waitAtMost(ANSWER_WITHIN_MS, last)) ?? { fault: silent }).fault
  }
}
