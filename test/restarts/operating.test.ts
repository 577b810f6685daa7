import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, it } from 'vitest'
import { someAddress } from '../harness/addresses.js'
import { freePort } from '../harness/instance.js'
import { DROP, htmlError, rpcResult } from '../harness/proxy.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })
const folder = mkdtempSync(join(tmpdir(), 'sideline-operating-'))
afterAll(() => rmSync(folder, { recursive: true }))

async function cli(args, settings) {
  const run = testEnv.spawn(settings, args)
  return { code: await run.exited, output: run.output }
}

it('passes the doctor on a new database, without changing it', async () => {
  const { code, output } = await cli(['doctor'])
  expect([code, output]).toEqual([0, expect.stringContaining('All 18 checks passed')])
  expect(await testEnv.sql`select from pg_tables where schemaname = 'public'`).toHaveLength(0)
  expect(testEnv.azuro.seen(/bet\/orders/)).toEqual([])
})

it('has the doctor name every fault with a fix, and no secret', async () => {
  expect((await cli(['migrate'])).code).toBe(0)
  await (await testEnv.startBot()).stop()
  testEnv.rpc.on(/eth_chainId/, rpcResult('0x1'))
  testEnv.index.edit(/./, ({ data }) => void Object.assign(data._meta.block, { timestamp: 1 }))
  testEnv.pinwin.edit(/agent/, ({ encoded }) => ({
    encoded: btoa(atob(encoded).replace('Live Betting', 'Betting')),
  }))
  const { code, output } = await cli(['doctor'], { BOT_TOKEN: '1:wrong-token', MASTER_KEY: 'ab'.repeat(32) })
  expect(code).toBe(1)
  expect(output.match(/(?<=^FAIL {2})[\w ]+/gm)).toEqual([
    'Telegram',
    'Master key',
    'RPC',
    'Logs',
    'Contracts',
    'Bets index',
    'Pinwin',
  ])
  expect(output.match(/Fix: /g)).toHaveLength(8)
  expect(output).toContain('domain.name')
  expect(output).not.toMatch(new RegExp(`wrong-token|abab|${testEnv.providerKey}`))
})

it('has the doctor finish, and say "moved or closed", when every Azuro host answers 404', async () => {
  testEnv.world.closeAzuro(true)
  testEnv.pinwin.on(/./, () => htmlError(404))
  const { code, output } = await cli(['doctor'])
  expect(code).toBe(1)
  expect(output.match(/^\w+ +[\w -]+(?=: .*moved or closed$)/gm)).toEqual([
    'FAIL  Feed',
    'FAIL  Order API',
    'FAIL  Odds stream',
    'warn  Cash-out',
    'FAIL  Bets index',
    'FAIL  Pinwin',
  ])
  expect(output).toMatch(/\n5 of 18 checks failed\.\n$/)
})

it('has the doctor try logs and Moralis', async () => {
  testEnv.rpc.on(/eth_getLogs/, () => htmlError(403))
  testEnv.pinwin.on(/streams/, () => htmlError(401))
  const { output } = await cli(['doctor'], {
    MORALIS_API_URL: testEnv.env.PINWIN_API_URL,
    MORALIS_API_KEY: 'wrong-key',
    MORALIS_STREAM_SECRET: 'a-secret',
    MORALIS_WEBHOOK_URL: 'http://127.0.0.1:9/moralis',
  })
  expect(output.match(/^FAIL.*/gm)).toEqual([
    expect.stringMatching(/Logs.*403/),
    expect.stringMatching(/Moralis.*401/),
  ])
})

it('serves the webhook only to Telegram', async () => {
  const PORT = String(await freePort())
  const url = `http://127.0.0.1:${PORT}/telegram/hook`
  await testEnv.startBot({ PORT, WEBHOOK_URL: url, WEBHOOK_SECRET: 'the-secret' })
  const player = await testEnv.player()
  const update = player.user.say('/help')
  await player.see('How Sideline works')
  const post = (body, secret = 'the-secret') =>
    fetch(url, { method: 'POST', body, headers: { 'x-telegram-bot-api-secret-token': secret } }).then(
      ({ status }) => status,
    )
  expect([
    await post(JSON.stringify(update), 'a-guess'),
    await post('[]'),
    await post(' '.repeat(2 ** 20 + 1)),
  ]).toEqual([401, 400, 413])
  expect(player.all('How Sideline works')).toHaveLength(1)
  expect(await post(JSON.stringify(update))).toBe(200)
  await expect.poll(() => player.all('How Sideline works')).toHaveLength(2)
})

