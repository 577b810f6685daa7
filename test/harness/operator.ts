import { pino } from 'pino'
import { markRestored } from '../../src/betting/restore/mark-restored.js'
import { dump, load } from '../../src/db/backup.js'
import { openDatabase } from '../../src/db/database.js'
import { openOperatorTools } from '../../src/signer/operator.js'
import { until } from './until.js'

/* What the operator's commands do, in this process, which saves starting one. */

async function withDb(testEnv, work) {
  const { db, stop } = openDatabase(testEnv.env.DATABASE_URL, { size: 2 })
  return work(db).finally(stop)
}

export async function backUp(testEnv) {
  const lines = []
  await withDb(testEnv, (db) => dump(db, async (line) => void lines.push(line)))
  return lines
}

/** Stops the bots, and loses the database. */
export async function loseDatabase(testEnv) {
  await testEnv.stopBots()
  await testEnv.sql.unsafe(
    'set client_min_messages = warning; drop schema if exists public, drizzle, graphile_worker cascade; create schema public',
  )
}

export async function restoreFrom(testEnv, lines) {
  await loseDatabase(testEnv)
  await withDb(testEnv, (db) => load(db, lines, (tx) => markRestored(tx, testEnv.world.now())))
}

export const resume = (testEnv) => testEnv.sql`delete from pauses`

export async function acceptContractChange(testEnv) {
  await testEnv.scheduleJobs('contracts')
  await until(async () => (await resume(testEnv)).count > 0)
}

export function withOperatorTools(testEnv, { MASTER_KEY, MASTER_KEY_OLD } = testEnv.env, work) {
  const keys = {
    key: Buffer.from(MASTER_KEY, 'hex'),
    oldKey: MASTER_KEY_OLD && Buffer.from(MASTER_KEY_OLD, 'hex'),
  }
  return withDb(testEnv, async (db) =>
    work(
      await openOperatorTools(
        { db, log: pino({ level: 'silent' }), now: testEnv.world.now, adminIds: [] },
        keys,
      ),
    ),
  )
}

export const rotate = (testEnv, keys) =>
  withOperatorTools(testEnv, keys, async (tools) => {
    for await (const _count of tools.rotate());
  })

/** Whether the operator can still get at the key of this wallet. */
export const holdsKey = (testEnv, query, keys) =>
  withOperatorTools(
    testEnv,
    keys,
    async (tools) => (await tools.findWallet(query))?.address === query.address,
  )
