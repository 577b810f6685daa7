import { mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { placeBets, settleAtOnce, watcherRequests } from './betting.js'
import { latencies, percentile, tap, throughput } from './load.js'
import { startRig } from './rig.js'
import { readSentences } from './sentences.js'

const { values } = parseArgs({
  options: {
    only: { type: 'string' },
    minutes: { type: 'string', default: '10' },
    profile: { type: 'string' },
  },
})
const wanted = (name: string): boolean => values.only?.split(',').includes(name) ?? true
const rig = await startRig(values.profile ? ['--cpu-prof', `--cpu-prof-dir=${resolve(values.profile)}`] : [])
const { crowd, bareCrowd, testEnv } = rig
let misses = 0

function report(measure: string, result: string, target: string, holds: boolean): void {
  if (!holds) misses += 1
  console.log(`| ${measure} | ${result} | ${target} | ${holds ? 'yes' : '**no**'} |`)
}

const ms = (value: number): string => `${value.toFixed(value < 100 ? 1 : 0)} ms`
const spread = (times: number[]): string =>
  `median ${ms(percentile(times, 50))}, p99 ${ms(percentile(times, 99))}`

async function measureThroughput(): Promise<void> {
  await throughput(bareCrowd, 4)
  const [ours, bare]: [number[], number[]] = [[], []]
  // In turns, so that a slow spell of the machine falls on both.
  for (let round = 0; round < 3; round++) {
    bare.push(await throughput(bareCrowd, 4))
    ours.push(await throughput(crowd, 4))
  }
  const [own, yardstick] = [percentile(ours, 50), percentile(bare, 50)]
  const result = `${own.toFixed(0)} against ${yardstick.toFixed(0)}: ${(own / yardstick).toFixed(2)} ×`
  report(
    'Browsing taps a second, 10,000 players',
    result,
    'at least 0.5 × the bare bot',
    own >= yardstick / 2,
  )
}

async function measureFeed(): Promise<void> {
  const [sport] = await Promise.all([rig.api.next(1), tap(crowd, 1, crowd.taps[1] ?? '')])
  const league = sport.buttons.find(({ text }) => text.includes('Spain'))?.callback_data ?? ''
  testEnv.azuro.reset()
  await Promise.all(Array.from({ length: 1_000 }, (_, index) => tap(crowd, index + 1, league)))
  const queries: string[] = testEnv.azuro.seen(/market-manager/).map(({ line }: { line: string }) => line)
  const distinct = new Set(queries).size
  report(
    '1,000 players open one league',
    `${queries.length} requests, ${distinct} distinct`,
    'one for each distinct query',
    distinct > 0 && queries.length === distinct,
  )
}

async function measureBetting(): Promise<void> {
  const { toPost, toReceipt } = await placeBets(rig, 20)
  report(
    'Confirm to order posted',
    `median ${ms(percentile(toPost, 50))}`,
    'median under 150 ms',
    percentile(toPost, 50) < 150,
  )
  report(
    'Bet on chain to receipt in chat',
    `p95 ${ms(percentile(toReceipt, 95))}`,
    'p95 under 1.2 s',
    percentile(toReceipt, 95) < 1_200,
  )
}

/** Ten minutes at 200 taps a second, with 5,000 bets settling in the course of it. */
async function measureLoad(minutes: number): Promise<void> {
  const samples: number[] = []
  const sampling = setInterval(() => samples.push(rig.memory()), 5_000)
  const start = performance.now()
  let notices: number[] | undefined
  void settleAtOnce(rig, 5_000).then((times) => {
    notices = times
  })
  const during: number[] = []
  while (!notices) during.push(...(await latencies(crowd, 200, 5)))
  const [first = 0, last = 0] = [notices[0], notices.at(-1)]
  const rate = (notices.length - 1) / ((last - first) / 1000)
  const result = `first after ${(first / 1000).toFixed(1)} s, then ${rate.toFixed(1)} a second; taps ${spread(during)}`
  report(
    '5,000 bets settle at once',
    result,
    'within 10 s, 25 a second, p99 under 50 ms',
    first < 10_000 && rate >= 25 && percentile(during, 99) < 50,
  )

  while (performance.now() < start + minutes * 60_000) await latencies(crowd, 200, 5)
  clearInterval(sampling)
  const quarter = Math.ceil(samples.length / 4)
  const [early, late, peak] = [
    percentile(samples.slice(quarter, quarter * 2), 50),
    percentile(samples.slice(-quarter), 50),
    Math.max(...samples),
  ]
  const memory = `peak ${peak.toFixed(0)} MB; ${early.toFixed(0)} in the second quarter, ${late.toFixed(0)} in the last`
  report(
    `Memory over ${minutes} minutes of load`,
    memory,
    'under 300 MB, and flat',
    peak < 300 && late <= early * 1.05,
  )
}

async function measureScale(): Promise<void> {
  const before = await latencies(crowd, 200, 15)
  await rig.grow(100_000)
  await latencies(crowd, 200, 3)
  const after = await latencies(crowd, 200, 15)
  const ratio = percentile(after, 50) / percentile(before, 50)
  report(
    'Ten times the players and bets',
    `${spread(after)}, from ${spread(before)}: ${ratio.toFixed(2)} × at the median`,
    'at most 1.3 ×',
    ratio <= 1.3,
  )
}

async function measureRestart(): Promise<void> {
  const DATA_DIR = mkdtempSync(join(tmpdir(), 'sideline-bench-'))
  const times: number[] = []
  for (let run = 0; run < 4; run++) {
    const start = performance.now()
    const bot = await testEnv.spawn({ ...rig.settings, PORT: '0', DATABASE_URL: '', DATA_DIR }).ready()
    // The first start creates the database.
    if (run > 0) times.push(performance.now() - start)
    await bot.kill('SIGTERM')
  }
  rmSync(DATA_DIR, { recursive: true })
  report(
    'Restart to ready, embedded database',
    `slowest of three ${ms(Math.max(...times))}`,
    'under 3 s',
    Math.max(...times) < 3_000,
  )
}

try {
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}\n`)
  console.log('| Measure | Result | Target | Holds |\n|---|---|---|---|')
  if (wanted('sentences')) {
    const times = await readSentences(3_000)
    report(
      'Reading a sentence over 3,000 games',
      spread(times),
      'p99 under 50 ms',
      percentile(times, 99) < 50,
    )
  }
  await throughput(crowd, 6)
  if (wanted('throughput')) await measureThroughput()
  await sleep(1_000)
  if (wanted('latency')) {
    const times = await latencies(crowd, 200, 20)
    report(
      'Tap to edited screen at 200 a second',
      spread(times),
      'p99 under 50 ms',
      percentile(times, 99) < 50,
    )
  }
  if (wanted('feed')) await measureFeed()
  if (wanted('watcher')) {
    const requests = await watcherRequests(rig)
    report('A watcher pass over 100,000 open bets', `requests: ${requests}`, 'at most 2', requests <= 2)
  }
  if (wanted('betting')) await measureBetting()
  if (wanted('load')) await measureLoad(Number(values.minutes))
  if (wanted('scale')) await measureScale()
  if (wanted('restart')) await measureRestart()
} finally {
  await rig.stop()
}
process.exit(misses > 0 ? 1 : 0)
