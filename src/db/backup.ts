import { sql } from 'drizzle-orm'
import { z } from 'zod'
import { SetupError } from '../domain/setup-error.js'
import type { Db } from './database.js'
import { knownVersion, migrateTo, schemaVersion } from './migrate.js'

const ROWS_PER_STEP = 1_000
const END = 'end'

/** These updates will have been handled long before a restore, which must not repeat a tap on Confirm. */
const NOT_BACKED_UP = 'stored_updates'

const header = z.object({ sideline: z.literal(1), schema: z.number().int().positive() })

/** Each after the tables that it refers to. */
async function tablesInOrder(db: Db): Promise<string[]> {
  const rows = await db.execute<{ name: string }>(sql`
    with recursive chain (oid, depth) as (
      select oid, 0 from pg_class where relnamespace = 'public'::regnamespace and relkind = 'r'
      union select conrelid, depth + 1 from pg_constraint join chain on confrelid = chain.oid where conrelid <> confrelid)
    select relname as name from chain join pg_class using (oid) group by relname order by max(depth), relname`)
  return rows.map((row) => row.name).filter((name) => name !== NOT_BACKED_UP)
}

/**
 * Writes one snapshot of every table as lines: a JSON header, then a table's name, a tab and a JSON array of its
 * rows, and last `end`. Rows stay text throughout, since JavaScript would round their numbers. Jobs are left out:
 * the sweep makes them again. The embedded Postgres has no pg_dump, and this works on it and on a server alike.
 */
export function dump(db: Db, write: (line: string) => Promise<void>): Promise<void> {
  return db.transaction(
    async (tx) => {
      await write(JSON.stringify({ sideline: 1, schema: await schemaVersion(tx) }))
      for (const table of await tablesInOrder(tx)) {
        await tx.execute(
          sql`declare rows cursor for select row_to_json(t)::text as row from ${sql.identifier(table)} t`,
        )
        for (;;) {
          const rows = await tx.execute<{ row: string }>(sql.raw(`fetch ${ROWS_PER_STEP} from rows`))
          if (rows.length === 0) break
          await write(`${table}\t[${rows.map(({ row }) => row).join()}]`)
        }
        await tx.execute(sql`close rows`)
      }
      await write(END)
    },
    { isolationLevel: 'repeatable read', accessMode: 'read only' },
  )
}

/** Loads a dump under the schema that it was taken from, migrates it, and calls `finish`: all of that, or none of it. */
export async function load(
  db: Db,
  lines: AsyncIterable<string>,
  finish: (tx: Db) => Promise<void>,
): Promise<void> {
  if ((await schemaVersion(db)) > 0) {
    throw new SetupError(
      'This database is in use, and a restore would overwrite its keys. Point DATA_DIR or DATABASE_URL at a new, empty one.',
    )
  }
  await db.transaction(async (tx) => {
    let [started, ended] = [false, false]
    for await (const line of lines) {
      ended = line === END
      if (!started) await migrateTo(tx, parseSchemaVersion(line))
      else if (!ended) {
        const table = sql.identifier(line.slice(0, line.indexOf('\t')))
        await tx.execute(
          sql`insert into ${table} select * from json_populate_recordset(null::${table}, ${line.slice(line.indexOf('\t'))}::json)`,
        )
      }
      started = true
    }
    if (!ended) throw new SetupError('The backup is cut short, so nothing was restored. Use another.')
    const serials = await tx.execute<{
      name: string
    }>(sql`select table_name as name from information_schema.columns
      where table_schema = 'public' and column_name = 'id' and column_default like 'nextval%'`)
    for (const { name } of serials) {
      await tx.execute(
        sql`select setval(pg_get_serial_sequence(${name}, 'id'), max(id)) from ${sql.identifier(name)}`,
      )
    }
    await migrateTo(tx, knownVersion())
    await finish(tx)
  })
}

function parseSchemaVersion(line: string): number {
  const schema = line.startsWith('{"sideline"') ? header.safeParse(JSON.parse(line)).data?.schema : undefined
  if (!schema) throw new SetupError('That is not a file from "sideline backup". Nothing was restored.')
  if (schema > knownVersion())
    throw new SetupError('That backup is from a newer release of Sideline. Upgrade first.')
  return schema
}
