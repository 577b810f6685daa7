import { availableParallelism, cpus } from 'node:os'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { measureBetting, measureWatcher } from './betting.js'
import {
  measureFeed,
  measureLatency,
  measureQueries,
  measureScale,
  measureThroughput,
  warmUp,
} from './browsing.js'
import { measureClaims } from './claims.js'
import { measureDeposits, measureIdle } from './idle.js'
import { measurePlayLedger } from './play.js'
import { measureLoad, measureRestart } from './process.js'
import { median, percentile, repeat, report, summarize } from './report.js'
import { startRig } from './rig.js'
import { readSentences } from './sentences.js'

const { values } = parseArgs({
  options: {
    only: { type: 'string' },
    minutes: { type: 'string', default: '10' },
    profile: { type: 'string' },
  },
})
const minutes = Number(values.minutes)
const rig = await startRig(values.profile ? ['--cpu-prof', `--cpu-prof-dir=${resolve(values.profile)}`] : [])

async function measureSentences(): Promise<void> {
  const runs = await repeat(() => readSentences(3_000))
  const p99 = runs.map((times) => percentile(times, 99))
  const result = `median ${summarize(runs.map(median), 1, ' ms')}, p99 ${summarize(p99, 1, ' ms')}`
  report('Reading a sentence over 3,000 games', result, 'p99 under 50 ms', median(p99) < 50)
}

/** In the order in which they run, each with the number of players that it needs. */
const PARTS: [name: string, players: number, measure: () => Promise<unknown>][] = [
  ['sentences', 1_000, measureSentences],
  ['idle', 1_000, () => measureIdle(rig, minutes)],
  ['deposits', 1_000, () => measureDeposits(rig)],
  ['claims', 1_000, measureClaims],
  ['throughput', 10_000, () => measureThroughput(rig, 'webhook')],
  ['throughput', 10_000, () => measureThroughput(rig, 'polling')],
  ['queries', 10_000, () => measureQueries(rig)],
  ['latency', 10_000, () => warmUp(rig.crowd).then(() => measureLatency(rig))],
  ['feed', 10_000, () => measureFeed(rig)],
  ['watcher', 10_000, () => measureWatcher(rig)],
  ['betting', 10_000, () => measureBetting(rig)],
  ['load', 10_000, () => measureLoad(rig, minutes)],
  ['play', 10_000, () => measurePlayLedger(rig)],
  ['scale', 10_000, () => measureScale(rig)],
  ['restart', 1_000, () => measureRestart(rig)],
]

try {
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}\n`)
  console.log('| Measure | Result | Target | Holds |\n|---|---|---|---|')
  for (const [name, players, measure] of PARTS) {
    if (values.only && !values.only.split(',').includes(name)) continue
    await rig.grow(players)
    await measure()
  }
} finally {
  await rig.stop()
}
process.exit()
