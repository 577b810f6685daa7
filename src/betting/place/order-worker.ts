import { eq, sql } from 'drizzle-orm'
import type { Hex } from 'viem'
import { readAccount } from '../../chain/account.js'
import { findBlockBefore } from '../../chain/block-times.js'
import { findPlacement, type Placement, placementIn } from '../../chain/placements.js'
import { readReceipt } from '../../chain/receipts.js'
import { RpcOutageError } from '../../chain/rpc.js'
import type { OrderReport } from '../../clients/azuro/orders.js'
import { type OrderRow, orders } from '../../db/schema/betting.js'
import type { OrderWait } from '../../domain/order.js'
import { asUnauthentic } from '../../domain/tampered-error.js'
import type { StepResult, Worker } from '../../jobs/worker.js'
import { wait } from '../../jobs/worker.js'
import { checkOrderRestrictions } from '../../players/restrictions.js'
import type { BettingDeps } from '../deps.js'
import { maySendOrder, submitOrPoll } from './order-posting.js'
import {
  changeOrder,
  markNotPlaced,
  markPlaced,
  markUnplaced,
  markUnsent,
  markWaiting,
  ORDER_WORKER,
} from './order-rows.js'
import { signOrder } from './order-signing.js'
import { endIfRefused } from './own-wallet-orders.js'

/** Most orders land within 30 seconds. One that takes longer than this is shown as not yet known, and polled less often. */
const USUAL_WAIT_MS = 60_000

/** A reorganisation could put the bet a little before the block at which it was signed. */
const REORG_BLOCKS = 64n

type ChainStatus =
  | { kind: 'placed'; placement: Placement }
  /** The nonce is unused as of this block. */
  | { kind: 'absent'; block: bigint; time: bigint; reverted: boolean }
  | { kind: 'unclear' }

export function orderWorker(deps: BettingDeps): Worker {
  const { timings } = deps
  return {
    name: ORDER_WORKER,
    queue: 'money',
    table: orders,
    pending: sql`not ${orders.final}`,
    async step(id) {
      const [row] = await deps.db
        .select()
        .from(orders)
        .where(eq(orders.id, Number(id)))
      if (!row || row.final) return 'done'
      const recent = deps.now() - (row.signedAt?.getTime() ?? 0) < USUAL_WAIT_MS
      switch (row.state) {
        case 'confirmed':
          return row.inOwnWallet ? awaitOwnWallet(deps, row) : signOrder(deps, row)
        case 'signed':
          await follow(deps, row, recent)
          return wait(recent ? timings.orderPoll : timings.slowOrderPoll)
        case 'placed':
          await checkPlaced(deps, row)
          return wait(timings.slowOrderPoll)
        case 'not-placed':
          await checkRefused(deps, row)
          return wait(recent ? timings.refusedOrderPoll : timings.oldRefusedOrderPoll)
      }
    },
  }
}

/** The page takes the signature. Meanwhile the order may lose its right to be signed, or land by other hands. */
async function awaitOwnWallet(deps: BettingDeps, row: OrderRow): Promise<StepResult> {
  const onChain = row.handedOutAt && (await findOnChain(deps, row, undefined))
  if (onChain?.kind === 'placed') await markPlaced(deps.db, row, onChain.placement)
  else await endIfRefused(deps, row, await deps.signer.checkOrder(row).catch(asUnauthentic))
  return wait(deps.timings.ownWalletPoll)
}

async function follow(deps: BettingDeps, signed: OrderRow, recent: boolean): Promise<void> {
  const { db } = deps
  if (signed.posts === 0) {
    if (!maySendOrder(signed, deps.now())) return markUnsent(db, signed, { kind: 'too-late' })
    // The bot may have been down since it took the signature.
    const restriction = signed.inOwnWallet && (await checkOrderRestrictions(db, signed, deps.now()))
    if (restriction) return markUnsent(db, signed, { kind: restriction.kind })
  }
  const submitted = await submitOrPoll(deps, signed)
  if (!submitted) return
  const { row, report } = submitted

  const onChain = await findOnChain(deps, row, report.kind === 'held' ? report.hash : undefined)
  if (onChain.kind === 'placed') return markPlaced(deps.db, row, onChain.placement)
  if (onChain.kind === 'absent' && report.kind === 'refused') {
    return markNotPlaced(db, row, { ...report, kind: 'rejected' }, false)
  }
  if (await canNeverLand(deps, row, onChain))
    return markNotPlaced(db, row, row.reason ?? { kind: 'expired' }, true)
  return markWaiting(db, row, waitingReason(report, onChain, recent))
}

