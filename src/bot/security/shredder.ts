import { eq, sql } from 'drizzle-orm'
import { type Api, GrammyError } from 'grammy'
import type { Db } from '../../db/database.js'
import { type Duty, fromNow, wake } from '../../db/duty.js'
import { notify } from '../../db/outbox.js'
import { secretMessages } from '../../db/schema/safeguards.js'
import type { BotDeps, PlayerContext } from '../context.js'
import { bannerOf } from '../replying.js'
import { redraw, type Screen } from '../screen.js'

const DUTY = 'shred'

/** Has a message deleted after a while, by whichever instance is running then. */
export async function shredLater(db: Db, chatId: number, messageId: number, afterMs: number): Promise<void> {
  const rows = await db
    .insert(secretMessages)
    .values({ chatId, messageId, dueAt: fromNow(afterMs) })
    .onConflictDoNothing()
    .returning()
  for (const { id } of rows) if (afterMs === 0) await wake(db, DUTY, id)
}

/** The secret goes into a message whose deletion is already booked, so no crash can leave it in the chat. */
export async function showBriefly(
  deps: BotDeps,
  ctx: PlayerContext,
  screen: Screen,
  forMs: number,
): Promise<void> {
  const chatId = ctx.player.id
  const messageId = await ctx.send({ text: ctx.t('secret-coming'), protect: true })
  await shredLater(deps.db, chatId, messageId, forMs)
  await redraw(ctx.api, { chatId, messageId, banner: bannerOf(deps, ctx.t) }, screen)
}

export function shredderDuty({ db }: BotDeps, api: Api): Duty {
  return {
    name: DUTY,
    table: secretMessages,
    pending: sql`not ${secretMessages.deleted}`,
    async advance(id) {
      const mine = eq(secretMessages.id, Number(id))
      const [row] = await db.select().from(secretMessages).where(mine)
      if (!row) return 1
      const gone = await api.deleteMessage(row.chatId, row.messageId).catch((error) => {
        if (!(error instanceof GrammyError) || (error.error_code !== 400 && error.error_code !== 403))
          throw error
        return error.description.includes('not found')
      })
      await db.transaction(async (tx) => {
        await tx.update(secretMessages).set({ deleted: true }).where(mine)
        if (!gone) await notify(tx, row.chatId, { kind: 'secret-remains' })
      })
      return 1
    },
  }
}
