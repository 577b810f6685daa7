import { chmodSync, existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, it } from 'vitest'
import { findEmbedded } from '../../src/db/embedded.js'
import { TIMINGS } from '../../src/domain/timings.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ timings: TIMINGS, bot: false })

// Under root, Postgres runs as another user, who cannot enter this.
const home = mkdtempSync(join(tmpdir(), 'sideline-home-'))
chmodSync(home, 0o700)
const DATA_DIR = join(home, 'my bot', 'données')
const embedded = (settings) => testEnv.spawn({ DATABASE_URL: '', MASTER_KEY: '', DATA_DIR, ...settings })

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
  const player = await testEnv.player()
  await player.pick(testEnv.game().home)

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

it('warns after a rotation that master.key holds the old key', async () => {
  const file = join(DATA_DIR, 'master.key')
  const keys = { MASTER_KEY: 'ab'.repeat(32), MASTER_KEY_OLD: readFileSync(file, 'utf8') }
  const rotation = testEnv.spawn({ DATABASE_URL: '', DATA_DIR, ...keys }, ['keys', 'rotate'])
  expect(await rotation.exited).toBe(0)
  expect(rotation.output).toContain(`${file} does not hold the new key`)
})

it.each(['SIGINT', 'SIGQUIT'])('loses nothing when Postgres is restarted under it (%s)', async (signal) => {
  const MASTER_KEY_OLD = readFileSync(join(DATA_DIR, 'master.key'), 'utf8')
  const bot = await embedded({ MASTER_KEY: 'ab'.repeat(32), MASTER_KEY_OLD }).ready()
  const [inFlight, tapping] = [await testEnv.player(), await testEnv.player()]
  testEnv.world.relayer.script('hold')
  const first = await inFlight.confirm(testEnv.game().home)
  const second = await tapping.card(testEnv.game().home)
  await until(() => inFlight.orders().length === 1)

  process.kill((await findEmbedded(DATA_DIR)).pid, signal)
  await bot.printed(/is being restarted/)
  testEnv.world.relayer.release()
  await tapping.tap('Confirm bet', second)
  await inFlight.seeOn(first, 'Bet placed')
  await tapping.seeOn(second, 'Bet placed')
  expect([await inFlight.usdt(), await tapping.usdt()]).toEqual(['95', '95'])
  expect(await bot.kill('SIGTERM')).toBe(0)
  expect(
    testEnv.logs
      .splice(0)
      .join('')
      .match(/"level":"error"/g),
  ).toHaveLength(1)
})
