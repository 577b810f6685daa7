import { randomBytes } from 'node:crypto'
import postgres from 'postgres'
import { startApp } from '../../src/app/app.js'
import { listSecrets, readConfig } from '../../src/app/config.js'
import { createLog } from '../../src/app/log.js'
import { startSandbox } from '../../src/sandbox/sandbox.js'
import { plainGame, plainGames } from './games.js'
import { runCli } from './instance.js'
import { Player } from './player.js'
import { json, startProxy } from './proxy.js'
import { LONGEST_POLL_MS, QUICK_TIMINGS } from './timings.js'
import { until } from './until.js'

/** `drain` runs the periodic jobs that are due this soon, which leaves out housekeeping such as pruning. */
const DRAINED_PERIOD_MS = 20_000

const PRELOAD = new URL('preload.mjs', import.meta.url).href

const PROXIED = {
  rpc: 'POLYGON_RPC_URL',
  azuro: 'AZURO_API_URL',
  index: 'AZURO_BETS_URL',
  pinwin: 'PINWIN_API_URL',
  gamma: 'POLYMARKET_API_URL',
  botApi: 'TELEGRAM_API_ROOT',
}

/** The sandbox, a fault proxy before each of its services, and a fresh database. No bot runs until asked. */
export async function createTestEnv(
  postgresUrl,
  { env: settings = {}, timings: ownTimings, template = 'template1', ...options } = {},
) {
  const timings = { ...QUICK_TIMINGS, ...ownTimings }
  const sandbox = await startSandbox({
    blockSeconds: 0.2,
    relayDelayMs: 50,
    games: plainGames(60),
    ...options,
  })
  const { world, telegram } = sandbox
  const name = `test_${randomBytes(6).toString('hex')}`
  const admin = postgres(postgresUrl, { max: 1 })
  await admin.unsafe(`create database ${name} template ${template}`)
  await admin.end()

  const DATABASE_URL = postgresUrl.replace(/\/postgres$/, `/${name}`)
  // Each of the other networks costs a process, so a test that wants them passes `otherNetworks`.
  const isWanted = ([name]) => options.otherNetworks || !(name in sandbox.networks.env)
  const env = {
    ...Object.fromEntries(Object.entries(sandbox.env).filter(isWanted)),
    DATABASE_URL,
    MASTER_KEY: randomBytes(32).toString('hex'),
    HOST: '127.0.0.1',
    ...settings,
  }
  // The bot knows Azuro by its proxy's address, and refuses a payload that names any other.
  const namingTheProxy = async (reply) => {
    const body = await reply.json()
    if (body.encoded)
      body.encoded = btoa(atob(body.encoded).replace(world.env.AZURO_API_URL, env.AZURO_API_URL))
    return json(body, reply.status)
  }
  const proxies = {}
  for (const [service, setting] of Object.entries(PROXIED)) {
    proxies[service] = await startProxy(env[setting], service === 'pinwin' ? namingTheProxy : undefined)
    env[setting] = proxies[service].url
  }
  const providerKey = randomBytes(16).toString('hex')
  env.POLYGON_RPC_URL += `/rpc/137/${providerKey}`
  const running = new Set()
  const apps = new Set()
  let games = 0
  let people = 5_000

  const testEnv = {
    ...proxies,
    sandbox,
    world,
    telegram,
    env,
    sql: postgres(DATABASE_URL, { max: 2, backoff: () => 0.1 }),
    logs: [],
    providerKey,
    /** The real bot in this process, on the sandbox's clock. */
    async startBot(overrides = {}, appOptions = {}) {
      const config = readConfig({ ...env, ...overrides }, ['BOT_TOKEN'])
      const log = createLog('info', listSecrets(config), { write: (line) => testEnv.logs.push(line) })
      const app = await startApp(config, { log, now: world.now, timings, ...appOptions })
      running.add(app.stop)
      apps.add(app)
      return app
    },
    /** The built bot as a process that can be killed. Its clock does not follow a later `world.skip`. */
    spawn(overrides = {}, args = ['start'], nodeFlags = []) {
      const TEST_TIME = JSON.stringify({ timings, skippedMs: Math.max(0, world.now() - Date.now()) })
      const run = runCli(
        args,
        { ...env, TEST_TIME, ...overrides },
        { nodeFlags: ['--import', PRELOAD, ...nodeFlags], onOutput: (text) => testEnv.logs.push(text) },
      )
      running.add(() => run.kill())
      return run
    },
    async stopBots() {
      await Promise.all([...running].map((stop) => stop()))
      running.clear()
      apps.clear()
    },
    visitor: (profile) => new Player(testEnv, { id: ++people, firstName: `Player ${people}`, ...profile }),
    player: (funds, profile) => testEnv.visitor(profile).join(funds),
    /** A game that no other test has used. Settling it also saves the wait for the bot's next look at the index. */
    game() {
      const game = plainGame(world, games++)
      async function settle(winner) {
        await game.settle(winner)
        if (apps.size > 0 && !ownTimings?.indexPoll) await testEnv.scheduleJobs('%results')
      }
      return { ...game, settle }
    },
    /** Waits until the bot has made this many more requests of a kind. */
    async passes(proxy, pattern, count) {
      const before = proxy.seen(pattern).length
      await until(() => proxy.seen(pattern).length >= before + count)
    },
    /** Makes periodic jobs due in this many seconds on the bot's clock. `names` is a pattern for SQL's `like`. */
    scheduleJobs: (names, seconds = 0) =>
      testEnv.sql`update routines set due_at = ${new Date(world.now() + seconds * 1000)} where id like ${names}`,
    /** Makes final all that has been sent: one block mines it, and two more cover that. Skipping no time makes a block. */
    async finalize() {
      for (let block = 0; block < 3; block++) await world.skip(0)
    },
    /**
     * Waits until the bots in this process have done what there is to do, so that a test can say that nothing more
     * happened. What is mined becomes final, every watcher and every unfinished row takes a step, and then another
     * for whatever the first one caused, and the notices go out.
     */
    async drain() {
      if (apps.size === 0) throw new Error('There is no bot in this process to wait for')
      await testEnv.finalize()
      const drainApps = (withinMs) => Promise.all([...apps].map((app) => app.drain(withinMs)))
      await drainApps(0)
      const now = world.now()
      await testEnv.sql`update routines set due_at = ${new Date(now)} where due_at < ${new Date(now + DRAINED_PERIOD_MS)}`
      for (let round = 0; round < 2; round++) await drainApps(LONGEST_POLL_MS)
      await testEnv.noticesSent()
    },
    /** Waits until no notice is left for a chat that can be written to. */
    noticesSent: () =>
      until(async () => {
        const waiting = await testEnv.sql`select from notices join mailboxes on mailboxes.id = chat_id
          where sent_at is null and not closed`
        return waiting.length === 0
      }),
    webhookInfo: async () =>
      (await (await fetch(`${telegram.url}/bot${telegram.token}/getWebhookInfo`)).json()).result,
    async liftFaults() {
      for (const proxy of Object.values(proxies)) proxy.reset()
      world.relayer.fee = 0n
      world.relayer.script()
      world.relayer.release()
      world.index.freeze(false)
      world.index.failing(false)
      world.closeAzuro(false)
      world.chain.pruneLogs(0)
      await world.chain.holdTransactions(false)
      await world.chain.setBaseFee(300)
    },
    async stop() {
      await testEnv.stopBots()
      await Promise.all([testEnv.sql.end(), ...Object.values(proxies).map((proxy) => proxy.stop())])
      await sandbox.stop()
    },
  }
  return testEnv
}
