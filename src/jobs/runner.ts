import { setTimeout as sleep } from 'node:timers/promises'
import { run, type Task } from 'graphile-worker'
import { createWorkerPool, endWorkerPool, workerLogger } from '../db/drivers.js'
import { runSteps } from './lease.js'
import { createSweep } from './sweep.js'
import type { JobDeps, QueueName, Worker } from './worker.js'

/** Besides the one with which each queue listens for jobs. */
const SHARED_CONNECTIONS = 2

/** Each queue fetches this many jobs with one query. Otherwise every idle worker would poll by itself. */
const JOBS_PER_FETCH = 4

const RESTART_MS = 500
const AFTER_FAULT_MS = 1_000

/** How many steps of each queue run at once in one instance. */
function concurrency(queue: QueueName, workers: readonly Worker[]): number {
  // Live odds get few, because each step holds a database connection while it edits.
  return { money: 16, periodic: workers.length, telegram: 12, 'live-odds': 3 }[queue]
}

export interface Runner {
  /**
   * Waits for the steps that are running, and then until every row that falls due within `withinMs` has had its step.
   */
  drain(withinMs: number): Promise<void>
  /** Waits for the steps that are running. */
  stop(): Promise<void>
}

export function startRunner(deps: JobDeps, databaseUrl: string, workers: readonly Worker[]): Runner {
  const { log, now, timings } = deps
  const stopping = new AbortController()
  const { signal } = stopping
  const stopped = new Promise((resolve) => signal.addEventListener('abort', resolve))
  const running = new Map<string, Promise<void>>()
  const sweep = createSweep(deps.db, workers)
  const queues = [...new Set(workers.map((worker) => worker.queue))]
  const pgPool = createWorkerPool(databaseUrl, queues.length + SHARED_CONNECTIONS, log)

  async function repeat(what: string, pauseMs: number, work: () => Promise<unknown>): Promise<void> {
    while (!signal.aborted) {
      let pause = pauseMs
      await work().catch((error) => {
        log.warn({ error }, `${what} failed`)
        pause = AFTER_FAULT_MS
      })
      await sleep(pause, undefined, { signal }).catch(() => {})
    }
  }

  const task =
    (worker: Worker): Task =>
    async (id) => {
      const key = `${worker.name}:${id}`
      // A jump of the clock ends a lease early, and the row is then offered while its step is still running.
      if (running.has(key)) return
      const steps = runSteps(deps, worker, String(id), signal).finally(() => running.delete(key))
      running.set(key, steps)
      await steps
    }

  async function runQueue(queue: QueueName): Promise<void> {
    const own = workers.filter((worker) => worker.queue === queue)
    const runner = await run({
      pgPool,
      concurrency: concurrency(queue, own),
      pollInterval: timings.jobPoll,
      preset: { worker: { localQueue: { size: JOBS_PER_FETCH } } },
      noHandleSignals: true,
      parsedCronItems: [],
      logger: workerLogger(log),
      taskList: Object.fromEntries(own.map((worker) => [worker.name, task(worker)])),
    })
    // A runner ends by itself when it loses Postgres at a bad moment, and is then started again.
    await Promise.race([runner.promise, stopped])
    if (signal.aborted) await runner.stop()
  }

  const loops = [
    ...queues.map((queue) => repeat('the job runner', RESTART_MS, () => runQueue(queue))),
    repeat('the sweep', timings.sweep, () => sweep.enqueueDue(now())),
  ]
  return {
    async drain(withinMs) {
      await Promise.all(running.values())
      const until = now() + withinMs
      while (!signal.aborted && (await sweep.anyDue(until))) await sleep(timings.sweep)
      await Promise.all(running.values())
    },
    async stop() {
      stopping.abort()
      await Promise.all(loops)
      await endWorkerPool(pgPool)
    },
  }
}
