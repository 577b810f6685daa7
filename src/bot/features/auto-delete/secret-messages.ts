import { and, eq, lt, sql } from 'drizzle-orm'
import { type Api, GrammyError } from 'grammy'
import type { Db } from '../../../db/database.js'
import { secretMessages } from '../../../db/schema/safeguards.js'
import { notify } from '../../../jobs/outbox.js'
import { enqueue, type Worker } from '../../../jobs/worker.js'
import type { BotDeps, PlayerContext } from '../../telegram/context.js'
import { redraw, type Screen } from '../../ui/screen.js'

declare module '../../../domain/notice.js' {
  interface NoticeKinds {
    'secret-remains': object
  }
}

const WORKER = 'shred'

/** Has a message deleted after a while, by whichever instance is running then. */
export async function deleteLater(
  { db, now }: BotDeps,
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

/** The secret goes into a message whose deletion is already scheduled, so no crash can leave it in the chat. */
export async function showBriefly(
  deps: BotDeps,
  ctx: PlayerContext,
  screen: Screen,
  forMs: number,
): Promise<void> {
  const chatId = ctx.player.id
  const messageId = await ctx.send({ text: ctx.t('secret-coming'), protect: true })
  await deleteLater(deps, chatId, messageId, forMs)
  await redraw(ctx.api, { chatId, messageId, banner: ctx.t.banner() }, screen)
}

export function autoDeleteWorker({ db }: BotDeps, api: Api): Worker {
  return {
    name: WORKER,
    queue: 'telegram',
    table: secretMessages,
    pending: sql`not ${secretMessages.deleted}`,
    async step(id) {
      const mine = eq(secretMessages.id, Number(id))
      const [row] = await db.select().from(secretMessages).where(mine)
      if (!row) return 'done'
      const gone = await api.deleteMessage(row.chatId, row.messageId).catch((error) => {
        if (!(error instanceof GrammyError) || (error.error_code !== 400 && error.error_code !== 403))
          throw error
        return error.description.includes('not found')
      })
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
