import { and, eq, lte, type SQL, sql } from 'drizzle-orm'
import { waitAtMost } from '../domain/deadline.js'
import { type JobDeps, type StepResult, type Worker, wait } from './worker.js'

/**
 * Leases one row if it is due, takes steps until one says to wait, and sets when it is next due. It returns that wait
 * in milliseconds, or undefined if it took no step, and never throws.
 *
 * A lease is the row's `dueAt` pushed ahead, and renewed while the step runs. graphile-worker leaves a killed
 * instance's job locked for four hours, but the row falls due when its lease ends, and the sweep adds a new job.
 * A step that hangs is left behind and the row taken again, which is as safe as two instances taking it at once.
 */
export async function runSteps(
  { db, log, now, timings }: JobDeps,
  worker: Worker,
  id: string,
  signal: AbortSignal,
): Promise<number | undefined> {
  const { table } = worker
  const setDue = (ms: number, where?: SQL) =>
    db
      .update(table)
      .set({ dueAt: new Date(now() + ms) })
      .where(and(eq(table.id, id), where))
      .returning({ id: table.id })
  const failed = (error: unknown): StepResult => {
    log.warn({ error, worker: worker.name, id }, 'a step failed and will be tried again')
    return wait(timings.retry)
  }

  try {
    // Skip a locked row: waiting for it would tie up one more connection at every sweep.
    const free = sql`select ${table.id} from ${table}
      where ${eq(table.id, id)} and ${worker.pending} and ${lte(table.dueAt, new Date(now()))} for no key update skip locked`
    const leased = await setDue(timings.lease, sql`${table.id} in (${free})`)
    if (leased.length === 0) return undefined
    let renewal: Promise<unknown> = Promise.resolve()
    const timer = setInterval(() => {
      renewal = renewal.then(() => setDue(timings.lease)).catch(failed)
    }, timings.leaseRenewal)
    const longestMs = worker.queue === 'periodic' ? timings.longestPeriodicStep : timings.longestStep
    let result: StepResult
    do
      result =
        (await waitAtMost(longestMs, worker.step(id).catch(failed))) ?? failed(new Error('The step hangs'))
    while (result === 'again' && !signal.aborted)
    clearInterval(timer)
    await renewal
    const waitMs = typeof result === 'object' ? result.waitMs : 0
    await setDue(waitMs)
    return waitMs
  } catch (error) {
    failed(error)
    return undefined
  }
}
