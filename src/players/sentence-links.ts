import { eq, lt } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { sentenceLinks } from '../db/schema/groups.js'
import { newCardId } from '../domain/card-id.js'

/** Returns the id for the link. Neither the sender nor the group is stored. */
export async function saveSentenceLink(db: Db, sentence: string, madeAt: Date): Promise<string> {
  const id = newCardId()
  await db.insert(sentenceLinks).values({ id, sentence, madeAt })
  return id
}

export async function readSentenceLink(db: Db, id: string): Promise<string | undefined> {
  const [row] = await db.select().from(sentenceLinks).where(eq(sentenceLinks.id, id))
  return row?.sentence
}

export async function pruneSentenceLinks(db: Db, before: Date): Promise<void> {
  await db.delete(sentenceLinks).where(lt(sentenceLinks.madeAt, before))
}
