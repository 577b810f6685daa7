import { and, desc, eq, gt, lt, type SQL, sql } from 'drizzle-orm'
import { readAccount } from '../chain/account.js'
import { encodeCall } from '../chain/encode-call.js'
import { type Db, only } from '../db/database.js'
import { bets } from '../db/schema/betting.js'
import { gasGrants, type TransactionRow, transactions } from '../db/schema/wallets.js'
import { min, usdt } from '../domain/amount.js'
import { DAY_MS } from '../domain/durations.js'
import { POLYGON } from '../domain/networks.js'
import { DUST } from '../domain/tokens.js'
import { type Call, isClaimBatch, networkOf } from '../domain/transaction.js'
import { lockWallet } from '../players/wallet-lock.js'
import { listMembers, shareOut } from './batch-members.js'
import type { WalletDeps } from './deps.js'
import { changeTransaction, readTransaction } from './transaction-rows.js'

/** The gas limit of the sponsor's own transfer of a top-up. */
export const TOP_UP_GAS = 26_250n

/**
 * Whether the sponsor may help with this call at all. It must be on Polygon, a withdrawal or a swap must be of a
 * stablecoin and not dust, and setting the relayer's allowance needs some USDT in the wallet.
 */
export function deservesGas(call: Call, usdtBalance: bigint): boolean {
  if (networkOf(call) !== POLYGON) return false
  if (call.kind === 'send' || call.kind === 'swap')
    return call.token !== 'pol' && call.amount >= DUST[call.token]
  return call.kind !== 'approve' || usdtBalance >= DUST.usdt
}

type Caps = WalletDeps['sponsorCaps']

/** Each of these amounts that a withdrawal reaches opens another twentieth of the whole cap to it. */
const WITHDRAWAL_STEPS = ['1', '10', '100'].map(usdt)

/**
 * The part of the caps that a call may use. The last fifth of each is kept for getting money out, so a swap or an
 * allowance gets four fifths. Accounts cost nothing to make, and many of them could drain the cap that all players
 * share. So a player who has never bet gets into its last fifth only by steps, as the amount withdrawn grows.
 */
async function capsFor({ sponsorCaps }: WalletDeps, db: Db, userId: number, call: Call): Promise<Caps> {
  const share = (player: bigint, all: bigint): Caps => ({
    player: (sponsorCaps.player * player) / 100n,
    all: (sponsorCaps.all * all) / 100n,
  })
  const isApproval = (call.kind === 'approve' || call.kind === 'approve-swap') && call.amount > 0n
  if (isApproval || call.kind === 'swap') return share(80n, 80n)
  if ((await db.$count(bets, eq(bets.playerId, userId))) > 0) return sponsorCaps
  const steps = WITHDRAWAL_STEPS.filter((step) => call.kind === 'send' && call.amount >= step)
  return share(100n, 80n + 5n * BigInt(steps.length))
}

const ofLastDay = (now: number): SQL => gt(gasGrants.at, new Date(now - DAY_MS))

async function withinCaps(
  { now }: WalletDeps,
  db: Db,
  userId: number,
  wei: bigint,
  caps: Caps,
): Promise<boolean> {
  const all = sql`coalesce(sum(${gasGrants.wei}), 0)`.mapWith(BigInt)
  const player =
    sql`coalesce(sum(${gasGrants.wei}) filter (where ${eq(gasGrants.userId, userId)}), 0)`.mapWith(BigInt)
  const spent = only(await db.select({ all, player }).from(gasGrants).where(ofLastDay(now())))
  return spent.player + wei <= caps.player && spent.all + wei <= caps.all
}

/** Whether there is a sponsor that has this much and may spend it on this player's call. It reserves nothing. */
export async function canSponsor(
  deps: WalletDeps,
  playerId: number,
  call: Call,
  wei: bigint,
): Promise<boolean> {
  const { db, rpc, signer } = deps
  if (!signer.sponsorAddress) return false
  if (!(await withinCaps(deps, db, playerId, wei, await capsFor(deps, db, playerId, call)))) return false
  return (await readAccount(rpc, signer.sponsorAddress)).pol > wei * 2n
}

