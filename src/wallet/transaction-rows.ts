import { and, eq, isNull, or, type SQL, sql } from 'drizzle-orm'
import type { Address, Hex } from 'viem'
import { type Db, only } from '../db/database.js'
import { gasGrants, type TransactionRow, transactions } from '../db/schema/wallets.js'
import { type Network, POLYGON } from '../domain/networks.js'
import type { Notice } from '../domain/notice.js'
import { PAGE_LIFE_MS } from '../domain/own-wallet.js'
import {
  type Call,
  isClaimBatch,
  leavesOutcomeOpen,
  networkOf,
  type Origin,
  type TransactionFailure,
} from '../domain/transaction.js'
import { notify } from '../jobs/outbox.js'
import type { StepResult } from '../jobs/worker.js'
import { enqueue } from '../jobs/worker.js'
import { addressIfOwn, type Owner } from '../players/wallet-lock.js'
import { endMembers } from './batch-members.js'

export const TRANSACTION_WORKER = 'transaction'

export const UNFINISHED: SQL = sql`${transactions.state} in ('queued', 'batched', 'sent', 'mined')`

/** Unfinished, and able to change the wallet yet: it is still to be signed, or its nonce may still be free. */
export const IN_PLAY: SQL = sql`${UNFINISHED} and ${isNull(transactions.unknownBecause)} and ${isNull(transactions.missingSince)}`

/** The rows that share this one's nonces. */
export const ofSameSender = ({ chainId, sender }: Pick<TransactionRow, 'chainId' | 'sender'>): SQL =>
  sql`${eq(transactions.chainId, chainId)} and ${eq(transactions.sender, sender)}`

export interface Request {
  owner: Owner
  call: Call
  origin: Origin
  queuedAt: Date
  /** The transaction fails if it is unsigned by then. Give it only when the card behind it sets no deadline. */
  signBy?: Date
  /** The sponsor's address, if the sponsor is to send it. */
  sponsor?: Address | undefined
  /** What the sponsor has booked for it. */
  granted?: bigint
  grantId?: number
  notice?: Notice
}

/** Queues a call that the player has confirmed. Its worker has it signed and sent, and follows it until it is final. */
export async function queueTransaction(tx: Db, { owner, sponsor, ...request }: Request): Promise<number> {
  const values = {
    playerId: owner.id,
    chainId: networkOf(request.call).chainId,
    sender: sponsor ?? owner.address,
    sponsored: sponsor !== undefined,
    ownAddress: addressIfOwn(owner),
    ...(owner.own && { signBy: new Date(request.queuedAt.getTime() + PAGE_LIFE_MS) }),
    ...request,
  }
  const { id } = only(await tx.insert(transactions).values(values).returning({ id: transactions.id }))
  await enqueue(tx, TRANSACTION_WORKER, id)
  return id
}

export async function readTransaction(db: Db, id: number | null): Promise<TransactionRow | undefined> {
  if (id === null) return undefined
  return (await db.select().from(transactions).where(eq(transactions.id, id)))[0]
}

/** Applies only if no other worker has moved the row on, signed another attempt or handed it out since it was read. */
export async function changeTransaction(
  db: Db,
  row: TransactionRow,
  change: Partial<TransactionRow>,
): Promise<boolean> {
  const unchanged = and(
    eq(transactions.id, row.id),
    eq(transactions.state, row.state),
    sql`jsonb_array_length(${transactions.attempts}) = ${row.attempts.length}`,
    row.handedOutAt ? undefined : isNull(transactions.handedOutAt),
  )
  return (
    (await db.update(transactions).set(change).where(unchanged).returning({ id: transactions.id })).length > 0
  )
}

async function notifyPlayer(tx: Db, { playerId, notice }: TransactionRow): Promise<void> {
  if (playerId !== null && notice) await notify(tx, playerId, notice)
}

/** For a change that the transaction's card shows. */
export function changeAndRedraw(db: Db, row: TransactionRow, change: Partial<TransactionRow>): Promise<void> {
  return db.transaction(async (tx) => {
    if (await changeTransaction(tx, row, change)) await notifyPlayer(tx, row)
  })
}

/** `spent` is what it cost its sender in wei, if that is known. The sponsor's booking is cut to that. */
export function endTransaction(
  db: Db,
  row: TransactionRow,
  change: Partial<TransactionRow> & { state: 'done' | 'failed' },
  spent: bigint | undefined,
): Promise<void> {
  return db.transaction(async (tx) => {
    if (!(await changeTransaction(tx, row, change))) return
    if (row.grantId !== null && spent !== undefined)
      await tx.update(gasGrants).set({ wei: spent }).where(eq(gasGrants.id, row.grantId))
    if (isClaimBatch(row)) await endMembers(tx, { ...row, ...change }, spent)
    await notifyPlayer(tx, row)
  })
}

/** A row that is not authentic gives up its nonce, which it could otherwise keep from every later transaction. */
export async function failTransaction(
  db: Db,
  row: TransactionRow,
  failure: TransactionFailure,
): Promise<StepResult> {
  const change = { state: 'failed', failure, ...(failure === 'unauthentic' && { nonce: null }) } as const
  const neverSent = row.attempts.length === 0 && !leavesOutcomeOpen(failure)
  await endTransaction(db, row, change, neverSent ? 0n : undefined)
  return 'again'
}

/** The wallet's own transactions that may still move its money or need its gas. */
export function unfinishedTransactions(
  db: Db,
  owner: Owner,
  { chainId }: Network = POLYGON,
): Promise<TransactionRow[]> {
  return db
    .select()
    .from(transactions)
    .where(
      and(eq(transactions.playerId, owner.id), ofSameSender({ chainId, sender: owner.address }), IN_PLAY),
    )
}

/** Null stands for no one player: the operator's own transactions, and batches of claims. */
export const ofPlayer = (playerId: number | null): SQL =>
  playerId === null ? isNull(transactions.playerId) : eq(transactions.playerId, playerId)

/** Whether the hash is that of a transaction which the bot signed for this player, or has credited to one. */
export async function isOurTransaction(db: Db, playerId: number | null, hash: Hex): Promise<boolean> {
  const signed = sql`${transactions.attempts} @> ${JSON.stringify([{ hash }])}::jsonb`
  return (await db.$count(transactions, and(ofPlayer(playerId), or(eq(transactions.hash, hash), signed)))) > 0
}

/**
 * Leaves out the claims, single or batched, under a key that is no longer the sponsor's. The bot cannot move those on,
 * so they may stay unfinished for good. They can only pay a bet, and the bet's claim is followed on its own.
 */
export function notAbandoned(sponsor: Address | undefined): SQL {
  const { sponsored, sender, origin } = transactions
  const isClaim = sql`${origin} ->> 'kind' in ('claim', 'claim-batch')`
  return sql`(${sponsored} and ${sender} is distinct from ${sponsor ?? null} and ${isClaim}) is not true`
}

/** The sponsor's transactions for the player count too. */
export async function hasUnfinishedTransactions(
  db: Db,
  playerId: number,
  sponsor: Address | undefined,
): Promise<boolean> {
  const unfinished = and(eq(transactions.playerId, playerId), UNFINISHED, notAbandoned(sponsor))
  return (await db.$count(transactions, unfinished)) > 0
}
