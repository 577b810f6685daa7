import { sql } from 'drizzle-orm'
import { expect, it } from 'vitest'
import { isDatabaseOutage, openDatabase } from '../../src/db/database.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })

it('runs nothing more of a transaction whose connection has broken', async () => {
  const { db, stop } = openDatabase(testEnv.env.DATABASE_URL, { size: 1 })
  await db.execute(sql`create table halves (name text)`)
  const broken = db.transaction(async (tx) => {
    const [{ pid }] = await tx.execute(
      sql`insert into halves values ('first') returning pg_backend_pid() as pid`,
    )
    await testEnv.sql`select pg_terminate_backend(${pid}, 5000)`
    await tx.execute(sql`insert into halves values ('second')`)
  })
  const next = db.execute(sql`select * from halves`).then((rows) => rows.length)
  expect(isDatabaseOutage(await broken.catch((error) => error))).toBe(true)
  expect(await next).toBe(0)
  await stop()
})
