import { setTimeout as sleep } from 'node:timers/promises'
import { sql } from 'drizzle-orm'
import { only } from '../db/database.js'
import { throttles } from '../db/schema/work.js'
import type { JobDeps } from './worker.js'

/** Waits for a turn in a limit of one call each `gapMs`, shared by all instances. */
export async function throttle({ db, now }: JobDeps, name: string, gapMs: number): Promise<void> {
  const ifFree = new Date(now() + gapMs)
  const { nextAt } = only(
    await db
      .insert(throttles)
      .values({ id: name, nextAt: ifFree })
      .onConflictDoUpdate({
        target: throttles.id,
        set: {
          nextAt: sql`greatest(${throttles.nextAt} + ${gapMs} * interval '1 millisecond', excluded.next_at)`,
        },
      })
      .returning(),
  )
  const waitMs = nextAt.getTime() - gapMs - now()
  if (waitMs > 0) await sleep(waitMs)
}
