import {
  type Address,
  type Hex,
  parseTransaction,
  recoverMessageAddress,
  recoverTransactionAddress,
  type TransactionSerialized,
} from 'viem'
import { findEffects } from '../chain/call-effects.js'
import type { Rpc } from '../chain/rpc.js'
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

/** `afterBlock` is the newest block when it was ordered. */
export type SponsorOrder = Pick<TransactionRow, 'call' | 'signBy'> & { afterBlock: bigint }

const orderText = ({ call, signBy, afterBlock }: SponsorOrder): string =>
  `Sideline sponsor withdrawal ${canonicalJson([call, signBy?.getTime(), afterBlock])}`

/** What the operator's command is given in the place of the sponsor's key. */
export interface SponsorOrders {
  address: Address
  sign(order: SponsorOrder): Promise<Origin>
}

export async function openSponsorOrders(key: SponsorKey): Promise<SponsorOrders> {
  const { address, signMessage } = await openSponsorAccount(key)
  return {
    address,
    sign: async (order) => ({
      kind: 'sponsor-withdrawal',
      id: `${order.afterBlock}:${await signMessage({ message: orderText(order) })}`,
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

/** Any row can be rolled back, so only the chain can say that an authentic order has not been paid yet. */
export async function wasSponsorOrderPaid(rpc: Rpc, row: TransactionRow): Promise<boolean> {
  const range = {
    fromBlock: parseOrigin(row).afterBlock + 1n,
    toBlock: BigInt(await rpc({ method: 'eth_blockNumber' })),
  }
  return !(await findEffects(rpc, row.sender, row.call, range).next()).done
}

function parseOrigin({ origin }: TransactionRow): { afterBlock: bigint; signature: Hex } {
  const [block = '', signature] = origin?.id.split(':') ?? []
  return { afterBlock: BigInt(block), signature: signature as Hex }
}

async function isAuthentic(row: TransactionRow): Promise<boolean> {
  const { origin, call, sender, attempts } = row
  if (origin?.kind !== 'sponsor-withdrawal' || call.kind !== 'send') return false
  if (!row.sponsored || row.ownAddress || row.chainId !== POLYGON.chainId) return false
  const { afterBlock, signature } = parseOrigin(row)
  const orderedBy = await recoverMessageAddress({ message: orderText({ ...row, afterBlock }), signature })
  if (orderedBy !== sender) return false
  if (row.state === 'queued') return attempts.length === 0
  const serializedTransaction = attempts[0]?.raw as TransactionSerialized
  const { nonce = 0, to, value } = parseTransaction(serializedTransaction)
  const signedBy: Address = await recoverTransactionAddress({ serializedTransaction })
  return signedBy === sender && nonce === row.nonce && to === call.to.toLowerCase() && value === call.amount
}
