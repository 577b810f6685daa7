import { and, desc, eq } from 'drizzle-orm'
import type { Address } from 'viem'
import type { Db } from '../db/database.js'
import { addressBook, safeguards, securityEvents } from '../db/schema/safeguards.js'
import type { SecurityEvent } from '../domain/security-event.js'

/*
 * The parts of a player's safeguards that decide nothing, and so are not authenticated. The rest is read and
 * changed through the signer.
 */

/** Remembers the message that asks for a code or a passphrase. */
export async function savePromptId(db: Db, playerId: number, promptId: number): Promise<void> {
  await db.update(safeguards).set({ promptId }).where(eq(safeguards.playerId, playerId))
}

/** Only for choosing whether to offer Save. */
export async function seemsSaved(db: Db, playerId: number, address: Address): Promise<boolean> {
  return (
    (await db.$count(
      addressBook,
      and(eq(addressBook.playerId, playerId), eq(addressBook.address, address)),
    )) > 0
  )
}

export async function logSecurityEvent(
  tx: Db,
  playerId: number,
  event: SecurityEvent,
  now: number,
): Promise<void> {
  await tx.insert(securityEvents).values({ playerId, event, at: new Date(now) })
}

/** Newest first. */
export function readSecurityLog(
  db: Db,
  playerId: number,
  range: { offset: number; limit: number },
): Promise<{ event: SecurityEvent; at: Date }[]> {
  return db
    .select({ event: securityEvents.event, at: securityEvents.at })
    .from(securityEvents)
    .where(eq(securityEvents.playerId, playerId))
    .orderBy(desc(securityEvents.id))
    .offset(range.offset)
    .limit(range.limit)
}
