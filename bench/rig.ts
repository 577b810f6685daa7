import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { TIMINGS } from '../src/domain/timings.js'
import { seal } from '../src/signer/envelope.js'
import { freePort, type runCli } from '../test/harness/instance.js'
import { startPostgres } from '../test/harness/postgres.js'
import { createTestEnv } from '../test/harness/test-env.js'
import { type BotApi, startBotApi } from './bot-api.js'
import { type Crowd, SECRET, tap } from './load.js'

export interface Rig {
  testEnv: Awaited<ReturnType<typeof createTestEnv>>
  api: BotApi
  bot: ReturnType<typeof runCli>
  settings: Record<string, string>
  /** Sideline's players, and the same taps aimed at the bare bot. */
  crowd: Crowd
  bareCrowd: Crowd
  /** Adds players up to this number, each with ten open bets. */
  grow(size: number): Promise<void>
  /** The bot's resident memory in megabytes. */
  memory(): number
  stop(): Promise<void>
}

/** The envelope opens, which is all that browsing asks of a wallet. Deriving real ones would take minutes. */
function fakeWallet(masterKey: Buffer, id: number): { id: number; address: string; sealed: string } {
  const address = `0x${String(id).padStart(40, '0')}`
  return { id, address, sealed: seal(masterKey, Buffer.alloc(32), `wallet:${id}:${address}`) }
}

/** The built bot and the bare one, each a process of its own, on a real Postgres and the sandbox. */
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
  const [port, barePort] = [await freePort(), await freePort()]
  const settings = {
    TELEGRAM_API_ROOT: api.url,
    WEBHOOK_URL: `http://127.0.0.1:${port}/hook`,
    WEBHOOK_SECRET: SECRET,
    PORT: String(port),
  }
  const bot = await testEnv.spawn(settings, ['start'], nodeFlags).ready()
  const bare = spawn(
    process.execPath,
    ['--import', 'tsx', fileURLToPath(new URL('bare-bot.ts', import.meta.url))],
    {
      env: { TELEGRAM_API_ROOT: api.url, PORT: String(barePort) },
    },
  )
  await once(bare.stdout, 'data')

  const masterKey = Buffer.from(testEnv.env.MASTER_KEY, 'hex')
  const crowd: Crowd = { port, api, size: 0, taps: [] }
  const rig: Rig = {
    testEnv,
    api,
    bot,
    settings,
    crowd,
    bareCrowd: { ...crowd, port: barePort, size: 10_000 },
    async grow(size) {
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
          from ids join json_to_recordset(${testEnv.sql.json(wallets)}) as made (id bigint, address text, sealed text) using (id)),
        slipped as (insert into slips (player_id) select id from ids)
        insert into bets (player_id, bet_id, legs, stake, odds, hash, placed_at)
        select id, (1000000 + id * 10 + n)::text, ${testEnv.sql.json(legs)}, 5000000, 2000000000000, '0x', now() from ids, generate_series(0, 9) n`
      await testEnv.sql`vacuum analyze`
      await testEnv.sql`checkpoint`
      crowd.size = size
    },
    memory: () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(bot.child.pid)])) / 1024,
    async stop() {
      bare.kill()
      await bot.kill('SIGTERM')
      await testEnv.stop()
      await postgres.stop()
      api.server.closeAllConnections()
      api.server.close()
    },
  }
  await rig.grow(10_000)
  // Down to a market and back out, as a player would go.
  let data = 'ss:0'
  for (const label of [/Football/, /Premier Division · England/, /Harbour City/, /Total Goals/, /Back/]) {
    crowd.taps.push(data)
    const [screen] = await Promise.all([api.next(1), tap(port, 1, data)])
    data = screen.buttons.find(({ text }) => label.test(text))?.callback_data ?? ''
  }
  return rig
}
