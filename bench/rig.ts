import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { TIMINGS } from '../src/domain/timings.js'
import { seal } from '../src/signer/envelope.js'
import { freePort, type runCli } from '../test/harness/instance.js'
import { startPostgres } from '../test/harness/postgres.js'
import { createTestEnv } from '../test/harness/test-env.js'
import { type BotApi, startBotApi } from './bot-api.js'
import { type Crowd, type Mode, SECRET, tap } from './load.js'

const BARE_BOT = fileURLToPath(new URL('bare-bot.ts', import.meta.url))

export interface Rig {
  testEnv: Awaited<ReturnType<typeof createTestEnv>>
  api: BotApi
  crowd: Crowd
  /** Stops the bot, and starts it in this mode with these settings added. */
  restart(mode: Mode, settings?: Record<string, string>): Promise<void>
  /** Starts the bare bot in the bot's present mode, and returns the same taps aimed at it. */
  startBare(transport: 'its own' | 'ours'): Promise<Crowd & { stop(): void }>
  /** The processor time that the bot has used, in seconds. */
  cpuSeconds(): number
  /** Adds players up to this number, each with ten open bets. */
  grow(size: number): Promise<void>
  /** The bot's resident memory in megabytes. */
  memory(): number
  stop(): Promise<void>
}

export const fakeAddress = (id: number): string => `0x${String(id).padStart(40, '0')}`

/** The envelope opens, which is all that browsing asks of a wallet. Deriving real ones would take minutes. */
function fakeWallet(masterKey: Buffer, id: number): { id: number; address: string; sealed: string } {
  const address = fakeAddress(id)
  return { id, address, sealed: seal(masterKey, Buffer.alloc(32), `wallet:${id}:${address}`) }
}

/** The built bot as a process of its own, polling, with 1,000 players on a real Postgres and the sandbox. */
export async function startRig(nodeFlags: string[]): Promise<Rig> {
  const postgres = await startPostgres()
  const testEnv = await createTestEnv(postgres.url, {
    games: undefined,
    timings: TIMINGS,
    blockSeconds: 2,
    relayDelayMs: 1_500,
  })
  for (const service of ['rpc', 'pinwin']) testEnv[service].recordOnly(/^$/)
  const api = await startBotApi()
  const masterKey = Buffer.from(testEnv.env.MASTER_KEY, 'hex')
  const crowd: Crowd = { api, token: testEnv.env.BOT_TOKEN, size: 0, taps: [] }
  let bot: ReturnType<typeof runCli> | undefined
  let bareBots = 0
  const rig: Rig = {
    testEnv,
    api,
    crowd,
    async restart(mode, settings) {
      await bot?.kill('SIGTERM')
      crowd.port = mode === 'webhook' ? await freePort() : undefined
      const webhook = crowd.port && {
        WEBHOOK_URL: `http://127.0.0.1:${crowd.port}/hook`,
        WEBHOOK_SECRET: SECRET,
        PORT: String(crowd.port),
      }
      bot = await testEnv
        .spawn({ TELEGRAM_API_ROOT: api.url, ...webhook, ...settings }, ['start'], nodeFlags)
        .ready()
    },
    async startBare(transport) {
      const [token, port] = [`${++bareBots}:bare`, crowd.port && (await freePort())]
      const bare = spawn(process.execPath, ['--import', 'tsx', BARE_BOT], {
        env: { TELEGRAM_API_ROOT: api.url, BOT_TOKEN: token, TRANSPORT: transport, PORT: String(port ?? '') },
      })
      await once(bare.stdout, 'data')
      return { ...crowd, token, port, stop: () => bare.kill() }
    },
    cpuSeconds() {
      // The first number in each thread's file is its time on a processor, in nanoseconds.
      const threads = `/proc/${bot?.child.pid}/task`
      const times = readdirSync(threads).map((id) =>
        Number.parseInt(readFileSync(`${threads}/${id}/schedstat`, 'utf8'), 10),
      )
      return times.reduce((sum, time) => sum + time, 0) / 1e9
    },
    async grow(size) {
      if (size <= crowd.size) return
      const legs = [
        {
          conditionId: '6',
          outcomeId: '1',
          gameId: '1',
          game: 'Home – Away',
          market: 'Match Result',
          outcome: 'Home',
          odds: { $bigint: '2000000000000' },
          result: 'open',
        },
      ]
      const wallets = Array.from({ length: size - crowd.size }, (_, index) =>
        fakeWallet(masterKey, crowd.size + 1 + index),
      )
      await testEnv.sql`with
        ids as (insert into players (id, joined_at, app_language) select n, now(), 'en' from generate_series(${crowd.size + 1}::int, ${size}::int) n returning id),
        made as (insert into wallets (player_id, address, key_version, sealed_key) select id, address, 1, sealed
          from ids join jsonb_to_recordset(${testEnv.sql.json(wallets)}) as made (id bigint, address text, sealed text) using (id)),
        slipped as (insert into slips (player_id) select id from ids)
        insert into bets (player_id, bet_id, legs, stake, odds, hash, placed_at)
        select id, (1000000 + id * 10 + n)::text, ${testEnv.sql.json(legs)}, 5000000, 2000000000000, '0x', now() from ids, generate_series(0, 9) n`
      await testEnv.sql`vacuum analyze`
      await testEnv.sql`checkpoint`
      crowd.size = size
    },
    memory: () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(bot?.child.pid)])) / 1024,
    async stop() {
      await bot?.kill('SIGTERM')
      await testEnv.stop()
      await postgres.stop()
      api.server.closeAllConnections()
      api.server.close()
    },
  }
  await rig.restart('polling')
  await rig.grow(1_000)
  // Down to a market and back out, as a player would go.
  let data = 'ss:0'
  for (const label of [/Football/, /Premier Division · England/, /Harbour City/, /Total Goals/, /Back/]) {
    crowd.taps.push(data)
    const [screen] = await Promise.all([api.next(1), tap(crowd, 1, data)])
    data = screen.buttons.find(({ text }) => label.test(text))?.callback_data ?? ''
  }
  return rig
}
