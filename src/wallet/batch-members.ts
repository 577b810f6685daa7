import { and, asc, eq, type SQL, sql } from 'drizzle-orm'
import type { Db } from '../db/database.js'
import { gasGrants, type TransactionRow, transactions } from '../db/schema/wallets.js'
import { max } from '../domain/amount.js'
import { betsClaimedBy, isClaimBatch } from '../domain/transaction.js'

/*
 * A batch is one transaction of the sponsor's for several claims. Each of those keeps its own row, with its player and
 * its booking against the caps, and is `batched` until the batch ends.
 */

const inBatch = (batchId: number): SQL | undefined =>
  and(eq(transactions.batchId, batchId), eq(transactions.state, 'batched'))

export function listMembers(db: Db, batch: TransactionRow): Promise<TransactionRow[]> {
  return db.select().from(transactions).where(inBatch(batch.id)).orderBy(asc(transactions.id))
}

/** Divides a cost among the members by their numbers of bets. The shares add up to it exactly. */
export function shareOut(
  members: readonly TransactionRow[],
  wei: bigint,
): { member: TransactionRow; share: bigint }[] {
  const weigh = (member: TransactionRow): bigint => BigInt(betsClaimedBy(member).length || 1)
  let [weiLeft, betsLeft] = [wei, members.reduce((total, member) => total + weigh(member), 0n)]
  return members.map((member) => {
    const share = (weiLeft * weigh(member)) / betsLeft
    weiLeft -= share
    betsLeft -= weigh(member)
    return { member, share }
  })
}

/**
 * Runs in the transaction that ends the batch. If the batch was mined, so were its members. Its failure says nothing
 * about any one of them, so they are queued again. `spent` is what it cost in wei, if that is known.
 */
export async function endMembers(tx: Db, batch: TransactionRow, spent: bigint | undefined): Promise<void> {
  const { state, hash, block } = batch
  const queuedAgain = { state: 'queued' as const, dueAt: new Date(0) }
  // An edited row may name a batch that never carried its bets, and must not be given as paid by it.
  const notCarried = sql`not ${JSON.stringify({ kind: 'claim', betIds: betsClaimedBy(batch) })}::jsonb @> ${transactions.call}`
  if (state === 'done')
    await tx
      .update(transactions)
      .set(queuedAgain)
      .where(and(inBatch(batch.id), notCarried))
  const change = state === 'done' ? { state, hash, block, unknownBecause: null } : queuedAgain
  const members = await tx.update(transactions).set(change).where(inBatch(batch.id)).returning()
  if (!spent) return
  for (const { member, share } of shareOut(members, spent)) {
    if (member.grantId === null) continue
    if (state === 'done')
      await tx.update(gasGrants).set({ wei: share }).where(eq(gasGrants.id, member.grantId))
    else await bookWaste(tx, member, member.grantId, share)
  }
}

/** Moves what a failed batch cost into a booking of its own, so that it still counts when the claim's is given back. */
async function bookWaste(tx: Db, member: TransactionRow, grantId: number, wei: bigint): Promise<void> {
  const granted = max(member.granted - wei, 0n)
  await tx.update(transactions).set({ granted }).where(eq(transactions.id, member.id))
  const [grant] = await tx
    .update(gasGrants)
    .set({ wei: granted })
    .where(eq(gasGrants.id, grantId))
    .returning()
  if (grant) await tx.insert(gasGrants).values({ userId: grant.userId, wei, at: grant.at })
}

/** Queues a member again if its batch's row has been deleted or changed, so that it would never be ended. */
export async function releaseIfOrphaned(db: Db, { id, batchId }: TransactionRow): Promise<boolean> {
  const [batch] = await db
    .select()
    .from(transactions)
    .where(eq(transactions.id, batchId ?? 0))
  if (batch && isClaimBatch(batch) && (batch.state === 'sent' || batch.state === 'mined')) return false
  const unchanged = and(
    eq(transactions.state, 'batched'),
    sql`${transactions.batchId} is not distinct from ${batchId}`,
  )
  await db
    .update(transactions)
    .set({ state: 'queued' })
    .where(and(eq(transactions.id, id), unchanged))
  return true
}
