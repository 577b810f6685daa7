import { asc, inArray } from 'drizzle-orm'
import { type Db, only } from '../db/database.js'
import { type TransactionRow, transactions, type WalletRow, wallets } from '../db/schema/wallets.js'
import { newCardId } from '../domain/card-id.js'
import { TamperedError } from '../domain/tampered-error.js'
import { betsClaimedBy, type Fees } from '../domain/transaction.js'
import { raiseAlarm } from './alarm.js'
import type { SignerDeps } from './deps.js'
import { addAttempt, isSameWork } from './sign-transactions.js'
import { loadPermit } from './transaction-policy.js'
import { checkWallet } from './wallet-keys.js'

/** If any member is refused, nothing is signed, since the caller's gas was worked out for them all. */
export type BatchSigning = { kind: 'signed'; batchId: number } | { kind: 'refused'; memberIds: number[] }

/**
 * Signs one transaction of the sponsor's for several queued claims. Each must pass the checks that it would pass alone,
 * so every bet in the call is on a confirmed card. The batch's row, its signature and its members' state commit together.
 */
export async function signClaimBatch(
  deps: SignerDeps,
  seen: readonly TransactionRow[],
  { nonce, gas, ...fees }: Fees & { nonce: number; gas: bigint },
): Promise<BatchSigning> {
  const forgeries: TamperedError[] = []
  const ids = seen.map(({ id }) => id)
  const signing = await deps.db.transaction(async (tx): Promise<BatchSigning> => {
    // Wallets are locked before their transactions everywhere, and in order here, to avoid a deadlock.
    const owners = await tx
      .select()
      .from(wallets)
      .where(
        inArray(
          wallets.playerId,
          seen.flatMap(({ playerId }) => playerId ?? []),
        ),
      )
      .orderBy(asc(wallets.playerId))
      .for('update')
    const rows = await tx
      .select()
      .from(transactions)
      .where(inArray(transactions.id, ids))
      .for('no key update')

    const refused: number[] = []
    for (const member of seen) {
      const row = rows.find(({ id }) => id === member.id)
      const wallet = owners.find(({ playerId }) => playerId === row?.playerId)
      try {
        if (!row || !wallet || !isSameWork(row, member) || !(await mayJoin(deps, tx, wallet, row)))
          refused.push(member.id)
      } catch (error) {
        if (!(error instanceof TamperedError)) throw error
        forgeries.push(error)
        refused.push(member.id)
      }
    }
    if (refused.length > 0) return { kind: 'refused', memberIds: refused }

    const values = {
      sender: only(rows).sender,
      sponsored: true,
      call: { kind: 'claim' as const, betIds: seen.flatMap(betsClaimedBy) },
      origin: { kind: 'claim-batch' as const, id: newCardId() },
      queuedAt: new Date(deps.now()),
    }
    const batch = only(await tx.insert(transactions).values(values).returning())
    await addAttempt(deps, tx, undefined, { ...batch, nonce, gas }, fees)
    await tx
      .update(transactions)
      .set({ state: 'batched', batchId: batch.id })
      .where(inArray(transactions.id, ids))
    return { kind: 'signed', batchId: batch.id }
  })
  for (const forgery of forgeries) await raiseAlarm(deps, forgery)
  return signing
}

async function mayJoin(deps: SignerDeps, tx: Db, wallet: WalletRow, row: TransactionRow): Promise<boolean> {
  if (row.state !== 'queued' || row.unknownBecause !== null || row.origin?.kind !== 'claim') return false
  if (!row.sponsored || row.sender !== deps.sponsor?.address) return false
  checkWallet(deps, wallet)
  return (await loadPermit(deps, tx, wallet, row)).refusal === undefined
}
