import {
  type Address,
  type Hex,
  parseTransaction,
  recoverMessageAddress,
  recoverTransactionAddress,
  type TransactionSerialized,
} from 'viem'
import type { TransactionRow } from '../db/schema/wallets.js'
import { POLYGON } from '../domain/networks.js'
import { TamperedError } from '../domain/tampered-error.js'
import type { Origin } from '../domain/transaction.js'
import { canonicalJson } from './row-macs.js'
import { openSponsorAccount, type SponsorKey } from './sponsor-account.js'
import type { Permit } from './transaction-policy.js'

/*
 * The operator's withdrawal from the sponsor belongs to no player, so no card or MAC vouches for it. The command signs an
 * order with the sponsor's own key, and the bot signs the transaction only for a row that carries that order.
 */

type Order = Pick<TransactionRow, 'call' | 'signBy'>

const orderText = ({ call, signBy }: Order): string =>
  `Sideline sponsor withdrawal ${canonicalJson([call, signBy?.getTime()])}`

/** What the operator's command is given in the place of the sponsor's key. */
export interface SponsorOrders {
  address: Address
  sign(order: Order): Promise<Origin>
}

export async function openSponsorOrders(key: SponsorKey): Promise<SponsorOrders> {
  const { address, signMessage } = await openSponsorAccount(key)
  return {
    address,
    sign: async (order) => ({
      kind: 'sponsor-withdrawal',
      id: await signMessage({ message: orderText(order) }),
    }),
  }
}

/** Throws TamperedError unless the operator ordered this row, and its nonce is the one that was first signed for it. */
export async function loadSponsorPermit(row: TransactionRow, now: number): Promise<Permit> {
  if (!(await isAuthentic(row).catch(() => false)))
    throw new TamperedError(`transaction:${row.id}`, undefined)
  if (row.state === 'queued' && now >= (row.signBy?.getTime() ?? 0))
    return { matches: true, refusal: 'too-late' }
  return { matches: true, refusal: row.attempts.at(-1)?.cancels ? 'unwanted' : undefined }
}

async function isAuthentic(row: TransactionRow): Promise<boolean> {
  const { origin, call, sender, attempts } = row
  if (origin?.kind !== 'sponsor-withdrawal' || call.kind !== 'send') return false
  if (!row.sponsored || row.ownAddress || row.chainId !== POLYGON.chainId) return false
  const orderedBy = await recoverMessageAddress({ message: orderText(row), signature: origin.id as Hex })
  if (orderedBy !== sender) return false
  if (row.state === 'queued') return attempts.length === 0
  const serializedTransaction = attempts[0]?.raw as TransactionSerialized
  const { nonce = 0, to, value } = parseTransaction(serializedTransaction)
  const signedBy: Address = await recoverTransactionAddress({ serializedTransaction })
  return signedBy === sender && nonce === row.nonce && to === call.to.toLowerCase() && value === call.amount
}
