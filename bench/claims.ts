import { setTimeout as sleep } from 'node:timers/promises'
import { encodeEventTopics, type RpcLog } from 'viem'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { LP, lpAbi } from '../src/chain/contracts.js'
import { TIMINGS } from '../src/domain/timings.js'
import { startCrowd } from '../test/harness/crowd.js'
import { startPostgres } from '../test/harness/postgres.js'
import { createTestEnv } from '../test/harness/test-env.js'
import { QUICK_TIMINGS } from '../test/harness/timings.js'
import { until } from '../test/harness/until.js'
import { median, repeat, report, summarize } from './report.js'

const BLOCK_MS = 2_000
const GIVE_UP_MS = 300_000

type TestEnv = Awaited<ReturnType<typeof createTestEnv>>

/** Both times run from the block that has the game's result. */
interface ClaimTimes {
  /** To the block with the last payment. */
  paidSeconds: number
  /** To the last claim being recorded as paid, which waits for that block to be final. */
  recordedSeconds: number
  /** How many the sponsor sent. */
  transactions: number
}

export async function measureClaims(): Promise<void> {
  const runs = await repeat(() => claimAtOnce(200))
  const figure = (key: keyof ClaimTimes, unit: string): string =>
    summarize(
      runs.map((run) => run[key]),
      0,
      unit,
    )
  report(
    '200 sponsored claims at one whistle',
    `all paid after ${figure('paidSeconds', ' s')}, in ${figure('transactions', ' transactions')}; final and recorded after ${figure('recordedSeconds', ' s')}`,
    'paid within 30 s',
    median(runs.map((run) => run.paidSeconds)) <= 30,
  )
}

/** Players with auto-claim on each win one real bet at the same whistle, and the built bot claims for them all. */
async function claimAtOnce(count: number): Promise<ClaimTimes> {
  const postgres = await startPostgres()
  const testEnv = await createTestEnv(postgres.url, { timings: TIMINGS, blockSeconds: BLOCK_MS / 1000 })
  try {
    for (const service of ['rpc', 'pinwin', 'botApi']) testEnv[service].recordOnly(/^$/)
    // Placing the bets is not measured, so a quicker bot does it.
    await testEnv.startBot({}, { timings: QUICK_TIMINGS })
    const { game } = await startCrowd(testEnv, count)
    await testEnv.drain()
    await testEnv.stopBots()
    await testEnv.sql`update players set preferences = preferences || '{"autoClaim": true}'`
    await testEnv.sql`vacuum analyze`

    const GAS_SPONSOR_KEY = generatePrivateKey()
    const sponsor = privateKeyToAddress(GAS_SPONSOR_KEY)
    await testEnv.world.fund({ address: sponsor, pol: '100' })
    await testEnv.spawn({ GAS_SPONSOR_KEY }).ready()
    // The bot's first passes end, and the whistle falls anywhere between two of its looks for results.
    await sleep(3_000 + Math.random() * TIMINGS.indexPoll)

    await game.settle('home')
    const times = await timePayments(testEnv, count)
    const transactions = Number(await testEnv.world.chain.rpc('eth_getTransactionCount', [sponsor, 'latest']))
    return { ...times, transactions }
  } finally {
    await testEnv.stop()
    await postgres.stop()
  }
}

async function timePayments(
  { world: { chain }, sql }: TestEnv,
  count: number,
): Promise<Omit<ClaimTimes, 'transactions'>> {
  const start = performance.now()
  const seconds = (): number => (performance.now() - start) / 1000
  // The sandbox mines a transaction as soon as it is sent. Here, as on Polygon, it has to wait for the next block.
  await chain.pauseMining()
  const fromBlock = await chain.rpc('eth_blockNumber', [])
  const payments = {
    address: LP,
    topics: encodeEventTopics({ abi: lpAbi, eventName: 'BettorWin' }),
    fromBlock,
  }
  let [paidSeconds, recordedSeconds, blocks] = [Number.NaN, Number.NaN, 0]

  async function mineOnTime(): Promise<void> {
    while (Number.isNaN(recordedSeconds) && blocks * BLOCK_MS < GIVE_UP_MS) {
      await sleep(Math.max(0, start + ++blocks * BLOCK_MS - performance.now()))
      await chain.resumeMining()
      await chain.pauseMining()
      const minedAt = seconds()
      if (
        Number.isNaN(paidSeconds) &&
        ((await chain.rpc('eth_getLogs', [payments])) as RpcLog[]).length >= count
      )
        paidSeconds = minedAt
    }
  }
  async function watchClaims(): Promise<void> {
    const allPaid = async (): Promise<boolean> =>
      (await sql`select from claims where state = 'paid'`).length >= count
    await until(allPaid, () => 'every claim to be paid', GIVE_UP_MS)
    recordedSeconds = seconds()
  }
  await Promise.all([mineOnTime(), watchClaims()])
  const mined = Number(await chain.rpc('eth_blockNumber', [])) - Number(fromBlock)
  if (mined > blocks) throw new Error(`${mined} blocks were mined in the time of ${blocks}`)
  return { paidSeconds, recordedSeconds }
}
