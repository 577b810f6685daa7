import { chmodSync, existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { sql } from 'drizzle-orm'
import { afterAll, expect, it } from 'vitest'
import { isDatabaseOutage, openDatabase } from '../../src/db/database.js'
import { findEmbedded } from '../../src/db/embedded.js'
import { until } from '../harness/until.js'
import { useStage } from '../harness/use-stage.js'

const stage = useStage({ bot: false })

// Under root, Postgres runs as another user, who cannot enter this.
const home = mkdtempSync(join(tmpdir(), 'sideline-home-'))
chmodSync(home, 0o700)
const DATA_DIR = join(home, 'my bot', 'données')
const embedded = (settings) => stage.spawn({ DATABASE_URL: '', MASTER_KEY: '', DATA_DIR, ...settings })

afterAll(async () => {
  const orphan = await findEmbedded(DATA_DIR)
  if (orphan) process.kill(orphan.pid, 'SIGINT')
  await until(() => !existsSync(join(DATA_DIR, 'postgres', 'postmaster.pid')))
  rmSync(home, { recursive: true })
})

it('runs on an embedded database that stops with it and outlasts kill -9', async () => {
  const first = await embedded().ready()
  expect(first.output).toContain('Back it up')
  expect(statSync(join(DATA_DIR, 'master.key')).mode & 0o777).toBe(0o600)
  const player = await stage.player()
  await player.pick(stage.game().home)

  const second = embedded()
  expect(await second.exited).toBe(1)
  expect(second.output).toContain('Another process is using the database')

  await first.kill()
  const third = await embedded().ready()
  await player.say('5')
  await player.seeOn(await player.tap('Confirm bet'), 'Bet placed')
  expect(await third.kill('SIGINT')).toBe(0)
  expect(existsSync(join(DATA_DIR, 'postgres', 'postmaster.pid'))).toBe(false)
})

it('refuses to start under a wrong master key, and starts under a new one that comes with the old', async () => {
  const wrong = embedded({ MASTER_KEY: 'ab'.repeat(32) })
  expect(await wrong.exited).toBe(1)
  expect(wrong.output).toMatch(/^Wrong master key/)
  const MASTER_KEY_OLD = readFileSync(join(DATA_DIR, 'master.key'), 'utf8')
  await (await embedded({ MASTER_KEY: 'ab'.repeat(32), MASTER_KEY_OLD }).ready()).kill('SIGTERM')
})

it.each(['SIGINT', 'SIGQUIT'])('loses nothing when Postgres is restarted under it (%s)', async (signal) => {
  const MASTER_KEY_OLD = readFileSync(join(DATA_DIR, 'master.key'), 'utf8')
  const bot = await embedded({ MASTER_KEY: 'ab'.repeat(32), MASTER_KEY_OLD }).ready()
  const [inFlight, tapping] = [await stage.player(), await stage.player()]
  stage.world.relayer.script('hold')
  const first = await inFlight.confirm(stage.game().home)
  const second = await tapping.card(stage.game().home)
  await until(() => inFlight.orders().length === 1)

  process.kill((await findEmbedded(DATA_DIR)).pid, signal)
  await bot.printed(/is being restarted/)
  stage.world.relayer.release()
  await tapping.tap('Confirm bet', second)
  await inFlight.seeOn(first, 'Bet placed')
  await tapping.seeOn(second, 'Bet placed')
  expect([await inFlight.usdt(), await tapping.usdt()]).toEqual(['95', '95'])
  expect(await bot.kill('SIGTERM')).toBe(0)
  expect(
    stage.logs
      .splice(0)
      .join('')
      .match(/"level":"error"/g),
  ).toHaveLength(1)
})

it('will not open a key that was copied to another row', async () => {
  await stage.startBot()
  const [victim, thief] = [await stage.player(), await stage.player()]
  await stage.sql`update wallets set sealed_key = (select sealed_key from wallets where player_id = ${victim.id}) where player_id = ${thief.id}`
  await thief.confirm(stage.game().home)
  await until(() => stage.logs.some((line) => line.includes('EnvelopeError')))
  expect(stage.rpc.seen(/eth_sendRawTransaction/)).toEqual([])
})

it('runs nothing more of a transaction whose connection has broken', async () => {
  const { db, stop } = openDatabase(stage.env.DATABASE_URL, { size: 1 })
  await db.execute(sql`create table halves (name text)`)
  const broken = db.transaction(async (tx) => {
    const [{ pid }] = await tx.execute(
      sql`insert into halves values ('first') returning pg_backend_pid() as pid`,
    )
    await stage.sql`select pg_terminate_backend(${pid}, 5000)`
    await tx.execute(sql`insert into halves values ('second')`)
  })
  const next = db.execute(sql`select * from halves`).then((rows) => rows.length)
  expect(isDatabaseOutage(await broken.catch((error) => error))).toBe(true)
  expect(await next).toBe(0)
  await stop()
})
