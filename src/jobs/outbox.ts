import { ConstantBackoff, handleWhen, retry } from 'cockatiel'
import { and, asc, eq, inArray, isNull, sql } from 'drizzle-orm'
import { asJson } from '../db/columns.js'
import { type Db, isDatabaseOutage } from '../db/database.js'
import { players } from '../db/schema/players.js'
import { chatQueues, notices } from '../db/schema/work.js'
import type { Notice } from '../domain/notice.js'
import type { JobDeps, StepResult } from './worker.js'
import { enqueue, type Worker } from './worker.js'

const WORKER = 'mailbox'

/** The most notices of one chat that a sender may merge. */
const BATCH = 100

export interface Unsent {
  id: number
  notice: Notice
}

/** Queues a notice. Call it in the transaction that makes the notice true. */
export async function notify(tx: Db, chatId: number, notice: Notice): Promise<void> {
  await tx.insert(chatQueues).values({ id: chatId }).onConflictDoNothing()
  await tx.insert(notices).values({ chatId, notice })
  // A player is watching their card, so send its update at once. Other notices can come in thousands, and wait for the
  // sweep.
  if (notice.kind.endsWith('-progress')) await enqueue(tx, WORKER, chatId)
}

/** As `notify` for each, in two statements. They wait for the sweep. */
export async function notifyMany(
  tx: Db,
  queued: readonly { chatId: number; notice: Notice }[],
): Promise<void> {
  if (queued.length === 0) return
  const chatIds = asJson([...new Set(queued.map(({ chatId }) => chatId))])
  await tx.execute(sql`insert into ${chatQueues} (id, due_at)
    select value::bigint, 'epoch' from jsonb_array_elements(${chatIds}) order by 1 on conflict do nothing`)
  await tx.execute(sql`insert into ${notices} (chat_id, notice)
    select "chatId", notice from jsonb_to_recordset(${asJson(queued)}) as queued ("chatId" bigint, notice jsonb)`)
}

/**
 * Call it when a flood of notices begins. Postgres would keep the plans that it made for a nearly empty outbox until its
 * next automatic analysis, and with those a sweep takes seconds.
 */
export async function replanOutbox(db: Db): Promise<void> {
  await db.execute(sql`analyze (skip_locked) ${notices}, ${chatQueues}`)
}

/** Queues one notice for every player, in two statements however many they are. */
export async function notifyAllPlayers(tx: Db, notice: Notice): Promise<void> {
  await tx.execute(
    sql`insert into ${chatQueues} (id, due_at) select id, 'epoch' from ${players} on conflict do nothing`,
  )
  await tx.execute(
    sql`insert into ${notices} (chat_id, notice) select id, ${sql.param(notice, notices.notice)} from ${players}`,
  )
}

/**
 * `send` gets a chat's unsent notices, oldest first, and says how long to leave the chat alone. It calls `close` when
 * Telegram refuses the chat, which does nothing if the chat has been opened since the send began.
 */
export function chatQueueWorker(
  db: Db,
  send: (chatId: number, unsent: [Unsent, ...Unsent[]], close: () => Promise<unknown>) => Promise<StepResult>,
): Worker {
  return {
    name: WORKER,
    queue: 'telegram',
    table: chatQueues,
    pending: sql`not ${chatQueues.closed} and ${chatQueues.id} in (select chat_id from ${notices} where sent_at is null)`,
    async step(id) {
      const chatId = Number(id)
      const [first, ...rest] = await db
        .select({ id: notices.id, notice: notices.notice, openings: chatQueues.openings })
        .from(notices)
        .innerJoin(chatQueues, eq(chatQueues.id, notices.chatId))
        .where(and(eq(notices.chatId, chatId), isNull(notices.sentAt)))
        .orderBy(asc(notices.id))
        .limit(BATCH)
      if (!first) return 'done'
      return send(chatId, [first, ...rest], () =>
        db
          .update(chatQueues)
          .set({ closed: true })
          .where(and(eq(chatQueues.id, chatId), eq(chatQueues.openings, first.openings))),
      )
    },
  }
}

/**
 * It waits out a restart of Postgres, since a notice that is sent and not marked would be sent again. If the group was
 * upgraded meanwhile, its notices now belong to the new chat and stay unsent, since they may have been skipped only
 * because the old chat was gone.
 */
export async function markSent({ db, now }: JobDeps, chatId: number, sent: readonly Unsent[]): Promise<void> {
  const ids = sent.map(({ id }) => id)
  await retry(handleWhen(isDatabaseOutage), { maxAttempts: 200, backoff: new ConstantBackoff(100) }).execute(
    () =>
      db
        .update(notices)
        .set({ sentAt: new Date(now()) })
        .where(and(inArray(notices.id, ids), eq(notices.chatId, chatId))),
  )
}

export async function setChatQueueClosed(db: Db, chatId: number, closed: boolean): Promise<void> {
  await db
    .update(chatQueues)
    .set({ closed, ...(!closed && { openings: sql`${chatQueues.openings} + 1` }) })
    .where(eq(chatQueues.id, chatId))
}

export async function isChatQueueClosed(db: Db, chatId: number): Promise<boolean> {
  return (await db.$count(chatQueues, and(eq(chatQueues.id, chatId), eq(chatQueues.closed, true)))) > 0
}

/** Hands a chat's unsent notices to the chat that it has become. */
export async function moveChatQueue(tx: Db, from: number, to: number): Promise<void> {
  await tx.insert(chatQueues).values({ id: to }).onConflictDoNothing()
  await tx
    .update(notices)
    .set({ chatId: to })
    .where(and(eq(notices.chatId, from), isNull(notices.sentAt)))
}

export async function deleteChatQueue(tx: Db, chatId: number): Promise<void> {
  await tx.delete(notices).where(eq(notices.chatId, chatId))
  await tx.delete(chatQueues).where(eq(chatQueues.id, chatId))
}
