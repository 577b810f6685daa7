import { setTimeout as sleep } from 'node:timers/promises'
import { readConfig } from '../src/app/config.js'
import { BALANCE_DIGESTS_CODE } from '../src/chain/balance-digests-code.js'
import { listProviders } from '../src/chain/providers.js'
import { TIMINGS } from '../src/domain/timings.js'
import { median, RUNS, repeat, report, summarize } from './report.js'
import { fakeAddress, type Rig } from './rig.js'

/** BlockPI's free plan, over a month of 31 days. */
const FREE_RU_A_MINUTE = 50_000_000 / (31 * 24 * 60)

/** The balance watch, both kinds of transfer log, and every read of the final block, some of which are for results. */
const SCAN_CALL = new RegExp(
  `${BALANCE_DIGESTS_CODE.slice(0, 120)}|"0xddf252ad|"0xe6497e3e|"finalized",false`,
)

let depositor = 100

/** Seconds from sending a deposit to its notice. */
async function timeDeposit({ api, testEnv }: Rig): Promise<number> {
  const id = ++depositor
  const start = performance.now()
  const [{ at }] = await Promise.all([
    api.next(id, /Deposit received/),
    testEnv.world.chain.send({ to: fakeAddress(id), usdt: '5' }),
  ])
  return (at - start) / 1000
}

/** Starts counting, and returns the function that gives the scan's cost so far in BlockPI's units a minute. */
export function meterScan({ testEnv }: Rig): () => number {
  const [blockpi] = listProviders(readConfig({ BLOCKPI_API_KEY: 'unused' }))
  const start = performance.now()
  let units = 0
  const lift = testEnv.rpc.on(SCAN_CALL, ({ body }: { body: string }) => {
    units += blockpi?.budgets[0]?.cost(JSON.parse(body).method) ?? Number.NaN
  })
  return () => {
    lift()
    return units / ((performance.now() - start) / 60_000)
  }
}

/** The bot has two providers, as it has by default, and nobody has been seen for an hour. */
export async function measureIdle(rig: Rig, minutes: number): Promise<void> {
  const { testEnv } = rig
  const url = testEnv.env.POLYGON_RPC_URL
  await rig.restart('polling', { POLYGON_RPC_URL: `${url},${url}2` })
  await testEnv.sql`update players set seen_at = now() - interval '1 hour'`
  await sleep(30_000)
  let calls = 0
  const lift = testEnv.rpc.on(/./, () => void calls++)
  const shares: number[] = []
  while (shares.length < minutes) {
    const before = rig.cpuSeconds()
    await sleep(60_000)
    shares.push(((rig.cpuSeconds() - before) / 60) * 100)
  }
  lift()
  // A deposit is work, so these come after the idle minutes. They are spread over one period of the scan.
  const waits = await Promise.all(
    Array.from({ length: RUNS }, (_, index) =>
      sleep((index * TIMINGS.depositScan) / RUNS).then(() => timeDeposit(rig)),
    ),
  )
  const perMinute = calls / minutes
  report(
    'Polygon calls with nobody seen, 1,000 wallets',
    `${perMinute.toFixed(1)} a minute`,
    'at most 6',
    perMinute <= 6,
  )
  report('Processor when idle', summarize(shares, 2, '% of a core'), 'under 0.5%', median(shares) < 0.5)
  report(
    'Deposit to notice, player not seen lately',
    summarize(waits, 0, ' s'),
    'within 2 minutes',
    Math.max(...waits) <= 120,
  )
}

/** Every player was seen just now, which is the dearest case for the scan. */
export async function measureDeposits(rig: Rig): Promise<void> {
  await rig.testEnv.sql`update players set seen_at = now()`
  await sleep(10_000)
  const readCost = meterScan(rig)
  const waits = await repeat(async () => (await Promise.all([timeDeposit(rig), sleep(61_000)]))[0])
  const cost = readCost()
  report(
    'Deposit to notice, player seen lately',
    summarize(waits, 1, ' s'),
    'within 10 s',
    Math.max(...waits) <= 10,
  )
  report(
    'The scan, 1,000 wallets all seen lately',
    `${cost.toFixed(0)} RU a minute, with a deposit each minute`,
    `BlockPI's free plan: ${FREE_RU_A_MINUTE.toFixed(0)}`,
    cost <= FREE_RU_A_MINUTE,
  )
}
