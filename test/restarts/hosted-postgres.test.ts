import { spawn } from 'node:child_process'
import { chmodSync, chownSync, copyFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pino } from 'pino'
import postgres from 'postgres'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { openDatabase } from '../../src/db/database.js'
import { createWorkerPool, negotiateUrl } from '../../src/db/drivers.js'
import { freePort } from '../harness/instance.js'
import { startPostgres } from '../harness/postgres.js'
import { findProgram, makeCertificates, needProgram } from '../harness/programs.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ timings: { jobPoll: 500 }, bot: false })
const folder = mkdtempSync(join(tmpdir(), 'sideline-hosted-'))
chmodSync(folder, 0o755)
afterAll(() => rmSync(folder, { recursive: true }))

async function betThrough(DATABASE_URL) {
  await testEnv.startBot({ DATABASE_URL })
  const player = await testEnv.player()
  await player.bet(testEnv.game().home)
  await testEnv.stopBots()
  return player.usdt()
}

describe.skipIf(!findProgram('openssl'))('a server that takes only TLS, under a private CA', () => {
  let server
  let ca
  const url = (query, { host = 'localhost', password = 'p#ss?w=rd' } = {}) =>
    `postgres://hosted:${password}@${host}:${new URL(server.url).port}/hosted${query.replace('CA', ca)}`

  beforeAll(async () => {
    server = await startPostgres()
    const files = makeCertificates(folder, 'localhost')
    ca = files.ca
    const cluster = join(server.dataDir, 'postgres')
    const { uid, gid } = statSync(cluster)
    for (const [from, name] of [
      [files.cert, 'server.crt'],
      [files.key, 'server.key'],
    ]) {
      copyFileSync(from, join(cluster, name))
      chownSync(join(cluster, name), uid, gid)
      chmodSync(join(cluster, name), 0o600)
    }
    const admin = postgres(server.url, { max: 1 })
    await admin`create role hosted login password 'p#ss?w=rd'`
    await admin`create database hosted owner hosted`
    await admin`alter system set ssl = on`
    writeFileSync(join(cluster, 'pg_hba.conf'), 'hostssl all all 127.0.0.1/32 scram-sha-256\n')
    await admin`select pg_reload_conf()`
    await until(async () => (await admin`show ssl`)[0].ssl === 'on')
    await admin.end()
  })
  afterAll(() => server.stop())

  it('takes a bet with sslmode=require', async () => {
    expect(await betThrough(url('?sslmode=require'))).toBe('95')
  })

  it.each([
    [''],
    ['?sslmode=allow'],
    ['?ssl=true'],
    ['?sslmode=require&channel_binding=prefer&keepalives=1&gssencmode=disable&application_name=x'],
    ['?sslmode=verify-full&sslrootcert=CA'],
    ['?sslmode=verify-ca&sslrootcert=CA', { host: '127.0.0.1' }],
    ['?sslmode=verify-full&sslrootcert=CA&hostaddr=127.0.0.1'],
    ['?sslmode=require&channel_binding=require&sslrootcert=CA'],
    ['?sslmode=require&options=-c%20statement_timeout%3D9s', { password: 'p%23ss%3Fw%3Drd' }],
  ])('is reached by both drivers with "%s"', async (query, parts) => {
    const negotiated = await negotiateUrl(url(query, parts))
    const question = 'select ssl from pg_stat_ssl where pid = pg_backend_pid()'
    const [{ db, stop }, pool] = [
      openDatabase(negotiated),
      createWorkerPool(negotiated, 1, pino({ level: 'silent' })),
    ]
    onTestFinished(() => Promise.all([stop(), pool.end()]))
    expect([(await db.execute(question))[0].ssl, (await pool.query(question)).rows[0].ssl]).toEqual([
      true,
      true,
    ])
  })

  it.each([
    ['?sslmode=verify-full', {}, /certificate does not verify.*sslrootcert/],
    ['?sslmode=verify-full&sslrootcert=CA', { host: '127.0.0.1' }, /certificate does not verify.*name/],
    ['?sslmode=require&channel_binding=require', {}, /channel_binding=require.*sslrootcert/],
    ['?sslmode=require&sslrootcert=/no/such.crt', {}, /Cannot read \/no\/such\.crt/],
    ['?sslmode=disable', {}, /no pg_hba\.conf entry/],
    ['', { password: 'wrong' }, /password authentication failed/],
    ['', { password: '' }, /wants a password/],
  ])('refuses "%s" %o with its cause', async (query, parts, cause) => {
    await expect(negotiateUrl(url(query, parts))).rejects.toThrow(cause)
  })

  it('has doctor and start agree on a URL that cannot work', async () => {
    for (const command of ['doctor', 'start']) {
      const run = testEnv.spawn({ DATABASE_URL: url('?sslmode=verify-full') }, [command])
      expect(await run.exited).toBe(1)
      expect(run.output).toContain('certificate does not verify')
      expect(run.output).not.toContain('p#ss')
    }
  })
})

