import { and, eq, gt, lt, sql } from 'drizzle-orm'
import { readAccount } from '../chain/account.js'
import { encodeCall } from '../chain/encode-call.js'
import { type Db, only } from '../db/database.js'
import { gasGrants, type TransactionRow, transactions } from '../db/schema/wallets.js'
import { DUST, min } from '../domain/amount.js'
import { DAY_MS } from '../domain/limit-kinds.js'
import type { Call } from '../domain/transaction.js'
import { notifyAdmins } from '../jobs/alerts.js'
import type { PeriodicJob } from '../jobs/periodic-job.js'
import type { WalletDeps } from './deps.js'
import { changeTransaction } from './transaction-rows.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    'sponsor-low': { address: string; balance: bigint }
  }
}

/** The gas limit of the sponsor's own transfer of a top-up. */
export const TOP_UP_GAS = 26_250n

/** Gas is for moving USDT: a wallet that has none, or that is taking POL out, gets nothing. */
export function deservesGas(call: Call, usdtBalance: bigint): boolean {
  if (call.kind === 'send') return call.token === 'usdt' && call.amount >= DUST.usdt
  return call.kind !== 'approve' || usdtBalance >= DUST.usdt
}

async function withinCaps(
  { sponsorCaps, now }: WalletDeps,
  db: Db,
  userId: number,
  wei: bigint,
): Promise<boolean> {
  const all = sql`coalesce(sum(${gasGrants.wei}), 0)`.mapWith(BigInt)
  const player =
    sql`coalesce(sum(${gasGrants.wei}) filter (where ${eq(gasGrants.userId, userId)}), 0)`.mapWith(BigInt)
  const spent = only(
    await db
      .select({ all, player })
      .from(gasGrants)
      .where(gt(gasGrants.at, new Date(now() - DAY_MS))),
  )
  return spent.player + wei <= sponsorCaps.player && spent.all + wei <= sponsorCaps.all
}

/** Whether there is a sponsor that has this much and may spend it on this player. It reserves nothing. */
export async function canSponsor(deps: WalletDeps, playerId: number, wei: bigint): Promise<boolean> {
  const { sponsorAddress } = deps.keyring
  if (!sponsorAddress || !(await withinCaps(deps, deps.db, playerId, wei))) return false
  return (await readAccount(deps.rpc, sponsorAddress)).pol > wei * 2n
}

/** A booking against the sponsor's caps. */
export interface Grant {
  grantId: number
  /** In wei. */
  granted: bigint
}

/** Holds the caps until the transaction ends, and says whether they have room for this much more. */
async function lockCaps(deps: WalletDeps, tx: Db, userId: number, wei: bigint): Promise<boolean> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtext('sideline gas'))`)
  return withinCaps(deps, tx, userId, wei)
}

/**
 * Books the most that a transaction can cost, in the transaction that queues it. Undefined if that would pass a cap.
 */
export async function grantGas(
  deps: WalletDeps,
  tx: Db,
  userId: number,
  wei: bigint,
): Promise<Grant | undefined> {
  if (!(await lockCaps(deps, tx, userId, wei))) return undefined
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
 * if a cap forbids it.
 */
export async function coverCost(deps: WalletDeps, row: TransactionRow, fee: bigint): Promise<boolean> {
  const granted = fee + encodeCall(row.call).value
  if (!row.sponsored || granted <= row.granted) return true
  const { playerId, grantId } = row
  return deps.db.transaction(async (tx) => {
    if (!(await lockCaps(deps, tx, playerId, granted - row.granted))) return false
    if (!(await changeTransaction(tx, row, { granted }))) return false
    // A transaction that an earlier release queued does not name its booking.
    if (grantId === null) return (await grantGas(deps, tx, playerId, granted - row.granted)) !== undefined
    await tx.update(gasGrants).set({ wei: granted }).where(eq(gasGrants.id, grantId))
    return true
  })
}

/** How many of the sponsor's transactions wait for their turn. */
export function sponsorBacklog(db: Db): Promise<number> {
  return db.$count(transactions, and(eq(transactions.sponsored, true), sql`${transactions.state} = 'queued'`))
}

/**
 * Tells the admins, once a day, that the sponsor holds less than ten players' caps and less than a tenth of the
 * whole cap. `freshAt` is when they were last told.
 */
export function sponsorWatch({
  db,
  rpc,
  keyring,
  sponsorCaps,
  log,
  now,
  adminIds,
  timings,
}: WalletDeps): PeriodicJob {
  return {
    name: 'sponsor',
    everyMs: timings.sponsorWatch,
    async run({ freshAt }) {
      const address = keyring.sponsorAddress
      if (!address) return undefined
      const { pol: balance } = await readAccount(rpc, address)
      if (balance >= min(sponsorCaps.player * 10n, sponsorCaps.all / 10n)) return { freshAt: null }
      if (freshAt && now() - freshAt.getTime() < DAY_MS) return undefined
      log.warn({ address }, 'the gas sponsor is running low')
      await notifyAdmins(db, adminIds, { kind: 'sponsor-low', address, balance })
      return { freshAt: new Date(now()) }
    },
  }
}

export async function pruneGasGrants(db: Db, before: Date): Promise<void> {
  await db.delete(gasGrants).where(lt(gasGrants.at, before))
}
