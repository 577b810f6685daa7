import { eq } from 'drizzle-orm'
import { type Db, only } from './database.js'
import type { Duty } from './duty.js'
import { routines } from './schema/work.js'

export type Progress = Pick<typeof routines.$inferSelect, 'cursor' | 'freshAt'>

export interface Routine {
  name: string
  everyMs: number
  /** One pass. What it returns is saved for the next. */
  run(progress: Progress): Promise<Partial<Progress> | undefined>
}

/** Makes the routine a duty that is due at once, on whichever instance takes it. */
export async function scheduleRoutine(db: Db, routine: Routine): Promise<Duty> {
  const mine = eq(routines.id, routine.name)
  await db.insert(routines).values({ id: routine.name }).onConflictDoNothing()
  return {
    name: routine.name,
    table: routines,
    pending: mine,
    async advance() {
      const progress = await routine.run(await readProgress(db, routine.name))
      if (progress) await db.update(routines).set(progress).where(mine)
      return routine.everyMs
    },
  }
}

export async function readProgress(db: Db, name: string): Promise<Progress> {
  return only(await db.select().from(routines).where(eq(routines.id, name)))
}
