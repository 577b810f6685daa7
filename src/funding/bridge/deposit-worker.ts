import { and, eq, sql } from 'drizzle-orm'
import { unlessOutage } from '../../chain/rpc.js'
import type { TokenTransfer } from '../../chain/transfers.js'
import type { DepositStatus } from '../../clients/oneclick/oneclick.js'
import { type BridgeDeposit, bridgeDeposits } from '../../db/schema/bridge.js'
import type { BridgeState } from '../../domain/bridge-deposit.js'
import { DAY_MS } from '../../domain/durations.js'
import { unlessDown } from '../../domain/service-error.js'
import { type StepResult, type Worker, wait } from '../../jobs/worker.js'
import { findPlayer } from '../../players/players.js'
import { announceDeposits, recordDeposit } from '../../wallet/deposits.js'
import { changeDepositState } from './deposit-rows.js'
import type { BridgeDeps } from './deps.js'
import { findPayout } from './payouts.js'

/** A deposit takes minutes. After this long the player is told that it is late. */
const OVERDUE_MS = 3_600_000

/** An expired address is watched for late money while 1Click keeps it active, but no longer than this. */
const WATCH_EXPIRED_MS = 7 * DAY_MS

/** A deposit that has not changed for this long is no longer followed. */
const GIVE_UP_MS = 30 * DAY_MS

/** Bets and withdrawals share this queue, so a 1Click that hangs may take up only a few of its places. */
const STEPS_AT_ONCE = 6

/** The state that 1Click's answer, or the lack of one, leads to. Only Polygon can lead to `arrived`. */
function nextState(
  { state, quote, changedAt }: BridgeDeposit,
  status: DepositStatus['status'] | undefined,
  now: number,
): BridgeState {
  const unchanged = state === 'processing' && now - changedAt.getTime() > OVERDUE_MS ? 'overdue' : state
  switch (status) {
    case undefined:
      return unchanged
    case 'PENDING_DEPOSIT':
      return state === 'waiting' && now > quote.deadline ? 'expired' : unchanged
    case 'INCOMPLETE_DEPOSIT':
      return 'short'
    case 'REFUNDED':
      return 'refunded'
    case 'FAILED':
      return 'failed'
    case 'KNOWN_DEPOSIT_TX':
    case 'PROCESSING':
    case 'SUCCESS':
      return state === 'processing' || state === 'overdue' ? unchanged : 'processing'
  }
}

/** An expired address is let go only on 1Click's word that it is still empty, and not during an outage. */
function followedUntil(
  { state, quote, changedAt }: BridgeDeposit,
  status: DepositStatus | undefined,
): number {
  return state === 'expired' && status
    ? Math.min(quote.inactiveAt, quote.deadline + WATCH_EXPIRED_MS)
    : changedAt.getTime() + GIVE_UP_MS
}

/** The money gets the notice of any deposit, once, whether this or the deposit scan finds it first. */
async function recordArrival(deps: BridgeDeps, deposit: BridgeDeposit, payout: TokenTransfer): Promise<void> {
  const { playerId } = deposit
  const { hash, logIndex, amount, to } = payout
  await announceDeposits(deps, [payout])
  await deps.db.transaction(async (tx) => {
    const change = { final: true, payoutHash: hash, payoutLogIndex: logIndex, paidOut: amount }
    if (!(await changeDepositState(tx, deposit, { state: 'arrived', ...change }, deps.now()))) return
    // `announceDeposits` knows only the wallets that the bot holds.
    if ((await findPlayer(tx, playerId))?.ownAddress !== to) return
    await recordDeposit(tx, { hash, logIndex, playerId }, { kind: 'deposit', token: 'usdt', amount, hash })
  })
}

async function followDeposit(deps: BridgeDeps, id: string): Promise<StepResult> {
  const { db, log, now, oneClick, timings } = deps
  const [deposit] = await db.select().from(bridgeDeposits).where(eq(bridgeDeposits.id, id))
  if (!deposit || deposit.final) return 'done'
  const status = await oneClick.readStatus(deposit.quote).catch((error) => {
    unlessDown(error)
    log.warn({ error, id }, "a deposit's status could not be read")
    return undefined
  })
  const mayBePaid = status && (status.status === 'SUCCESS' || status.payoutHashes.length > 0)
  const payout = mayBePaid && (await findPayout(deps, deposit, status).catch(unlessOutage))
  if (payout) {
    await recordArrival(deps, deposit, payout)
    return 'done'
  }

  const state = nextState(deposit, status?.status, now())
  const reportedAmount = (state === 'refunded' ? status?.refunded : status?.deposited) ?? null
  const isToppedUp = state === 'short' && (reportedAmount ?? 0n) > (deposit.reportedAmount ?? 0n)
  if (state !== deposit.state || isToppedUp) {
    const final = state === 'refunded'
    await db.transaction((tx) => changeDepositState(tx, deposit, { state, reportedAmount, final }, now()))
    return final ? 'done' : wait(timings.bridgePoll)
  }
  if (now() > followedUntil(deposit, status)) {
    await db
      .update(bridgeDeposits)
      .set({ final: true })
      .where(and(eq(bridgeDeposits.id, id), eq(bridgeDeposits.state, state)))
    return 'done'
  }
  const isLive = state === 'processing' || (now() < deposit.quote.deadline && !deposit.dismissed)
  return wait(isLive ? timings.bridgePoll : timings.slowBridgePoll)
}

export function bridgeDepositWorker(deps: BridgeDeps): Worker {
  let running = 0
  return {
    name: 'bridge-deposit',
    queue: 'money',
    table: bridgeDeposits,
    pending: sql`not ${bridgeDeposits.final}`,
    async step(id) {
      if (running >= STEPS_AT_ONCE) return wait(deps.timings.retry)
      running += 1
      try {
        return await followDeposit(deps, id)
      } finally {
        running -= 1
      }
    },
  }
}
