import { and, desc, eq, lt, ne, not, or, sql } from 'drizzle-orm'
import { type Db, only } from '../../db/database.js'
import { type BridgeDeposit, bridgeDeposits } from '../../db/schema/bridge.js'
import type { BridgeState } from '../../domain/bridge-deposit.js'
import { notify } from '../../jobs/outbox.js'
import type { Cutoffs } from '../../jobs/pruning.js'
import { BUSY, type ErasureCheck } from '../../wallet/erasure.js'

declare module '../../domain/notice.js' {
  interface NoticeKinds {
    'bridge-progress': { depositId: string; state: BridgeState }
  }
}

type NewDeposit = Pick<BridgeDeposit, 'id' | 'playerId' | 'quote' | 'fromBlock'> & {
  messageId?: number | null
}

export async function insertBridgeDeposit(tx: Db, row: NewDeposit, now: number): Promise<BridgeDeposit> {
  return only(
    await tx
      .insert(bridgeDeposits)
      .values({ ...row, changedAt: new Date(now) })
      .returning(),
  )
}

const isTheirs = (playerId: number, id: string) =>
  and(eq(bridgeDeposits.id, id), eq(bridgeDeposits.playerId, playerId))

export async function findBridgeDeposit(
  db: Db,
  playerId: number,
  id: string,
): Promise<BridgeDeposit | undefined> {
  return (await db.select().from(bridgeDeposits).where(isTheirs(playerId, id)))[0]
}

/** The player's deposits that were given this address to pay. There can be several only if each has its own memo. */
export function listDepositsAt(db: Db, playerId: number, address: string): Promise<BridgeDeposit[]> {
  const isAtAddress = sql`lower(${bridgeDeposits.quote} ->> 'depositAddress') = ${address.toLowerCase()}`
  return db
    .select()
    .from(bridgeDeposits)
    .where(and(eq(bridgeDeposits.playerId, playerId), isAtAddress))
}

/** The deposits that the player is waiting for, newest first. */
export function listOpenDeposits(db: Db, playerId: number): Promise<BridgeDeposit[]> {
  const { final, dismissed, state, changedAt } = bridgeDeposits
  return db
    .select()
    .from(bridgeDeposits)
    .where(and(eq(bridgeDeposits.playerId, playerId), not(final), not(dismissed), ne(state, 'expired')))
    .orderBy(desc(changedAt))
}

/** Changes the state and queues its notice. False if another instance has changed the state since `deposit` was read. */
export async function changeDepositState(
  tx: Db,
  deposit: BridgeDeposit,
  change: Partial<BridgeDeposit> & { state: BridgeState },
  now: number,
): Promise<boolean> {
  const { state } = change
  const [before] = await tx
    .select()
    .from(bridgeDeposits)
    .where(and(eq(bridgeDeposits.id, deposit.id), eq(bridgeDeposits.state, deposit.state)))
    .for('update')
  if (!before) return false
  await tx
    .update(bridgeDeposits)
    .set({ ...change, changedAt: new Date(now), dismissed: false })
    .where(eq(bridgeDeposits.id, deposit.id))
  if (!(state === 'expired' && before.dismissed))
    await notify(tx, deposit.playerId, { kind: 'bridge-progress', depositId: deposit.id, state })
  return true
}

/** Money that is moving normally cannot be dismissed. It soon arrives, or else becomes overdue. */
export async function dismissDeposit(db: Db, playerId: number, id: string): Promise<void> {
  await db
    .update(bridgeDeposits)
    .set({ dismissed: true })
    .where(and(isTheirs(playerId, id), not(bridgeDeposits.final), ne(bridgeDeposits.state, 'processing')))
}

export async function setDepositMessage(db: Db, id: string, messageId: number | null): Promise<void> {
  await db.update(bridgeDeposits).set({ messageId }).where(eq(bridgeDeposits.id, id))
}

/** A wallet is not left while a deposit may still pay it. */
export const findOpenDepositBlocker: ErasureCheck = async ({ db }, owner) => {
  const open = (await listOpenDeposits(db, owner.id)).filter(({ quote }) => quote.recipient === owner.address)
  if (open.some(({ state }) => state === 'processing')) return BUSY
  return open.length > 0 ? 'bridge' : undefined
}

/** One that money was sent to is kept longer, since its signed quote is the proof in a dispute. */
export async function pruneBridgeDeposits(db: Db, { old, veryOld }: Cutoffs): Promise<void> {
  const { final, state, changedAt } = bridgeDeposits
  await db
    .delete(bridgeDeposits)
    .where(and(eq(final, true), or(lt(changedAt, veryOld), and(eq(state, 'expired'), lt(changedAt, old)))))
}
