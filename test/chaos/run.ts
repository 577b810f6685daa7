import { setTimeout as sleep } from 'node:timers/promises'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { TIMINGS } from '../../src/domain/timings.js'
import { startCluster } from '../harness/cluster.js'
import { plainGames } from '../harness/games.js'
import { startPostgres } from '../harness/postgres.js'
import { createTestEnv } from '../harness/test-env.js'
import { until } from '../harness/until.js'
import { startFaultInjector } from './fault-injector.js'
import { randomStream } from './random.js'
import { claim, keepLeaving, play } from './simulated-player.js'

const FUNDED = '100'
const FEE = 10_000n
const ADMIN_ID = 77
const OPEN_GAMES = 6
const MAX_SETTLED_GAMES = 120

/** Plays, breaks things, lets everything settle, and returns what the audit needs. The caller calls `stop`. */
export async function runChaos({ seed, playerCount, confirmations, pauseMs }) {
  const postgres = await startPostgres()
  const sponsorKey = generatePrivateKey()
  const testEnv = await createTestEnv(postgres.url, {
    games: plainGames(150),
    blockSeconds: 0.5,
    timings: TIMINGS,
    env: { GAS_SPONSOR_KEY: sponsorKey, ADMIN_IDS: String(ADMIN_ID) },
  })
  const stop = () => testEnv.stop().then(postgres.stop)
  try {
    testEnv.world.relayer.fee = FEE
    for (const service of ['rpc', 'azuro', 'pinwin', 'index', 'botApi'])
      testEnv[service].recordOnly(/out of date|cannot tell whether/)
    await testEnv.world.fund({ address: privateKeyToAddress(sponsorKey), pol: '500' })
    const cluster = await (await startCluster(testEnv)).startAll()
    const admin = testEnv.visitor({ id: ADMIN_ID })
    await admin.say('/status')
    const leaver = await testEnv.player({ usdt: '0', pol: '0' })
    const players = await Promise.all(
      Array.from({ length: playerCount }, (_, index) =>
        testEnv.player({ usdt: FUNDED, pol: index % 8 === 7 ? '0' : '10' }),
      ),
    )
    const games = rotateGames(testEnv, randomStream(seed, 'games'), pauseMs * 3)
    const faultInjector = startFaultInjector({ testEnv, cluster, postgres, players, seed, pauseMs })
    const leaving = keepLeaving(testEnv, leaver, pauseMs)
    const [taps, withdrawals] = [[], []]
    const count = Math.ceil(confirmations / playerCount)
    await Promise.all(
      players.map((player) =>
        play({ testEnv, player, random: randomStream(seed, player.id), count, games, taps, withdrawals }),
      ),
    )
    await faultInjector.stop()
    const erasures = await leaving.stop()
    await calmDown(testEnv, games, players)
    return {
      testEnv,
      players,
      admin,
      leaver,
      erasures,
      taps,
      withdrawals,
      winners: games.winners,
      faultInjector,
      funded: FUNDED,
      fee: FEE,
      stop,
    }
  } catch (error) {
    await stop()
    throw error
  }
}

/** Keeps a few games open, and settles the oldest every so often. */
function rotateGames(testEnv, random, everyMs) {
  const open = Array.from({ length: OPEN_GAMES }, testEnv.game)
  const retired = []
  const winners = new Map()
  let rotating = true
  async function settle(game) {
    const winner = random.pick(['home', 'home', 'draw', 'away', 'away', 'void'])
    winners.set(game.home.conditionId, winner === 'void' ? 'void' : game[winner].outcomeId)
    await game.settle(winner)
  }
  const loop = (async () => {
    while (rotating && winners.size < MAX_SETTLED_GAMES) {
      await sleep(everyMs)
      open.push(testEnv.game())
      // Most of its orders have landed by the time that it is settled, but not all.
      retired.push(open.shift())
      if (retired.length > 4) await settle(retired.shift())
    }
  })()
  return {
    winners,
    open: () => open,
    async settleAll() {
      rotating = false
      await loop
      for (const game of [...retired, ...open]) await settle(game)
    },
  }
}

async function calmDown(testEnv, games, players) {
  const none = (query) =>
    until(
      async () => sleep(200).then(async () => (await testEnv.sql.unsafe(query)).length === 0),
      () => `no rows of: ${query}`,
      180_000,
    )
  await testEnv.world.chain.setBaseFee(300)
  testEnv.world.index.failing(true)
  const releasing = setInterval(() => testEnv.world.relayer.release(), 500)
  try {
    await none(`select 1 from orders where state = 'confirmed' or (state = 'signed' and posts = 0)`)
    // Lets the orders that were held land before they expire.
    await sleep(3_000)
    // Past every order's expiry, so that the chain can prove the vanished ones dead.
    await testEnv.world.skip(330)
    await none('select 1 from orders where not final')
    await none('select 1 from restore_checks')
  } finally {
    clearInterval(releasing)
  }
  await games.settleAll()
  // The index is still away. It comes back for any bet that a restore lost, and that landed after the catch-up.
  await none(`select 1 from bets where state = 'open'`)
  testEnv.world.index.failing(false)
  await none(
    `select 1 from routines where id = 'results' and cursor < ${Number(await testEnv.world.chain.rpc('eth_blockNumber'))}`,
  )
  await Promise.all(
    players.map(async (player) => {
      for (let tries = 0; tries < 30 && !(await claim(player))?.text.includes('nothing to claim'); tries++)
        await sleep(2_000)
    }),
  )
  await none(`select 1 from transactions where state in ('queued', 'batched', 'sent', 'mined')`)
  await none(`select 1 from claims where state = 'sending'`)
  await none('select 1 from notices where sent_at is null')
}