it('reports readiness by its polls, and metrics that name nobody', async () => {
  const PORT = String(await freePort())
  const get = (path) => fetch(`http://127.0.0.1:${PORT}${path}`)
  await testEnv.startBot({ PORT })
  const player = await testEnv.player()
  await player.bet(testEnv.game().home)
  const metrics = await (await get('/metrics')).text()
  expect(metrics).toMatch(/^sideline_open_bets 1$/m)
  expect(metrics).toMatch(/^sideline_update_seconds_count\{kind="callback_query",outcome="handled"\} 2$/m)
  const provider = 'chain_id="137",provider="POLYGON_RPC_URL 1"'
  const read = (series) => Number(metrics.split(`\n${series} `)[1]?.split('\n')[0])
  expect(read(`sideline_rpc_calls_total{${provider},method="eth_chainId",outcome="answered"}`)).toBe(1)
  expect(read(`sideline_rpc_cost_total{${provider}}`)).toBeGreaterThan(5)
  expect(read(`sideline_rpc_seconds_count{${provider}}`)).toBe(read(`sideline_rpc_cost_total{${provider}}`))
  expect(metrics).not.toContain(testEnv.providerKey)
  expect(metrics).not.toMatch(new RegExp(`"${player.id}"|${player.address}`, 'i'))

  expect((await get('/readyz')).status).toBe(200)
  const mend = testEnv.botApi.on(/getUpdates/, () => DROP)
  player.user.say('/help')
  await expect.poll(async () => (await get('/readyz')).status).toBe(503)
  const health = await get('/healthz')
  expect([health.status, health.headers.get('keep-alive')]).toEqual([200, 'timeout=125'])
  mend()
  await expect.poll(async () => (await get('/readyz')).status).toBe(200)
})

it('pauses new bets when a contract changes, tells the admins, and goes on after resume', async () => {
  const admin = testEnv.visitor()
  await testEnv.startBot({ ADMIN_IDS: ` ${admin.id}, ` })
  const player = await testEnv.player()
  expect((await admin.say('/status')).text).toContain('Taking bets')
  expect((await player.say('/status')).text).toContain('did not understand')
  const { notice } = await player.win(testEnv.game())
  const card = await player.card(testEnv.game().home)

  const upgraded = await testEnv.world.chain.upgrade('relayer')
  await testEnv.scheduleJobs('contracts')
  expect((await admin.see('RELAYER has changed')).text.toLowerCase()).toContain(upgraded.toLowerCase())
  await player.tap('Confirm bet', card)
  // The offer to revoke arrives at about the same time, so the newest message may not be the reply.
  await player.see('New bets are paused')
  await player.claim(notice)
  await player.withdraw(`1 ${someAddress()}`)

  expect((await cli(['resume'])).output).toContain('contract-changed')
  await testEnv.scheduleJobs('contracts')
  await player.say('5', { expected: 'Confirm your bet' })
  expect((await cli(['pause'])).code).toBe(0)
  expect((await player.say('5')).text).toContain('paused')
  expect((await admin.say('/status')).text).toContain('Paused by the operator')
  await cli(['resume'])
})

it('backs up a running embedded database, and restores it into another folder, keys and open bets whole', async () => {
  const [first, second, file] = ['first', 'second', 'backup.gz'].map((name) => join(folder, name))
  const at = (DATA_DIR) => ({ DATABASE_URL: '', DATA_DIR })
  const app = await testEnv.startBot(at(first))
  const game = testEnv.game()
  const player = await testEnv.player()
  await player.bet(game.home)
  expect((await cli(['backup', file], at(first))).code).toBe(0)
  await app.stop()

  const cut = join(folder, 'cut.gz')
  writeFileSync(cut, readFileSync(file).subarray(0, -200))
  expect((await cli(['restore', cut], at(second))).output).toContain('Nothing was restored')
  expect((await cli(['restore', file], at(second))).output).toContain('Restored')
  expect((await cli(['restore', file])).output).toContain('This database is in use')
  await game.settle('home')
  await testEnv.startBot(at(second))
  await player.claim(await player.see('won'))
  expect((await cli(['resume'], at(second))).output).toContain('(restored)')
  await player.bet(testEnv.game().home)
  expect(await player.usdt()).toBe('99.25')
}, 120_000)

it('makes no database when a command is run in the wrong folder', async () => {
  const DATA_DIR = join(folder, 'nowhere')
  expect((await cli(['pause'], { DATABASE_URL: '', DATA_DIR })).output).toContain('There is no database')
  expect(existsSync(DATA_DIR)).toBe(false)
})

it('prunes old cards, dialogs and sent notices, and keeps what was confirmed', async () => {
  testEnv.index.on(/./, () => htmlError())
  await testEnv.startBot()
  const player = await testEnv.player()
  await player.bet(testEnv.game().home)
  await player.card(testEnv.game().home)
  await player.say('/search')
  await testEnv.drain()
  await testEnv.world.skip(3 * 86_400)
  await testEnv.scheduleJobs('pruning')
  await testEnv.drain()
  expect(
    await testEnv.sql`select from notices where chat_id = ${player.id} and sent_at is not null`,
  ).toHaveLength(0)
  expect(await testEnv.sql`select state from quotes where player_id = ${player.id}`).toEqual([
    { state: 'taken' },
  ])
  expect(await testEnv.sql`select from dialogs`).toHaveLength(0)
})

it('refuses a schema that is newer than it knows', async () => {
  await testEnv.sql`insert into drizzle.__drizzle_migrations (hash, created_at) values ('future', 9999999999999)`
  expect(await cli(['start'])).toEqual({ code: 1, output: expect.stringContaining('A newer release') })
})
