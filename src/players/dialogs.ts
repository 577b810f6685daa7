import { and, eq, gt } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { dialogs } from '../db/schema/players.js'

const ofChat = (chatId: number) => eq(dialogs.key, String(chatId))

/** A chat has at most one open dialog, so this replaces any other. It is read as part of the player's session. */
export async function saveDialog(
  db: Db,
  chatId: number,
  dialog: Omit<typeof dialogs.$inferSelect, 'key'>,
): Promise<void> {
  await db
    .insert(dialogs)
    .values({ key: String(chatId), ...dialog })
    .onConflictDoUpdate({ target: dialogs.key, set: dialog })
}

export async function deleteDialog(db: Db, chatId: number): Promise<void> {
  await db.delete(dialogs).where(ofChat(chatId))
}

/** Whether the open dialog came of this message of the player's. */
export async function wasAskedIn(db: Db, chatId: number, messageId: number): Promise<boolean> {
  return (await db.$count(dialogs, and(ofChat(chatId), eq(dialogs.askedIn, messageId)))) > 0
}

/** Whether the player has an open question that was asked after this time. */
export async function wasAskedSince(db: Db, chatId: number, time: Date): Promise<boolean> {
  return (await db.$count(dialogs, and(ofChat(chatId), gt(dialogs.updatedAt, time)))) > 0
}
