import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, it, onTestFinished } from 'vitest'
import { readConfig } from '../../src/app/config.js'
import { readEnv } from '../../src/app/env-file.js'
import { cast } from '../harness/cast.js'
import { loadKey } from '../harness/elsewhere.js'
import { runCli } from '../harness/instance.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })
const root = mkdtempSync(join(tmpdir(), 'sideline-files-'))
afterAll(() => rmSync(root, { recursive: true }))

const KEY = 'ab'.repeat(32)

/** Reads the settings in a new folder that has this .env, and embedded databases in these places. */
function settingsIn(dotEnv, { environment = {}, databases = [] } = {}) {
  const folder = mkdtempSync(join(root, 'bot-'))
  writeFileSync(join(folder, '.env'), dotEnv)
  for (const place of databases) {
    mkdirSync(join(folder, place, 'postgres'), { recursive: true })
    writeFileSync(join(folder, place, 'master.key'), KEY)
  }
  const before = process.cwd()
  process.chdir(folder)
  try {
    const warnings = []
    const config = readConfig(readEnv(environment, '.env', (warning) => warnings.push(warning)))
    return { ...config, DATA_DIR: config.DATA_DIR.replace(`${process.cwd()}/`, './'), warnings }
  } finally {
    process.chdir(before)
  }
}

