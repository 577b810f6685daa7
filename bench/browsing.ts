import { setTimeout as sleep } from 'node:timers/promises'
import { type Crowd, latencies, type Mode, tap, throughput } from './load.js'
import { median, percentile, repeat, report, summarize } from './report.js'
import type { Rig } from './rig.js'

const RUN_SECONDS = 4

/** Every player taps once, which loads their session. */
export async function warmUp(crowd: Crowd): Promise<void> {
  for (let taps = 0; taps < crowd.size * 1.1; ) taps += await throughput(crowd, 1)
}

type Rates = Record<'ours' | 'bare' | 'bareOnOurs', number>

/** Each run has three new processes, because a bot's speed differs widely from one process to the next. */
async function runThroughput(rig: Rig, mode: Mode): Promise<Rates> {
  await rig.restart(mode)
  const [bare, bareOnOurs] = [await rig.startBare('its own'), await rig.startBare('ours')]
  try {
    for (const crowd of [bare, bareOnOurs, rig.crowd]) await warmUp(crowd)
    // In turns, so that a slow spell of the machine falls on all three.
    return {
      bare: await throughput(bare, RUN_SECONDS),
      ours: await throughput(rig.crowd, RUN_SECONDS),
      bareOnOurs: await throughput(bareOnOurs, RUN_SECONDS),
    }
  } finally {
    bare.stop()
    bareOnOurs.stop()
  }
}

export async function measureThroughput(rig: Rig, mode: Mode): Promise<void> {
  const runs = await repeat(() => runThroughput(rig, mode))
  const rates = (who: keyof Rates): string =>
    summarize(
      runs.map((run) => run[who]),
      0,
    )
  const ratios = (who: 'bare' | 'bareOnOurs'): number[] => runs.map((run) => run.ours / run[who])
  const result = [
    rates('ours'),
    `bare bot ${rates('bare')}: ${summarize(ratios('bare'), 2, ' ×')}`,
    `bare bot on our transport ${rates('bareOnOurs')}: ${summarize(ratios('bareOnOurs'), 2, ' ×')}`,
  ]
  report(
    `Browsing taps a second, ${mode}`,
    result.join('; '),
    '0.8 × the bare bot',
    median(ratios('bare')) >= 0.8,
  )
}

/** Postgres counts every statement outside a transaction as one, so the background work is in the count too. */
export async function measureQueries({ crowd, testEnv }: Rig): Promise<void> {
  async function countDuring(work: () => Promise<unknown>): Promise<number> {
    const count = async (): Promise<number> => {
      // A busy connection reports its counts once a second.
      await sleep(1_500)
      const [row] =
        await testEnv.sql`select xact_commit from pg_stat_database where datname = current_database()`
      return Number(row.xact_commit)
    }
    const before = await count()
    await work()
    return (await count()) - before
  }
  await warmUp(crowd)
  await sleep(10_000)
  const without = await countDuring(() => sleep(20_000))
  const withTaps = await countDuring(() => latencies(crowd, 500, 20))
  const result = `${withTaps} in 20 s with 10,000 taps, and ${without} in 20 s with none`
  report('Postgres transactions while browsing', result, 'none for a tap', withTaps - without < 100)
}

export async function measureLatency({ crowd }: Rig): Promise<void> {
  const runs = await repeat(() => latencies(crowd, 200, 6))
  const p99 = runs.map((times) => percentile(times, 99))
  const result = `median ${summarize(runs.map(median), 1, ' ms')}, p99 ${summarize(p99, 1, ' ms')}`
  report('Tap to edited screen, at 200 a second', result, 'p99 under 50 ms', median(p99) < 50)
}

export async function measureFeed({ api, crowd, testEnv }: Rig): Promise<void> {
  const [sport] = await Promise.all([api.next(1), tap(crowd, 1, crowd.taps[1] ?? '')])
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

/** The same 10,000 players tap before and after, so that only the size of the tables differs. */
export async function measureScale(rig: Rig): Promise<void> {
  const crowd = { ...rig.crowd }
  const measure = async (): Promise<number[]> => {
    await warmUp(crowd)
    return repeat(async () => median(await latencies(crowd, 200, 3)))
  }
  const before = await measure()
  await rig.grow(100_000)
  const after = await measure()
  const ratio = median(after) / median(before)
  const result = `median tap ${summarize(after, 1, ' ms')}, from ${summarize(before, 1, ' ms')}: ${ratio.toFixed(2)} ×`
  report('Ten times the players and bets', result, 'at most 1.3 ×', ratio <= 1.3)
}
