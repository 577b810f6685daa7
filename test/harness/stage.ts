import { randomBytes } from 'node:crypto'
import postgres from 'postgres'
import { startApp } from '../../src/app.js'
import { readConfig, secretsOf } from '../../src/config.js'
import { createLog } from '../../src/log.js'
import { startSandbox } from '../../src/sandbox/sandbox.js'
import { plainGame, plainGames } from './games.js'
import { runCli } from './instance.js'
import { Player } from './player.js'
import { json, startProxy } from './proxy.js'
import { until } from './until.js'

const PROXIED = {
  rpc: 'POLYGON_RPC_URL',
  azuro: 'AZURO_API_URL',
  index: 'AZURO_BETS_URL',
  pinwin: 'PINWIN_API_URL',
  botApi: 'TELEGRAM_API_ROOT',
}

/** The sandbox, a fault proxy before each of its services, and a fresh database. No bot runs until asked. */
export async function createStage(postgresUrl, { env: settings = {}, ...options } = {}) {
  const sandbox = await startSandbox({
    blockSeconds: 0.2,
    relayDelayMs: 50,
    games: plainGames(60),
    ...options,
  })
  const { world, telegram } = sandbox
  const name = `test_${randomBytes(6).toString('hex')}`
  const admin = postgres(postgresUrl, { max: 1 })
  await admin.unsafe(`create database ${name}`)
  await admin.end()

  const DATABASE_URL = postgresUrl.replace(/\/postgres$/, `/${name}`)
  const env = {
    ...sandbox.env,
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
  let games = 0
  let people = 5_000

  const stage = {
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
      const log = createLog('info', secretsOf(config), { write: (line) => stage.logs.push(line) })
      const app = await startApp(config, { log, now: world.now, beatMs: 200, ...appOptions })
      running.add(app.stop)
      return app
    },
    /** The built bot as a process that can be killed, on the real clock. */
    spawn(overrides = {}, args = ['start'], nodeFlags = []) {
      const run = runCli(
        args,
        { ...env, ...overrides },
        { nodeFlags, onOutput: (text) => stage.logs.push(text) },
      )
      running.add(() => run.kill())
      return run
    },
    async stopBots() {
      await Promise.all([...running].map((stop) => stop()))
      running.clear()
    },
    visitor: (profile) => new Player(stage, { id: ++people, firstName: `Player ${people}`, ...profile }),
    player: (funds, profile) => stage.visitor(profile).join(funds),
    /** A game that no other test has used. */
    game: () => plainGame(world, games++),
    /** Waits until the bot has made this many more requests of a kind. */
    async passes(proxy, pattern, count) {
      const before = proxy.seen(pattern).length
      await until(() => proxy.seen(pattern).length >= before + count)
    },
    /** Waits until no notice is left for a chat that can be written to. */
    noticesSent: () =>
      until(async () => {
        const waiting = await stage.sql`select from notices join mailboxes on mailboxes.id = chat_id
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
      await stage.stopBots()
      await Promise.all([stage.sql.end(), ...Object.values(proxies).map((proxy) => proxy.stop())])
      await sandbox.stop()
    },
  }
  return stage
}
