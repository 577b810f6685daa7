import { and, eq, isNotNull, sql } from 'drizzle-orm'
import { type Address, type Hex, isAddress } from 'viem'
import { AZURO_CONTRACTS } from '../chain/contracts.js'
import { readFinalBlock, readReceiptWithLogs } from '../chain/receipts.js'
import { type TokenTransfer, transfersIn } from '../chain/transfers.js'
import { UNISWAP_CONTRACTS } from '../chain/uniswap.js'
import type { DepositHint } from '../clients/moralis.js'
import { isAmong } from '../db/columns.js'
import type { Db } from '../db/database.js'
import { spareWallets } from '../db/schema/keys.js'
import { depositHints, deposits, wallets } from '../db/schema/wallets.js'
import type { Notice } from '../domain/notice.js'
import { asUnauthentic } from '../domain/tampered-error.js'
import { DUST, type Token } from '../domain/tokens.js'
import { notify } from '../jobs/outbox.js'
import type { Worker } from '../jobs/worker.js'
import { wait } from '../jobs/worker.js'
import type { WalletDeps } from './deps.js'
import { isOurTransaction } from './transaction-rows.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    deposit: { token: Token; amount: bigint; hash: string }
    'retired-wallet-funded': { address: Address }
  }
}

const HINT_LIFE_MS = 10 * 60_000

/** The address of every held wallet, retired ones too. */
export async function listHeldWallets(db: Db): Promise<Address[]> {
  const rows = await db
    .select({ address: wallets.address })
    .from(wallets)
    .where(isNotNull(wallets.address))
    .unionAll(
      db.select({ address: spareWallets.address }).from(spareWallets).where(isNotNull(spareWallets.playerId)),
    )
  return rows.flatMap((row) => row.address ?? []).filter((address) => isAddress(address, { strict: false }))
}

async function loadFormerOwners(db: Db, addresses: readonly Address[]): Promise<Map<Address, number | null>> {
  if (addresses.length === 0) return new Map()
  const rows = await db
    .select()
    .from(spareWallets)
    .where(and(isAmong(spareWallets.address, addresses), isNotNull(spareWallets.retiredAt)))
  return new Map(rows.map(({ address, playerId }) => [address, playerId]))
}

/** Whether the row that gave this address its owner is authentic. */
export async function isTrueOwner(
  { signer }: WalletDeps,
  playerId: number,
  address: Address,
): Promise<boolean> {
  return (await signer.readAddress(playerId).catch(asUnauthentic)) === address
}

export async function loadWalletOwners(db: Db, addresses: readonly Address[]): Promise<Map<Address, number>> {
  if (addresses.length === 0) return new Map()
  const rows = await db
    .select({ address: wallets.address, playerId: wallets.playerId })
    .from(wallets)
    .where(isAmong(wallets.address, addresses))
  return new Map(rows.flatMap(({ address, playerId }) => (address ? [[address, playerId]] : [])))
}

/** The primary key of `deposits` lets a transfer be announced only once, however often and however it is found. */
export async function recordDeposit(
  tx: Db,
  row: typeof deposits.$inferInsert,
  notice: Notice,
): Promise<void> {
  const added = await tx.insert(deposits).values(row).onConflictDoNothing().returning()
  if (added.length > 0) await notify(tx, row.playerId, notice)
}

/** Tells each owner, once, of those of these transfers that are deposits to a held wallet. */
export async function announceDeposits(deps: WalletDeps, transfers: readonly TokenTransfer[]): Promise<void> {
  const { db, signer } = deps
  const real = transfers.filter(
    ({ token, amount, from, to }) =>
      amount >= DUST[token] &&
      from !== to &&
      from !== signer.sponsorAddress &&
      !AZURO_CONTRACTS.includes(from),
  )
  const recipients = real.map((transfer) => transfer.to)
  const [owners, formerOwners] = [
    await loadWalletOwners(db, recipients),
    await loadFormerOwners(db, recipients),
  ]
  for (const { from, to, hash, logIndex, token, amount } of real) {
    const playerId = owners.get(to) ?? formerOwners.get(to)
    if (!playerId || (owners.has(to) && !(await isTrueOwner(deps, playerId, to)))) continue
    // The proceeds of a swap that the bot sent are shown on the swap's card, and are not a deposit.
    if (UNISWAP_CONTRACTS.includes(from) && (await isOurTransaction(db, playerId, hash))) continue
    const notice: Notice = owners.has(to)
      ? { kind: 'deposit', token, amount, hash }
      : { kind: 'retired-wallet-funded', address: to }
    await db.transaction((tx) => recordDeposit(tx, { hash, logIndex, playerId }, notice))
  }
}

/** A webhook is only a hint to read a receipt, so repeats, order and false ones do no harm. */
export async function recordDepositHints(
  { db, now }: WalletDeps,
  hints: readonly DepositHint[],
): Promise<void> {
  const owners = await loadWalletOwners(
    db,
    hints.map((hint) => hint.to),
  )
  const rows = hints
    .filter(({ to }) => owners.has(to))
    .map(({ hash }) => ({ id: hash, heardAt: new Date(now()) }))
  if (rows.length > 0) await db.insert(depositHints).values(rows).onConflictDoNothing()
}

export function depositHintWorker(deps: WalletDeps): Worker {
  const { db, rpc, now, timings } = deps
  return {
    name: 'deposit-cue',
    queue: 'money',
    table: depositHints,
    pending: sql`true`,
    async step(id) {
      const mine = eq(depositHints.id, id as Hex)
      const [hint] = await db.select().from(depositHints).where(mine)
      if (!hint) return 'done'
      const final = await readFinalBlock(rpc)
      const receipt = await readReceiptWithLogs(rpc, hint.id)
      if (receipt && receipt.blockNumber <= final) await announceDeposits(deps, transfersIn(receipt.logs))
      else if (now() - hint.heardAt.getTime() < HINT_LIFE_MS)
        return wait(receipt ? timings.depositHintPoll : timings.unminedDepositHintPoll)
      await db.delete(depositHints).where(mine)
      return 'done'
    },
  }
}
