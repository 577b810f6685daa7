import { EventEmitter } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { run, type WorkerEvents, type WorkerPool } from 'graphile-worker'
import { createWorkerPool, endWorkerPool, workerLogger } from '../db/drivers.js'
import type { Listener } from '../db/listener.js'
import { periodicJobs } from '../db/schema/work.js'
import { runSteps } from './lease.js'
import { createSweep } from './sweep.js'
import { createWakeTimer } from './wake-timer.js'
import type { JobDeps, QueueName, Worker } from './worker.js'

/** Besides the one with which each queue listens for jobs. */
const SHARED_CONNECTIONS = 2

/** Each queue fetches this many jobs with one query. Otherwise every idle worker would poll by itself. */
const JOBS_PER_FETCH = 4

/** How long the sweep stays frequent after a step, a notice or a player's update. */
const BUSY_FOR_MS = 15_000

/** After a slow sweep, the pause is this many times as long as the sweep took, up to a limit. */
const REST_PER_SWEEP_TIME = 4
const LONGEST_REST_MS = 1_000

const RESTART_MS = 500
const AFTER_FAULT_MS = 1_000

/** How many steps of each queue run at once in one instance. */
const CONCURRENCY: Record<QueueName, number> = {
  money: 16,
  periodic: 4,
  telegram: 12,
  // Each step holds a database connection while it edits.
  'live-odds': 3,
}

export interface Runner {
  /**
   * Waits for the steps that are running, and then until every row that falls due within `withinMs` has had its step.
   */
  drain(withinMs: number): Promise<void>
  /** Waits for the steps that are running. */
  stop(): Promise<void>
}

export function startRunner(
  deps: JobDeps & { listener: Listener },
  databaseUrl: string,
  workers: readonly Worker[],
): Runner {
  const { log, now, timings, listener } = deps
  const stopping = new AbortController()
  const { signal } = stopping
  const stopped = new Promise((resolve) => signal.addEventListener('abort', resolve))
  const running = new Map<string, Promise<unknown>>()
  const sweep = createSweep(deps.db, workers)
  const nextSweep = createWakeTimer(signal)
  let busyAt = Number.NEGATIVE_INFINITY
  listener.on('sideline_activity', () => {
    busyAt = performance.now()
    nextSweep.wakeIn(0)
  })
  listener.on('lost', () => nextSweep.wakeIn(0))
  const pools = new Map<QueueName, WorkerPool>()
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

  async function takeSteps(worker: Worker, id: string): Promise<void> {
    const key = `${worker.name}:${id}`
    // A jump of the clock ends a lease early, and the row is then offered while its step is still running.
    if (running.has(key)) return
    const steps = runSteps(deps, worker, id, signal).finally(() => running.delete(key))
    running.set(key, steps)
    const waitMs = await steps
    if (waitMs === undefined) return
    if (worker.table !== periodicJobs) busyAt = performance.now()
    // A timer can fire a moment early. A long wait can do with the next regular sweep.
    if (waitMs <= timings.idleSweep) nextSweep.wakeIn(waitMs + 2)
  }

  /** Without notifications, only a sweep can find work that has come from elsewhere. */
  function restMs(): number {
    if (!listener.isListening()) return timings.sweep
    return performance.now() - busyAt < BUSY_FOR_MS ? timings.busySweep : timings.idleSweep
  }

  async function sweepWhenNeeded(): Promise<void> {
    await nextSweep.sleep(restMs() - timings.sweep)
    if (signal.aborted) return
    const startedAt = performance.now()
    for (const worker of await sweep.enqueueDue(now())) {
      if (worker.table === periodicJobs) void takeSteps(worker, worker.name)
      // The queue has normally been told of its jobs, but it misses that while it reconnects.
      else pools.get(worker.queue)?.nudge(1)
    }
    // With a long backlog of notices a sweep is slow, and must not take the processor that would shorten the backlog.
    const extraMs =
      Math.min((performance.now() - startedAt) * REST_PER_SWEEP_TIME, LONGEST_REST_MS) - timings.sweep
    if (extraMs > 0) await sleep(extraMs, undefined, { signal }).catch(() => {})
  }

  async function runQueue(queue: QueueName): Promise<void> {
    const own = workers.filter((worker) => worker.queue === queue)
    const events: WorkerEvents = new EventEmitter()
    events.on('pool:create', ({ workerPool }) => pools.set(queue, workerPool))
    events.on('pool:release', () => pools.delete(queue))
    const runner = await run({
      events,
      pgPool,
      concurrency: CONCURRENCY[queue],
      pollInterval: timings.jobPoll,
      preset: { worker: { localQueue: { size: JOBS_PER_FETCH } } },
      noHandleSignals: true,
      parsedCronItems: [],
      logger: workerLogger(log),
      taskList: Object.fromEntries(
        own.map((worker) => [worker.name, (id: unknown) => takeSteps(worker, String(id))]),
      ),
    })
    // A runner ends by itself when it loses Postgres at a bad moment, and is then started again.
    await Promise.race([runner.promise, stopped])
    if (signal.aborted) await runner.stop()
  }

  const loops = [
    ...queues.map((queue) => repeat('the job runner', RESTART_MS, () => runQueue(queue))),
    repeat('the sweep', timings.sweep, sweepWhenNeeded),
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
      await Promise.all(running.values())
      await endWorkerPool(pgPool)
    },
  }
}
