import { sql } from 'drizzle-orm'
import { expect, it } from 'vitest'
import { isDatabaseOutage, openDatabase } from '../../src/db/database.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })

it('will not open a key that was copied to another row', async () => {
  await testEnv.startBot()
  const [victim, thief] = [await testEnv.player(), await testEnv.player()]
  await testEnv.sql`update wallets set sealed_key = (select sealed_key from wallets where player_id = ${victim.id}) where player_id = ${thief.id}`
  await thief.confirm(testEnv.game().home)
  await until(() => testEnv.logs.some((line) => line.includes('EnvelopeError')))
  expect(testEnv.rpc.seen(/eth_sendRawTransaction/)).toEqual([])
})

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
