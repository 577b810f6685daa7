import { eq, sql } from 'drizzle-orm'
import { type Db, only } from '../db/database.js'
import { type Group, groups, shares } from '../db/schema/groups.js'
import { seasons } from '../db/schema/play.js'
import type { Language } from '../domain/preferences.js'
import { deleteChatQueue, moveChatQueue, notify, setChatQueueClosed } from '../jobs/outbox.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    greeting: object
  }
}

export async function findGroup(db: Db, id: number): Promise<Group | undefined> {
  return (await db.select().from(groups).where(eq(groups.id, id)))[0]
}

/** The group's row, made on first sight. With `greet`, a group that is new gets the bot's introduction. */
export function ensureGroup(db: Db, id: number, language: Language, greet = false): Promise<Group> {
  return db.transaction(async (tx) => {
    const added = await tx.insert(groups).values({ id, language }).onConflictDoNothing().returning()
    if (greet && added.length > 0) await notify(tx, id, { kind: 'greeting' })
    // A sign of life from the group is reason to try again whatever Telegram last refused.
    await setChatQueueClosed(tx, id, false)
    return only(await tx.select().from(groups).where(eq(groups.id, id)))
  })
}

export async function configureGroup(
  db: Db,
  id: number,
  change: Partial<Omit<Group, 'id'>>,
): Promise<Group | undefined> {
  return (await db.update(groups).set(change).where(eq(groups.id, id)).returning())[0]
}

/** Forgets the group and everybody's consent. If the bot is added again, members opt in again. */
export function forgetGroup(db: Db, id: number): Promise<void> {
  return db.transaction(async (tx) => {
    await tx.delete(groups).where(eq(groups.id, id))
    await deleteChatQueue(tx, id)
  })
}

/** Follows a group that has become a supergroup. Telegram reports that up to three times, in any order. */
export function moveGroup(db: Db, from: number, to: number): Promise<void> {
  return db.transaction(async (tx) => {
    const [old] = await tx.select().from(groups).where(eq(groups.id, from)).for('update')
    if (old) {
      const moved = { ...old, id: to }
      await tx.insert(groups).values(moved).onConflictDoUpdate({ target: groups.id, set: moved })
      const { userId, name, showsAmounts, since } = shares
      const members = tx
        .select({ groupId: sql<number>`${to}::bigint`.as('group_id'), userId, name, showsAmounts, since })
        .from(shares)
        .where(eq(shares.groupId, from))
      await tx.insert(shares).select(members).onConflictDoNothing()
      // Anything that was begun under the new id in the moment before this gives way to the group's history.
      await tx.delete(seasons).where(eq(seasons.groupId, to))
      await tx.update(seasons).set({ groupId: to }).where(eq(seasons.groupId, from))
      await tx.delete(groups).where(eq(groups.id, from))
    }
    await moveChatQueue(tx, from, to)
  })
}
