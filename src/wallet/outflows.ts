import { and, desc, eq, ne, not, or } from 'drizzle-orm'
import type { Address, Hex } from 'viem'
import { AZURO_CONTRACTS } from '../chain/contracts.js'
import { placementIn } from '../chain/placements.js'
import { readFinalBlock, readReceiptWithLogs } from '../chain/receipts.js'
import { PrunedHistoryError, RpcOutageError } from '../chain/rpc.js'
import { scanTransfers, type TokenTransfer } from '../chain/transfers.js'
import type { Db } from '../db/database.js'
import { orders } from '../db/schema/betting.js'
import { outflows, type TransactionRow, transactions } from '../db/schema/wallets.js'
import { min } from '../domain/amount.js'
import { DAY_MS } from '../domain/durations.js'
import { DUST, type Token } from '../domain/tokens.js'
import { notify } from '../jobs/outbox.js'
import { type PeriodicJob, readBlockCursor } from '../jobs/periodic-job.js'
import { isTrueOwner, listHeldWallets, loadWalletOwners } from './deposits.js'
import type { WalletDeps } from './deps.js'
import { readLatestRestore } from './restores.js'
import { changeTransaction, isOurTransaction } from './transaction-rows.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    /** With `beforeRestore`, the bot may have sent it itself and lost the record. */
    outflow: { token: Token; amount: bigint; to: Address; hash: Hex; beforeRestore: boolean }
  }
}

const SCAN = 'outflows'

const BLOCKS_PER_PASS = 5_000n

/** After this, an equal transfer is more likely to be a new one than bytes that a node has kept. */
const LOST_BYTES_LIFE_MS = 7 * DAY_MS

/** Looks in final blocks for money that has left a wallet, as with an exported key. */
export function outflowScan(deps: WalletDeps): PeriodicJob {
  const { db, rpc, log } = deps
  return {
    name: SCAN,
    everyMs: deps.timings.outflowScan,
    async run({ cursor }) {
      const finalBlock = await readFinalBlock(rpc)
      const fromBlock = cursor === null ? finalBlock : BigInt(cursor) + 1n
      const toBlock = min(finalBlock, fromBlock + BLOCKS_PER_PASS)
      if (toBlock < fromBlock) return undefined
      const wallets = await listHeldWallets(db)
      try {
        for await (const transfers of scanTransfers(rpc, 'from', wallets, { fromBlock, toBlock }))
          await announceOutflows(deps, transfers)
      } catch (error) {
        if (!(error instanceof PrunedHistoryError)) throw error
        log.warn(
          { fromBlock: Number(fromBlock), toBlock: Number(toBlock) },
          'no provider has these blocks, so outflows in them get no notice',
        )
      }
      return { cursor: Number(toBlock) }
    },
  }
}

export const readOutflowsScannedBlock = (db: Db): Promise<bigint | null> => readBlockCursor(db, SCAN)

/** Tells each owner, once, of those of these transfers that left their wallet and that the bot has no record of. */
export async function announceOutflows(deps: WalletDeps, transfers: readonly TokenTransfer[]): Promise<void> {
  const { db } = deps
  const real = transfers.filter(({ token, amount, from, to }) => amount >= DUST[token] && from !== to)
  const owners = await loadWalletOwners(
    db,
    real.map((transfer) => transfer.from),
  )
  for (const transfer of real) {
    const { from, to, hash, logIndex, token, amount, block } = transfer
    const playerId = owners.get(from)
    if (playerId === undefined || !(await isTrueOwner(deps, playerId, from))) continue
    const restore = await readLatestRestore(db)
    const beforeRestore = restore !== undefined && block <= (restore.toBlock ?? block)
    if (await creditToWithdrawal(deps, playerId, transfer, beforeRestore)) continue
    if ((await isOurTransaction(db, playerId, hash)) || (await isOurBet(deps, playerId, transfer))) continue
    // A bet that the backup lacks is imported, and needs no warning.
    if (beforeRestore && AZURO_CONTRACTS.includes(to)) continue
    await db.transaction(async (tx) => {
      const added = await tx
        .insert(outflows)
        .values({ hash, logIndex, playerId })
        .onConflictDoNothing()
        .returning()
      if (added.length > 0)
        await notify(tx, playerId, { kind: 'outflow', token, amount, to, hash, beforeRestore })
    })
  }
}

async function isOurBet(
  { db, rpc }: WalletDeps,
  playerId: number,
  { hash, from }: TokenTransfer,
): Promise<boolean> {
  const signed = await db
    .select({ hash: orders.hash, nonce: orders.nonce })
    .from(orders)
    .where(
      and(
        eq(orders.playerId, playerId),
        ne(orders.state, 'confirmed'),
        or(eq(orders.hash, hash), not(orders.final)),
      ),
    )
  if (signed.length === 0) return false
  if (signed.some((order) => order.hash === hash)) return true
  const receipt = await readReceiptWithLogs(rpc, hash)
  if (!receipt) throw new RpcOutageError('The provider has a log but not its receipt')
  return signed.some(({ nonce }) => placementIn(receipt.logs, from, nonce))
}

/**
 * Whether the transfer is a withdrawal whose outcome is still being searched for, or was wrongly given as not sent. The
 * second is corrected here.
 */
async function creditToWithdrawal(
  { db, now }: WalletDeps,
  playerId: number,
  { token, to, amount, hash, block }: TokenTransfer,
  beforeRestore: boolean,
): Promise<boolean> {
  const alike = await db
    .select()
    .from(transactions)
    .where(
      and(eq(transactions.playerId, playerId), eq(transactions.call, { kind: 'send', token, to, amount })),
    )
    .orderBy(desc(transactions.id))
  if (alike.some((row) => row.state !== 'failed' && row.hash === hash)) return true
  const signed = alike.find(({ attempts }) => attempts.some((attempt) => attempt.hash === hash))
  const isSought = (row: TransactionRow): boolean =>
    (row.state === 'queued' || row.state === 'sent') &&
    (beforeRestore || row.missingSince !== null || row.unknownBecause !== null)
  if (!signed && alike.some(isSought)) return true
  const wasGivenUp = ({ failure, queuedAt }: TransactionRow): boolean =>
    (failure === 'not-sent' || failure === 'restored') && now() - queuedAt.getTime() < LOST_BYTES_LIFE_MS
  const row = signed ?? alike.find(wasGivenUp)
  if (row?.state !== 'failed') return row !== undefined
  await db.transaction(async (tx) => {
    if (!(await changeTransaction(tx, row, { state: 'done', failure: null, hash, block }))) return
    if (row.notice?.kind !== 'call-progress') return
    await notify(tx, playerId, row.notice)
    await notify(tx, playerId, { ...row.notice, corrects: true })
  })
  return true
}
