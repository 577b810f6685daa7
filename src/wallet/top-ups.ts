import { readTransactionCount } from '../chain/nonces.js'
import type { FeeAccount } from '../chain/other-networks.js'
import type { TransactionRow } from '../db/schema/wallets.js'
import type { Fees } from '../domain/transaction.js'
import type { WalletDeps } from './deps.js'
import { canSponsor, deservesGas, grantGas, TOP_UP_GAS } from './sponsor.js'
import { changeTransaction, queueTransaction, readTransaction } from './transaction-rows.js'

const SIGN_WITHIN_MS = 5 * 60_000

export interface TopUp {
  /** `arrived` once it is in the block that the account was read at. */
  state: 'coming' | 'arrived' | 'failed'
  ageMs: number
}

/** The sponsor's latest transfer of gas for this transaction, if there has been one. */
export async function readTopUp(
  { db, now }: WalletDeps,
  row: TransactionRow,
  account: FeeAccount,
): Promise<TopUp | undefined> {
  const topUp = await readTransaction(db, row.topUpId)
  if (!topUp) return undefined
  const coming = topUp.block === null || account.block < topUp.block
  const state = topUp.state === 'failed' || topUp.unknownBecause ? 'failed' : coming ? 'coming' : 'arrived'
  return { state, ageMs: now() - topUp.queuedAt.getTime() }
}

/** Has the sponsor send the wallet the gas that it lacks for this transaction. False if the sponsor will not. */
export async function requestTopUp(
  deps: WalletDeps,
  row: TransactionRow,
  account: FeeAccount,
  missing: bigint,
  fees: Fees,
): Promise<boolean> {
  const { db, rpc, signer, now } = deps
  const { playerId } = row
  const grant = missing + TOP_UP_GAS * fees.maxFeePerGas
  if (
    row.sponsored ||
    playerId === null ||
    !deservesGas(row.call, account.usdt) ||
    !(await canSponsor(deps, playerId, row.call, grant))
  )
    return false
  const walletNonce = await readTransactionCount(rpc, row.sender, 'latest')
  const terms = { amount: missing, upTo: account.coin + missing, walletNonce, signBy: now() + SIGN_WITHIN_MS }
  return db.transaction(async (tx) => {
    const permitted = await signer.permitTopUp(tx, row, terms)
    // The row has changed since it was read, and its next step will see how.
    if (!permitted) return true
    const booked = await grantGas(deps, tx, playerId, row.call, grant)
    if (!booked) return false
    const owner = { id: playerId, address: row.sender }
    const topUpId = await queueTransaction(tx, {
      owner,
      sponsor: signer.sponsorAddress,
      ...booked,
      ...permitted,
      queuedAt: new Date(now()),
    })
    return changeTransaction(tx, row, { topUpId })
  })
}