/** When enough bookings will be a day old for this call to fit. Undefined unless it is the caps that stop it. */
export async function sponsorReturnsAt(
  deps: WalletDeps,
  playerId: number,
  call: Call,
  wei: bigint,
): Promise<Date | undefined> {
  const { db, now } = deps
  const caps = await capsFor(deps, db, playerId, call)
  if (!deps.signer.sponsorAddress || wei > min(caps.player, caps.all)) return undefined
  // Going from the newest back, the first booking that no longer leaves room is the one that has to age out.
  const room = { player: caps.player - wei, all: caps.all - wei }
  for (const grant of await db.select().from(gasGrants).where(ofLastDay(now())).orderBy(desc(gasGrants.at))) {
    room.all -= grant.wei
    if (grant.userId === playerId) room.player -= grant.wei
    if (min(room.player, room.all) < 0n) return new Date(grant.at.getTime() + DAY_MS)
  }
  return undefined
}

/** A booking against the sponsor's caps. */
export interface Grant {
  grantId: number
  /** In wei. */
  granted: bigint
}

/** Holds the caps until the transaction ends, and says whether they have room for this much more. */
async function lockCaps(deps: WalletDeps, tx: Db, userId: number, wei: bigint, caps: Caps): Promise<boolean> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtext('sideline gas'))`)
  return withinCaps(deps, tx, userId, wei, caps)
}

/**
 * Books the most that a transaction can cost, in the transaction that queues it. Undefined if that would pass a cap.
 */
export async function grantGas(
  deps: WalletDeps,
  tx: Db,
  userId: number,
  call: Call,
  wei: bigint,
): Promise<Grant | undefined> {
  const fits = await lockCaps(deps, tx, userId, wei, await capsFor(deps, tx, userId, call))
  return fits ? book(deps, tx, userId, wei) : undefined
}

async function book(deps: WalletDeps, tx: Db, userId: number, wei: bigint): Promise<Grant> {
  const { id } = only(
    await tx
      .insert(gasGrants)
      .values({ userId, wei, at: new Date(deps.now()) })
      .returning(),
  )
  return { grantId: id, granted: wei }
}

/**
 * Fees can rise after a grant. Before the sponsor signs for more, the difference is booked against its caps too. False
 * if a cap forbids it. A batch is booked against each of its members' caps.
 */
export async function coverCost(deps: WalletDeps, row: TransactionRow, fee: bigint): Promise<boolean> {
  if (isClaimBatch(row)) return (await listOverCap(deps, await listMembers(deps.db, row), fee)).length === 0
  const granted = fee + encodeCall(row.call).value
  const { playerId, grantId } = row
  // The caps do not bind the operator's own withdrawal.
  if (!row.sponsored || playerId === null || granted <= row.granted) return true
  return deps.db.transaction(async (tx) => {
    // The wallet is locked before the caps everywhere, to avoid a deadlock.
    await lockWallet(tx, playerId)
    // More may have been booked since the row was read, for a batch that was then made up differently.
    const booked = (await readTransaction(tx, row.id))?.granted ?? row.granted
    if (granted <= booked) return true
    if (!(await lockCaps(deps, tx, playerId, granted - booked, deps.sponsorCaps))) return false
    if (!(await changeTransaction(tx, row, { granted }))) return false
    // A transaction that an earlier release queued does not name its booking.
    if (grantId === null) await book(deps, tx, playerId, granted - booked)
    else await tx.update(gasGrants).set({ wei: granted }).where(eq(gasGrants.id, grantId))
    return true
  })
}

/** Books each member's share of a batch's fee, and returns those whose caps have no room for it. */
export async function listOverCap(
  deps: WalletDeps,
  members: readonly TransactionRow[],
  fee: bigint,
): Promise<TransactionRow[]> {
  const over: TransactionRow[] = []
  for (const { member, share } of shareOut(members, fee))
    if (!(await coverCost(deps, member, share))) over.push(member)
  return over
}

/** How many of the sponsor's transactions wait for their turn. */
export function sponsorBacklog(db: Db): Promise<number> {
  return db.$count(transactions, and(eq(transactions.sponsored, true), sql`${transactions.state} = 'queued'`))
}

export async function pruneGasGrants(db: Db, before: Date): Promise<void> {
  await db.delete(gasGrants).where(lt(gasGrants.at, before))
}
