import { eq } from 'drizzle-orm'
import { keccak256 } from 'viem'
import { readAccount } from '../chain/account.js'
import { encodeCall } from '../chain/encode-call.js'
import { cancelGas } from '../chain/fees.js'
import { readTransactionCount } from '../chain/nonces.js'
import type { Db } from '../db/database.js'
import { type TransactionRow, transactions, type WalletRow } from '../db/schema/wallets.js'
import { newCardId } from '../domain/card-id.js'
import {
  type Attempt,
  type Call,
  type Fees,
  grantsApproval,
  isClaimBatch,
  networkOf,
  type Origin,
} from '../domain/transaction.js'
import { loadBatchPermit } from './batch-policy.js'
import type { SignerDeps } from './deps.js'
import { checkNoncesSince } from './nonce-check.js'
import { canonicalJson, saveMac } from './row-macs.js'
import { loadSponsorPermit, wasSponsorOrderPaid } from './sponsor-withdrawals.js'
import {
  checkAttempts,
  loadPermit,
  type Permit,
  type PolicyRefusal,
  signedRecord,
  type TopUpFacts,
  topUpPermit,
} from './transaction-policy.js'
import { loadWallet, openAccount } from './wallet-keys.js'

/*
 * The caller names a row, and chooses only the nonce, the gas and the fees. Each signature is stored in the row, in the
 * transaction that makes it.
 */

/** `changed` means that another instance has moved the row on since the caller read it. */
export type TransactionRefusal = PolicyRefusal | 'changed'

export const isSameWork = (a: TransactionRow, b: TransactionRow): boolean =>
  canonicalJson([a.chainId, a.origin, a.call, a.sender, a.ownAddress]) ===
  canonicalJson([b.chainId, b.origin, b.call, b.sender, b.ownAddress])

/**
 * Locks the wallet, and reads the row again. What the caller has checked holds only if it is still the same. The
 * operator's withdrawal from the sponsor has no wallet, and nor has a batch of claims.
 */
export function withRow<T>(
  deps: SignerDeps,
  db: Db,
  seen: TransactionRow,
  work: (tx: Db, wallet: WalletRow | undefined, row: TransactionRow) => Promise<T>,
): Promise<T | 'changed'> {
  return db.transaction(async (tx) => {
    const wallet = seen.playerId === null ? undefined : await loadWallet(deps, tx, seen.playerId)
    const [row] = await tx
      .select()
      .from(transactions)
      .where(eq(transactions.id, seen.id))
      .for('no key update')
    const unchanged =
      row?.state === seen.state &&
      row.playerId === seen.playerId &&
      row.attempts.length === seen.attempts.length &&
      row.unknownBecause === null &&
      isSameWork(row, seen)
    return unchanged ? work(tx, wallet, row) : 'changed'
  })
}

function findPermit(
  deps: SignerDeps,
  tx: Db,
  wallet: WalletRow | undefined,
  row: TransactionRow,
): Promise<Permit> {
  if (wallet) return loadPermit(deps, tx, wallet, row)
  return isClaimBatch(row) ? loadBatchPermit(tx, row) : loadSponsorPermit(row, deps.now())
}

function readPermit(deps: SignerDeps, seen: TransactionRow): Promise<Permit | 'changed'> {
  return withRow(deps, deps.db, seen, (tx, wallet, row) => findPermit(deps, tx, wallet, row))
}

/** Why the transaction would not be signed or re-priced now, if it would not. It asks nothing of the chain. */
export async function checkTransaction(
  deps: SignerDeps,
  seen: TransactionRow,
): Promise<TransactionRefusal | undefined> {
  const permit = await readPermit(deps, seen)
  return permit === 'changed' ? permit : permit.refusal
}

/** The first signature of a queued transaction. */
export async function signTransaction(
  deps: SignerDeps,
  seen: TransactionRow,
  { nonce, gas, ...fees }: Fees & { nonce: number; gas: bigint },
): Promise<TransactionRefusal | 'later' | 'unexplained-nonce' | undefined> {
  // The chain is asked first and without the lock, so that a slow provider holds no connection to the database.
  const permit = await readPermit(deps, seen)
  if (permit === 'changed') return permit
  if (grantsApproval(seen.call)) await deps.checkContracts()
  if (permit.topUp && !(await isTopUpNeeded(deps, seen.call, permit.topUp))) return 'unwanted'
  if (seen.playerId === null && (await wasSponsorOrderPaid(deps.rpc, seen))) return 'unwanted'
  const floor = permit.nonceFloor
  const doubt =
    floor !== undefined &&
    seen.playerId !== null &&
    (await checkNoncesSince(deps, seen, seen.playerId, { floor, nonce }))
  if (doubt) return doubt

  return withRow(deps, deps.db, seen, async (tx, wallet, row) => {
    if (row.state !== 'queued') return 'changed'
    const { refusal } = await findPermit(deps, tx, wallet, row)
    return refusal ?? addAttempt(deps, tx, wallet, { ...row, nonce, gas }, fees)
  })
}

