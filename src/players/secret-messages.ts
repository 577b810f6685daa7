import { and, eq, lt, sql } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { secretMessages } from '../db/schema/safeguards.js'
import { notify } from '../jobs/outbox.js'
import { enqueue, type JobDeps, type Worker } from '../jobs/worker.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    'secret-remains': object
  }
}

const WORKER = 'shred'

/** Has a message deleted after a while, by whichever instance is running then. */
export async function deleteLater(
  { db, now }: JobDeps,
  chatId: number,
  messageId: number,
  afterMs: number,
): Promise<void> {
  const rows = await db
    .insert(secretMessages)
    .values({ chatId, messageId, dueAt: new Date(now() + afterMs) })
    .onConflictDoNothing()
    .returning()
  for (const { id } of rows) if (afterMs === 0) await enqueue(db, WORKER, id)
}

/** `deleteMessage` says whether the message is gone. If it is not, the player is asked to delete it. */
export function autoDeleteWorker(
  db: Db,
  deleteMessage: (chatId: number, messageId: number) => Promise<boolean>,
): Worker {
  return {
    name: WORKER,
    queue: 'telegram',
    table: secretMessages,
    pending: sql`not ${secretMessages.deleted}`,
    async step(id) {
      const mine = eq(secretMessages.id, Number(id))
      const [row] = await db.select().from(secretMessages).where(mine)
      if (!row) return 'done'
      const gone = await deleteMessage(row.chatId, row.messageId)
      await db.transaction(async (tx) => {
        await tx.update(secretMessages).set({ deleted: true }).where(mine)
        if (!gone) await notify(tx, row.chatId, { kind: 'secret-remains' })
      })
      return 'done'
    },
  }
}

export async function pruneDeletedMessages(db: Db, before: Date): Promise<void> {
  await db
    .delete(secretMessages)
    .where(and(eq(secretMessages.deleted, true), lt(secretMessages.dueAt, before)))
}
