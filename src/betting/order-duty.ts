import { eq, sql } from 'drizzle-orm'
import type { Hex } from 'viem'
import type { OrderReport } from '../azuro/orders.js'
import { readAccount } from '../chain/account.js'
import { findPlacement, type Placement, placementIn } from '../chain/placements.js'
import { readReceipt } from '../chain/receipts.js'
import { RpcOutageError } from '../chain/rpc.js'
import type { Duty } from '../db/duty.js'
import { type OrderRow, orders } from '../db/schema/betting.js'
import type { OrderWait } from '../domain/order.js'
import type { BettingDeps } from './betting.js'
import { exchange, maySend } from './order-posting.js'
import {
  changeOrder,
  markNotPlaced,
  markPlaced,
  markUnplaced,
  markWaiting,
  ORDER_DUTY,
} from './order-rows.js'
import { signOrder } from './order-signing.js'

/** Most orders land within 30 seconds. After this one is shown as not yet known, and polled less often. */
const USUAL_WAIT_MS = 60_000

/** A reorganisation could put the bet a little before the block at which it was signed. */
const REORG_BLOCKS = 64n

type Sighting =
  | { kind: 'placed'; placement: Placement }
  /** The nonce is unused as of this block. */
  | { kind: 'absent'; block: bigint; time: bigint; reverted: boolean }
  | { kind: 'unclear' }

export function orderDuty(deps: BettingDeps): Duty {
  return {
    name: ORDER_DUTY,
    table: orders,
    pending: sql`not ${orders.final}`,
    async advance(id) {
      const [row] = await deps.db
        .select()
        .from(orders)
        .where(eq(orders.id, Number(id)))
      if (!row || row.final) return 1
      if (row.state === 'confirmed') return signOrder(deps, row)
      const recent = deps.now() - (row.signedAt?.getTime() ?? 0) < USUAL_WAIT_MS
      if (row.state === 'signed') return follow(deps, row, recent).then(() => (recent ? 400 : 2_000))
      if (row.state === 'placed') return checkPlaced(deps, row).then(() => 2_000)
      return checkRefused(deps, row).then(() => (recent ? 4_000 : 15_000))
    },
  }
}

async function follow(deps: BettingDeps, signed: OrderRow, recent: boolean): Promise<void> {
  const { db } = deps
  if (signed.posts === 0 && !maySend(signed, deps.now()))
    return markNotPlaced(db, signed, { kind: 'too-late' }, true)
  const exchanged = await exchange(deps, signed)
  if (!exchanged) return
  const { row, report } = exchanged

  const sighting = await look(deps, row, report.kind === 'held' ? report.hash : undefined)
  if (sighting.kind === 'placed') return markPlaced(deps.db, row, sighting.placement)
  if (sighting.kind === 'absent' && report.kind === 'refused') {
    return markNotPlaced(db, row, { ...report, kind: 'rejected' }, false)
  }
  if (await canNeverLand(deps, row, sighting)) return markNotPlaced(db, row, { kind: 'expired' }, true)
  return markWaiting(db, row, waitOf(report, sighting, recent))
}

function waitOf(report: OrderReport, sighting: Sighting, recent: boolean): OrderWait {
  // The relayer may try again, so even a revert does not close the matter.
  if (sighting.kind === 'absent' && sighting.reverted) return 'reverted'
  return recent && report.kind === 'held' && report.familiar ? 'azuro' : 'unknown'
}

/** A placed bet is announced at its receipt, and looked at again once its block is final. */
async function checkPlaced(deps: BettingDeps, row: OrderRow): Promise<void> {
  const final = await readAccount(deps.rpc, row.bettor, [row.nonce], 'finalized')
  const block = row.block ?? 0n
  if (final.block < block) return
  const sighting = await look(deps, row, row.hash ?? undefined)
  const landed = final.usedNonces.has(row.nonce)
  if (sighting.kind === 'absent' && sighting.block >= block && !landed) return markUnplaced(deps.db, row)
  if (sighting.kind !== 'placed') return
  const { placement } = sighting
  const moved = placement.betId !== row.betId || placement.hash !== row.hash || placement.block !== block
  if (moved) await markPlaced(deps.db, row, placement)
  else if (landed) await changeOrder(deps.db, row, { final: true })
}

/** A refused order's signature stays valid until it expires. If it is used after all, the player must hear of it. */
async function checkRefused(deps: BettingDeps, row: OrderRow): Promise<void> {
  const sighting = await look(deps, row, undefined)
  if (sighting.kind === 'placed') await markPlaced(deps.db, row, sighting.placement)
  else if (await canNeverLand(deps, row, sighting)) await changeOrder(deps.db, row, { final: true })
}

/** What the chain says of an order. `hash` is only a hint of where to look first. */
async function look({ rpc, log }: BettingDeps, row: OrderRow, hash: Hex | undefined): Promise<Sighting> {
  try {
    const receipt = hash && (await readReceipt(rpc, hash))
    const hinted =
      receipt?.status === 'success' ? placementIn(receipt.logs, row.bettor, row.nonce) : undefined
    if (hinted) return { kind: 'placed', placement: hinted }
    const { usedNonces, block, time } = await readAccount(rpc, row.bettor, [row.nonce])
    if (!usedNonces.has(row.nonce))
      return { kind: 'absent', block, time, reverted: receipt?.status === 'reverted' }
    const signedAt = row.signedAtBlock ?? 0n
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
async function canNeverLand({ rpc }: BettingDeps, row: OrderRow, sighting: Sighting): Promise<boolean> {
  const { expiresAt } = row.bet.order.clientData
  if (sighting.kind !== 'absent' || sighting.time <= expiresAt) return false
  const final = await readAccount(rpc, row.bettor, [row.nonce], 'finalized')
  return final.time > expiresAt && !final.usedNonces.has(row.nonce)
}
