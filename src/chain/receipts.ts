import { formatTransactionReceipt, type Hex, type TransactionReceipt } from 'viem'
import { type Rpc, RpcOutageError } from './rpc.js'

/** Undefined when the provider knows of none, which may only mean that it lags. */
export async function readReceipt(rpc: Rpc, hash: Hex): Promise<TransactionReceipt | undefined> {
  const receipt = await rpc({ method: 'eth_getTransactionReceipt', params: [hash] })
  return receipt ? formatTransactionReceipt(receipt) : undefined
}

/**
 * For a transaction that is known to have logs, where a missing log would be taken as proof that something did not
 * happen. A provider that shows none has not finished indexing the block, so that counts as no receipt.
 */
export async function readReceiptWithLogs(rpc: Rpc, hash: Hex): Promise<TransactionReceipt | undefined> {
  const receipt = await readReceipt(rpc, hash)
  return receipt?.logs.length ? receipt : undefined
}

/** The receipt of whichever of these has one. They are versions of one transaction, so at most one can. */
export async function readFirstReceipt(
  rpc: Rpc,
  hashes: readonly Hex[],
): Promise<TransactionReceipt | undefined> {
  for (const hash of hashes) {
    const receipt = await readReceipt(rpc, hash)
    if (receipt) return receipt
  }
  return undefined
}

export async function readFinalBlock(rpc: Rpc): Promise<bigint> {
  const block = await rpc({ method: 'eth_getBlockByNumber', params: ['finalized', false] })
  if (!block?.number) throw new RpcOutageError('The provider has no finalized block')
  return BigInt(block.number)
}
