import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { settleAtOnce } from './betting.js'
import { meterScan } from './idle.js'
import { latencies } from './load.js'
import { median, percentile, repeat, report, summarize } from './report.js'
import type { Rig } from './rig.js'

/** 200 taps a second from a fresh start, with 5,000 bets settling in the course of it. */
export async function measureLoad(rig: Rig, minutes: number): Promise<void> {
  const { crowd } = rig
  await rig.restart('polling')
  const samples: number[] = []
  const sampling = setInterval(() => samples.push(rig.memory()), 5_000)
  const start = performance.now()
  await latencies(crowd, 200, 50)
  const readScanCost = meterScan(rig)
  let notices: number[] | undefined
  void settleAtOnce(rig, 5_000).then((times) => {
    notices = times
  })
  const during: number[] = []
  while (!notices) during.push(...(await latencies(crowd, 200, 5)))
  const [first = 0, last = 0] = [notices[0], notices.at(-1)]
  const rate = (notices.length - 1) / ((last - first) / 1000)
  const p99 = percentile(during, 99)
  report(
    '5,000 bets settle at once',
    `first notice after ${(first / 1000).toFixed(1)} s, then ${rate.toFixed(1)} a second, with taps at a p99 of ${p99.toFixed(1)} ms`,
    'within 10 s, 25 a second, p99 under 50 ms',
    first < 10_000 && rate >= 25 && p99 < 50,
  )

  while (performance.now() < start + minutes * 60_000) await latencies(crowd, 200, 5)
  clearInterval(sampling)
  const quarter = Math.ceil(samples.length / 4)
  const [early, late] = [median(samples.slice(quarter, quarter * 2)), median(samples.slice(-quarter))]
  const peak = Math.max(...samples)
  report(
    `Memory over ${minutes} minutes at 200 taps a second`,
    `peak ${peak.toFixed(0)} MB; ${early.toFixed(0)} in the second quarter, ${late.toFixed(0)} in the last`,
    'at most 200 MB, and flat',
    peak <= 200 && late <= early * 1.05,
  )
  report('The scan, 10,000 wallets all seen lately', `${readScanCost().toFixed(0)} RU a minute`, 'none', true)
}

export async function measureRestart({ api, testEnv }: Rig): Promise<void> {
  const DATA_DIR = mkdtempSync(join(tmpdir(), 'sideline-bench-'))
  const settings = { TELEGRAM_API_ROOT: api.url, BOT_TOKEN: '2:restart', DATABASE_URL: '', DATA_DIR }
  async function startAndStop(): Promise<number> {
    const start = performance.now()
    const bot = await testEnv.spawn(settings).ready()
    const seconds = (performance.now() - start) / 1000
    await bot.kill('SIGTERM')
    return seconds
  }
  // The first start creates the database.
  await startAndStop()
  const times = await repeat(startAndStop)
  rmSync(DATA_DIR, { recursive: true })
  report(
    'Restart to ready, embedded database',
    summarize(times, 1, ' s'),
    'under 3 s',
    Math.max(...times) < 3,
  )
}
