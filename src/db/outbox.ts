import { setTimeout as sleep } from 'node:timers/promises'
import { ConstantBackoff, handleWhen, retry } from 'cockatiel'
import { and, asc, eq, inArray, isNull, sql } from 'drizzle-orm'
import type { Notice } from '../domain/notice.js'
import { type Db, isDatabaseOutage, only } from './database.js'
import { type Duty, fromNow, wake } from './duty.js'
import { receipts } from './schema/players.js'
import { mailboxes, notices, paces } from './schema/work.js'

const DUTY = 'mailbox'

/** The most notices of one chat that a sender may merge. */
const BATCH = 100

export interface Unsent {
  id: number
  notice: Notice
}

/** Queues a notice. Call it in the transaction that makes the notice true. */
export async function notify(tx: Db, chatId: number, notice: Notice): Promise<void> {
  await tx.insert(mailboxes).values({ id: chatId }).onConflictDoNothing()
  await tx.insert(notices).values({ chatId, notice })
  // Somebody is watching a card. The rest can come in thousands, and is left to the sweep so that cards overtake it.
  if (notice.kind.endsWith('-progress')) await wake(tx, DUTY, chatId)
}

/** Queues the first notice of a card that has just been confirmed, and keeps its message for the receipt. */
export async function notifyConfirmed(
  tx: Db,
  playerId: number,
  messageId: number | undefined,
  notice: Notice,
): Promise<void> {
  if (messageId) await tx.insert(receipts).values({ playerId, messageId }).onConflictDoNothing()
  await notify(tx, playerId, notice)
}

/** `send` gets a chat's unsent notices, oldest first, and says how long to leave the chat alone. */
export function mailboxDuty(
  db: Db,
  send: (chatId: number, unsent: [Unsent, ...Unsent[]]) => Promise<number>,
): Duty {
  return {
    name: DUTY,
    table: mailboxes,
    pending: sql`not ${mailboxes.closed} and ${mailboxes.id} in (select chat_id from ${notices} where sent_at is null)`,
    async advance(id) {
      const [first, ...rest] = await db
        .select({ id: notices.id, notice: notices.notice })
        .from(notices)
        .where(and(eq(notices.chatId, Number(id)), isNull(notices.sentAt)))
        .orderBy(asc(notices.id))
        .limit(BATCH)
      return first ? send(Number(id), [first, ...rest]) : 1
    },
  }
}

/** It waits out a restart of Postgres, since a notice that is sent and not marked would be sent again. */
export async function markSent(db: Db, sent: readonly Unsent[]): Promise<void> {
  const ids = sent.map(({ id }) => id)
  await retry(handleWhen(isDatabaseOutage), { maxAttempts: 200, backoff: new ConstantBackoff(100) }).execute(
    () => db.update(notices).set({ sentAt: sql`now()` }).where(inArray(notices.id, ids)),
  )
}

export async function setMailboxClosed(db: Db, chatId: number, closed: boolean): Promise<void> {
  await db.update(mailboxes).set({ closed }).where(eq(mailboxes.id, chatId))
}

/** Hands a chat's unsent notices to the chat that it has become. */
export async function forwardMail(tx: Db, from: number, to: number): Promise<void> {
  await tx.insert(mailboxes).values({ id: to }).onConflictDoNothing()
  await tx
    .update(notices)
    .set({ chatId: to })
    .where(and(eq(notices.chatId, from), isNull(notices.sentAt)))
}

export async function discardMail(tx: Db, chatId: number): Promise<void> {
  await tx.delete(notices).where(eq(notices.chatId, chatId))
  await tx.delete(mailboxes).where(eq(mailboxes.id, chatId))
}

/** Waits for a turn in a limit of one call each `gapMs`, shared by all instances. */
export async function takeTurn(db: Db, pace: string, gapMs: number): Promise<void> {
  const gap = sql`${gapMs} * interval '1 millisecond'`
  const { wait } = only(
    await db
      .insert(paces)
      .values({ id: pace, nextAt: fromNow(gapMs) })
      .onConflictDoUpdate({
        target: paces.id,
        set: { nextAt: sql`greatest(${paces.nextAt}, clock_timestamp()) + ${gap}` },
      })
      .returning({
        wait: sql`extract(epoch from ${paces.nextAt} - clock_timestamp()) * 1000`.mapWith(Number),
      }),
  )
  if (wait > gapMs) await sleep(wait - gapMs)
}