describe('.env', () => {
  it.each(['~/sideline', '"~/sideline"', '$HOME/sideline'])(
    'takes DATA_DIR=%s for the home folder',
    (value) => {
      expect(settingsIn(`DATA_DIR=${value}`)).toMatchObject({
        DATA_DIR: join(homedir(), 'sideline'),
        warnings: [],
      })
    },
  )

  it.each([
    ['DATA_DIR=#where data goes', { DATA_DIR: './data' }],
    ['MORALIS_STREAM_SECRET=#from the dashboard', { DATA_DIR: './data' }],
    ['DATA_DIR=/srv/bot #2/data', { DATA_DIR: '/srv/bot' }],
  ])('names the # that begins a comment in %s', (line, settings) => {
    expect(settingsIn(line)).toMatchObject({
      ...settings,
      warnings: [expect.stringContaining('cut at its #')],
    })
  })

  it("starts under a machine's SOCKS proxy, and with another program's setting in Windows-1252", () => {
    const environment = { https_proxy: 'socks5://127.0.0.1:1080' }
    const settings = settingsIn(Buffer.from('GREETING=año', 'latin1'), { environment })
    expect([settings.HTTPS_PROXY, settings.warnings]).toEqual([undefined, [expect.stringContaining('SOCKS')]])
  })

  it("refuses another user's ~", () => {
    expect(() => settingsIn('DATA_DIR=~ana/sideline')).toThrow("DATA_DIR starts with ~ and a user's name")
  })

  it('shows through a variable that is empty in the environment', () => {
    const environment = { BOT_TOKEN: '', DATA_DIR: ' ', DATABASE_URL: '', MASTER_KEY: '' }
    const dotEnv = `BOT_TOKEN=1:abc\nDATA_DIR=mine\nDATABASE_URL=postgres://db/app\nMASTER_KEY=${KEY}`
    expect(settingsIn(dotEnv, { environment })).toMatchObject({
      BOT_TOKEN: '1:abc',
      DATA_DIR: './mine',
      DATABASE_URL: 'postgres://db/app',
      warnings: [],
    })
  })

  it.each([
    ['DATA_DIR=~/sideline', {}, '~/sideline'],
    ['DATA_DIR=bot#2', {}, 'bot'],
    ['DATA_DIR=mine', { DATA_DIR: '' }, 'data'],
    ['DATABASE_URL=postgres://db/app', { DATABASE_URL: '' }, 'data'],
    [`MASTER_KEY=${'cd'.repeat(32)}`, { MASTER_KEY: '' }, 'data'],
  ])('keeps the database that %s once led to, with a warning', (dotEnv, environment, place) => {
    const { DATA_DIR, DATABASE_URL, MASTER_KEY, warnings } = settingsIn(dotEnv, {
      environment,
      databases: [place],
    })
    expect([DATA_DIR, DATABASE_URL, MASTER_KEY]).toEqual([`./${place}`, undefined, undefined])
    expect(warnings).toEqual([expect.stringMatching(/stays? in use/)])
  })

  it.each([
    ['DATA_DIR=bot#2', { DATA_DIR: './bot#2' }],
    ['export DATA_DIR = bot#2  # the second\r\n', { DATA_DIR: './bot#2' }],
    ['DATA_DIR=bot # the first', { DATA_DIR: './bot' }],
    ['DATA_DIR=bot#2\nDATA_DIR=other', { DATA_DIR: './other' }],
    ['DATABASE_URL=postgres://u:p#1#2@db/app', { DATABASE_URL: 'postgres://u:p#1#2@db/app' }],
    [
      'DATABASE_URL=postgres://db/app?sslrootcert=/a#1/ca.crt',
      { DATABASE_URL: 'postgres://db/app?sslrootcert=/a#1/ca.crt' },
    ],
  ])('reads the # in %j', (line, expected) => {
    expect(settingsIn(`MASTER_KEY=${KEY}\n${line}`)).toMatchObject({ ...expected, warnings: [] })
  })

  it('names a # that it takes for a comment, where no space comes before it', () => {
    expect(settingsIn('PORT=8080#web')).toMatchObject({
      PORT: 8080,
      warnings: [expect.stringMatching(/^PORT .* #/)],
    })
  })

  it('refuses a value in Windows-1252, but not a comment', () => {
    expect(() => settingsIn(Buffer.from('DATA_DIR=señal', 'latin1'))).toThrow(/DATA_DIR .*Windows-1252/)
    expect(settingsIn(Buffer.from('# señal\nPORT=1', 'latin1')).PORT).toBe(1)
  })
})

it('refuses a passphrase in Windows-1252, and takes the same one in UTF-8 or UTF-16', async () => {
  await testEnv.startBot()
  const player = await testEnv.player()
  await testEnv.stopBots()
  const passphrase = 'contraseña larga'
  const exportWith = async (name, bytes) => {
    const [file, out] = [join(root, name), join(root, `${name}.json`)]
    writeFileSync(file, bytes)
    const run = testEnv.spawn({}, [
      'keys',
      'export',
      String(player.id),
      '--out',
      out,
      '--passphrase-file',
      file,
    ])
    return { code: await run.exited, output: run.output, written: existsSync(out) }
  }
  expect(await exportWith('ansi', Buffer.from(passphrase, 'latin1'))).toEqual({
    code: 1,
    output: expect.stringContaining('Windows-1252'),
    written: false,
  })
  for (const encoding of ['utf8', 'utf16le']) {
    await exportWith(encoding, Buffer.from(`\ufeff${passphrase}\r\n`, encoding))
    const opened = await cast(
      'wallet',
      'decrypt-keystore',
      `${encoding}.json`,
      '--keystore-dir',
      root,
      '--unsafe-password',
      passphrase,
    )
    expect(opened).toContain(await loadKey(testEnv, player))
  }
})

it('reads ~ in a path option as the home folder, where no shell has expanded it', async () => {
  await testEnv.startBot()
  const player = await testEnv.player()
  const HOME = mkdtempSync(join(root, 'home-'))
  writeFileSync(join(HOME, 'passphrase'), 'a long passphrase')
  const options = ['--out=~/key.json', '--passphrase-file=~/passphrase']
  expect(await testEnv.spawn({ HOME }, ['keys', 'export', String(player.id), ...options]).exited).toBe(0)
  expect(readdirSync(HOME)).toContain('key.json')
})

it.each(['start', 'doctor'])('has %s explain a data folder that cannot be made', async (command) => {
  writeFileSync(join(root, 'a-file'), '')
  const run = testEnv.spawn({ DATABASE_URL: '', DATA_DIR: join(root, 'a-file', 'data') }, [command])
  expect(await run.exited).toBe(1)
  expect(run.output).toMatch(/Cannot use \S+a-file\/data \(ENOTDIR\): .*DATA_DIR/)
  expect(run.output).not.toContain('"at"')
})

it('lets one of two first starts run in the home folder, and tells the other why it cannot', async () => {
  const [HOME, cwd] = [mkdtempSync(join(root, 'home-')), mkdtempSync(join(root, 'cwd-'))]
  writeFileSync(join(cwd, '.env'), 'DATA_DIR=~/sideline\n')
  const runs = [0, 1].map(() =>
    runCli(['start'], { ...testEnv.env, DATABASE_URL: '', MASTER_KEY: '', HOME }, { cwd }),
  )
  onTestFinished(() => Promise.all(runs.map((run) => run.kill('SIGTERM'))))
  const loser = await Promise.race(runs.map((run) => run.exited.then(() => run)))
  expect(loser.output).toMatch(/^Another process is using the database/)
  await runs.find((run) => run !== loser).ready()
  await testEnv.player()
  expect(readdirSync(join(HOME, 'sideline')).sort()).toEqual(['master.key', 'postgres', 'postgres-password'])
  expect(readdirSync(cwd)).toEqual(['.env'])
})
