import { and, eq, type SQL, sql } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { liveOddsMessages } from '../db/schema/players.js'
import type { StepResult, Worker } from '../jobs/worker.js'

/** The one message of a player's that follows a live game. Its `id` is the player's. */
export type LiveOddsMessage = typeof liveOddsMessages.$inferSelect

/** Matches nothing once the player has opened another live game, or the same one again. */
const isUnchanged = ({ id, messageId, until }: LiveOddsMessage): SQL | undefined =>
  and(
    eq(liveOddsMessages.id, id),
    eq(liveOddsMessages.messageId, messageId),
    eq(liveOddsMessages.until, until),
  )

export async function startFollowing(db: Db, message: LiveOddsMessage): Promise<void> {
  const { id, ...set } = message
  await db.insert(liveOddsMessages).values(message).onConflictDoUpdate({ target: liveOddsMessages.id, set })
}

export async function stopFollowing(db: Db, playerId: number): Promise<void> {
  await db.delete(liveOddsMessages).where(eq(liveOddsMessages.id, playerId))
}

/** False if the message has stopped following since it was read. */
export async function lockIfUnchanged(tx: Db, message: LiveOddsMessage): Promise<boolean> {
  const locked = await tx
    .select({ id: liveOddsMessages.id })
    .from(liveOddsMessages)
    .where(isUnchanged(message))
    .for('update')
  return locked.length > 0
}

export async function saveShownOdds(
  db: Db,
  message: LiveOddsMessage,
  shown: LiveOddsMessage['shown'],
): Promise<void> {
  await db.update(liveOddsMessages).set({ shown }).where(isUnchanged(message))
}

export async function stopIfUnchanged(db: Db, message: LiveOddsMessage): Promise<void> {
  await db.delete(liveOddsMessages).where(isUnchanged(message))
}

/** `update` is given undefined if the row went as its step began. */
export function liveOddsMessageWorker(
  db: Db,
  update: (message: LiveOddsMessage | undefined) => Promise<StepResult>,
): Worker {
  return {
    name: 'live-card',
    queue: 'live-odds',
    table: liveOddsMessages,
    pending: sql`true`,
    async step(id) {
      const [message] = await db
        .select()
        .from(liveOddsMessages)
        .where(eq(liveOddsMessages.id, Number(id)))
      return update(message)
    },
  }
}