it('takes a bet through PgBouncer in session mode', async (context) => {
  const program = needProgram(context, 'pgbouncer')
  const { port, username, password, pathname } = new URL(testEnv.env.DATABASE_URL)
  const listenPort = await freePort()
  const [settings, users] = ['pgbouncer.ini', 'users.txt'].map((name) => join(folder, name))
  writeFileSync(users, `"${username}" "${password}"\n`)
  writeFileSync(
    settings,
    `[databases]\n* = host=127.0.0.1 port=${port}\n[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${listenPort}\nunix_socket_dir =\nauth_type = scram-sha-256\nauth_file = ${users}\npool_mode = session\ndefault_pool_size = 40\n`,
  )
  // It refuses to run as root.
  const bouncer = spawn(program, [settings], {
    stdio: 'ignore',
    ...(process.getuid() === 0 && { uid: 65_534 }),
  })
  onTestFinished(() => void bouncer.kill('SIGKILL'))
  const url = `postgres://${username}:${password}@127.0.0.1:${listenPort}${pathname}`
  await until(() => negotiateUrl(url).catch(() => false))
  expect(await betThrough(url)).toBe('95')
})

const endOtherConnections = () =>
  testEnv.sql`select pg_terminate_backend(pid) from pg_stat_activity
    where datname = current_database() and application_name <> 'postgres.js'`

it('outlives the end of every connection, idle or not, while it runs and while it stops', async () => {
  const bot = await testEnv.spawn().ready()
  const player = await testEnv.player()
  for (let round = 0; round < 3; round++) {
    await endOtherConnections()
    await player.say('/help', { expected: 'How Sideline works' })
  }
  await player.bet(testEnv.game().home)
  bot.child.kill('SIGTERM')
  await until(async () => (await endOtherConnections()) && bot.child.exitCode !== null)
  expect(await bot.exited).toBe(0)
})

it.each([
  ['has no room for a new file', 'temp_file_limit = 0'],
  ['has been made read-only', 'default_transaction_read_only = on'],
])('is not ready, and fails the doctor, while the database %s', async (_name, setting) => {
  const PORT = String(await freePort())
  const readiness = async () => (await fetch(`http://127.0.0.1:${PORT}/readyz`)).text()
  await testEnv.spawn({ PORT }).ready()
  expect(await readiness()).toBe('ready')
  const alter = async (change) => {
    await testEnv.sql.begin('read write', (tx) =>
      tx.unsafe(`alter database ${new URL(testEnv.env.DATABASE_URL).pathname.slice(1)} ${change}`),
    )
    await endOtherConnections()
  }
  await alter(`set ${setting}`)
  await expect.poll(readiness).toContain('cannot be written to')
  const doctor = testEnv.spawn({}, ['doctor'])
  await doctor.exited
  expect(doctor.output).toMatch(/^FAIL {2}Database: (temporary file|cannot execute)/m)
  await alter('reset all')
  await expect.poll(readiness).toBe('ready')
})