function waitingReason(report: OrderReport, onChain: ChainStatus, recent: boolean): OrderWait {
  // The relayer may try again, so a reverted transaction does not prove that the bet is not placed.
  if (onChain.kind === 'absent' && onChain.reverted) return 'reverted'
  return recent && report.kind === 'held' && report.familiar ? 'azuro' : 'unknown'
}

/** A placed bet is announced at its receipt, and looked at again once its block is final. */
async function checkPlaced(deps: BettingDeps, row: OrderRow): Promise<void> {
  const final = await readAccount(deps.rpc, row.bettor, [row.nonce], 'finalized')
  const block = row.block ?? 0n
  if (final.block < block) return
  const onChain = await findOnChain(deps, row, row.hash ?? undefined)
  const landed = final.usedNonces.has(row.nonce)
  if (onChain.kind === 'absent' && onChain.block >= block && !landed) return markUnplaced(deps.db, row)
  if (onChain.kind !== 'placed') return
  const { placement } = onChain
  const moved = placement.betId !== row.betId || placement.hash !== row.hash || placement.block !== block
  if (moved) await markPlaced(deps.db, row, placement)
  else if (landed) await changeOrder(deps.db, row, { final: true })
}

/** A refused order's signature stays valid until it expires. If it is used after all, the player must hear of it. */
async function checkRefused(deps: BettingDeps, row: OrderRow): Promise<void> {
  const onChain = await findOnChain(deps, row, undefined)
  if (onChain.kind === 'placed') await markPlaced(deps.db, row, onChain.placement)
  else if (await canNeverLand(deps, row, onChain)) await changeOrder(deps.db, row, { final: true })
}

/** What the chain says of an order. `hash` is only a hint of where to look first. */
async function findOnChain(
  { rpc, log }: BettingDeps,
  row: OrderRow,
  hash: Hex | undefined,
): Promise<ChainStatus> {
  try {
    const receipt = hash && (await readReceipt(rpc, hash))
    const hinted =
      receipt?.status === 'success' ? placementIn(receipt.logs, row.bettor, row.nonce) : undefined
    if (hinted) return { kind: 'placed', placement: hinted }
    const { usedNonces, block, time } = await readAccount(rpc, row.bettor, [row.nonce])
    if (!usedNonces.has(row.nonce))
      return { kind: 'absent', block, time, reverted: receipt?.status === 'reverted' }
    const signedAt = row.signedAtBlock ?? (await findBlockBefore(rpc, row.confirmedAt, block))
    const range = { fromBlock: signedAt > REORG_BLOCKS ? signedAt - REORG_BLOCKS : 0n, toBlock: block }
    const placement = await findPlacement(rpc, row.bettor, row.nonce, range)
    return placement ? { kind: 'placed', placement } : { kind: 'unclear' }
  } catch (error) {
    if (!(error instanceof RpcOutageError)) throw error
    log.warn({ error, id: row.id }, 'cannot see an order on chain')
    return { kind: 'unclear' }
  }
}

/** The proof of "not placed": the nonce is unused in a final block whose time is past the order's expiry. */
async function canNeverLand({ rpc }: BettingDeps, row: OrderRow, onChain: ChainStatus): Promise<boolean> {
  const { expiresAt } = row.bet.order.clientData
  if (onChain.kind !== 'absent' || onChain.time <= expiresAt) return false
  const final = await readAccount(rpc, row.bettor, [row.nonce], 'finalized')
  return final.time > expiresAt && !final.usedNonces.has(row.nonce)
}