/** The same call at the same nonce, for higher fees. */
export async function signReplacement(
  deps: SignerDeps,
  seen: TransactionRow,
  fees: Fees,
): Promise<TransactionRefusal | undefined> {
  if (grantsApproval(seen.call)) await deps.checkContracts()
  return withRow(deps, deps.db, seen, async (tx, wallet, row) => {
    if (row.state !== 'sent') return 'changed'
    return (await findPermit(deps, tx, wallet, row)).refusal ?? addAttempt(deps, tx, wallet, row, fees)
  })
}

/** Cancels a transaction that the signer has signed, by using its nonce for an empty transfer from the sender to itself. */
export function signCancellation(
  deps: SignerDeps,
  seen: TransactionRow,
  fees: Fees,
): Promise<'changed' | undefined> {
  return withRow(deps, deps.db, seen, async (tx, wallet, row) => {
    if (row.state !== 'sent') return 'changed'
    await (wallet ? checkAttempts(deps, tx, wallet, row) : findPermit(deps, tx, wallet, row))
    return addAttempt(deps, tx, wallet, row, fees, { cancels: true })
  })
}

/** Signs the row's call and stores the bytes. The caller has locked the row and applied the policy. */
export async function addAttempt(
  deps: SignerDeps,
  tx: Db,
  wallet: WalletRow | undefined,
  row: TransactionRow,
  { maxFeePerGas, maxPriorityFeePerGas }: Fees,
  kind: Pick<Attempt, 'cancels'> = {},
): Promise<undefined> {
  const account = row.sponsored ? deps.sponsor : wallet && openAccount(deps, wallet)
  const { nonce, gas } = row
  if (account?.address !== row.sender || nonce === null || gas === null)
    throw new Error('There is no key or no nonce for this transaction')
  const content = kind.cancels ? { to: row.sender, gas: cancelGas(row) } : { ...encodeCall(row.call), gas }
  const network = networkOf(row.call)
  if (content.gas * maxFeePerGas > network.fees.costCap)
    throw new Error('A transaction would cost more than the cap')

  const fees = { maxFeePerGas, maxPriorityFeePerGas }
  const raw = await account.signTransaction({
    type: 'eip1559',
    chainId: network.chainId,
    nonce,
    ...fees,
    ...content,
  })
  const attempts = [...row.attempts, { hash: keccak256(raw), raw, ...fees, signedAt: deps.now(), ...kind }]
  await tx
    .update(transactions)
    .set({ state: 'sent', nonce, gas, attempts, broadcastAt: null })
    .where(eq(transactions.id, row.id))
  if (wallet) await saveMac(deps, tx, wallet, signedRecord({ ...row, attempts }))
  return undefined
}

/**
 * Lets the sponsor send POL to the wallet of a transaction that the player has confirmed. Returns the top-up's origin
 * and call, or undefined if that transaction is no longer to be signed.
 */
export async function permitTopUp(
  deps: SignerDeps,
  db: Db,
  seen: TransactionRow,
  { amount, ...facts }: TopUpFacts & { amount: bigint },
): Promise<{ origin: Origin; call: Call } | undefined> {
  const permitted = await withRow(deps, db, seen, async (tx, wallet, row) => {
    // A player's own wallet gets no POL, since the player could keep it.
    if (row.ownAddress || !wallet?.address) return undefined
    if (row.topUpId !== seen.topUpId || (await loadPermit(deps, tx, wallet, row)).refusal) return undefined
    const origin = { kind: 'top-up', id: newCardId() } as const
    const call = { kind: 'send', token: 'pol', to: wallet.address, amount } as const
    await saveMac(deps, tx, wallet, topUpPermit(origin.id, call), { facts })
    return { origin, call }
  })
  return permitted === 'changed' ? undefined : permitted
}

async function isTopUpNeeded(
  { rpc }: SignerDeps,
  call: Call,
  { upTo, walletNonce }: TopUpFacts,
): Promise<boolean> {
  if (call.kind !== 'send') return false
  const [{ pol }, nonce] = await Promise.all([
    readAccount(rpc, call.to),
    readTransactionCount(rpc, call.to, 'latest'),
  ])
  return pol + call.amount <= upTo && (walletNonce === null || nonce <= walletNonce)
}
