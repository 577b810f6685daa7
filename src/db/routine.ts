import { eq } from 'drizzle-orm'
import type { Logger } from 'pino'
import type { Db } from './database.js'
import type { Duty } from './duty.js'
import { routines } from './schema/work.js'

export type Progress = Pick<typeof routines.$inferSelect, 'cursor' | 'freshAt'>

export interface Routine {
  name: string
  everyMs: number
  /** One pass. What it returns is saved for the next. */
  run(progress: Progress): Promise<Partial<Progress> | undefined>
}

/** A routine that keeps failing waits twice as long each time: up to ten of its periods, within these bounds. */
const RETRY_MS = { least: 2_000, most: 30_000 }

/** Makes the routine a duty that is due at once, on whichever instance takes it. */
export async function scheduleRoutine(db: Db, routine: Routine, log: Logger): Promise<Duty> {
  const { name, everyMs } = routine
  await db.insert(routines).values({ id: name }).onConflictDoNothing()
  let retryMs = 0
  return {
    name,
    table: routines,
    pending: eq(routines.id, name),
    async advance() {
      try {
        const progress = await routine.run(await readProgress(db, name))
        if (progress) await saveProgress(db, name, progress)
        retryMs = 0
        return everyMs
      } catch (error) {
        log.warn({ error, duty: name }, 'a step failed and will be tried again')
        retryMs = Math.max(Math.min(retryMs * 2, everyMs * 10, RETRY_MS.most), RETRY_MS.least)
        return retryMs
      }
    },
  }
}

export async function readProgress(db: Db, name: string): Promise<Progress> {
  const [row] = await db.select().from(routines).where(eq(routines.id, name))
  return row ?? { cursor: null, freshAt: null }
}

export async function saveProgress(db: Db, name: string, progress: Partial<Progress>): Promise<void> {
  await db
    .insert(routines)
    .values({ ...progress, id: name })
    .onConflictDoUpdate({ target: routines.id, set: progress })
}
