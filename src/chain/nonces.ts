import { type Address, type Hex, isAddressEqual, numberToHex, type RpcTransaction } from 'viem'
import { min } from '../domain/amount.js'
import type { BlockRange } from './logs.js'
import { type Rpc, RpcOutageError, RpcRefusalError } from './rpc.js'

/** How many whole blocks one search reads, where the provider no longer has the state to narrow it down. */
const BLOCKS_PER_SEARCH = 50n

export async function readTransactionCount(
  rpc: Rpc,
  address: Address,
  block: 'pending' | 'latest' | 'finalized' | bigint,
): Promise<number> {
  const at = typeof block === 'bigint' ? numberToHex(block) : block
  return Number(BigInt(await rpc({ method: 'eth_getTransactionCount', params: [address, at] })))
}

/** Whether the account has ever sent a transaction, or holds any of the chain's own coin. */
export async function hasBeenUsed(rpc: Rpc, address: Address): Promise<boolean> {
  const [count, balance] = await Promise.all([
    readTransactionCount(rpc, address, 'latest'),
    rpc({ method: 'eth_getBalance', params: [address, 'latest'] }),
  ])
  return count > 0 || BigInt(balance) > 0n
}

export type NonceSearch =
  | { kind: 'found'; block: bigint; hash: Hex; to: Address | null; data: Hex; value: bigint }
  /** No transaction of the sender's in these blocks has the nonce. A delegation under EIP-7702 uses one up too. */
  | { kind: 'absent' }
  | { kind: 'unfinished'; nextBlock: bigint }

/** Looks for the transaction that used a nonce. No RPC method gives it, so blocks are read. */
export async function findByNonce(
  rpc: Rpc,
  sender: Address,
  nonce: number,
  range: BlockRange,
): Promise<NonceSearch> {
  const { fromBlock, toBlock } = await narrow(rpc, sender, nonce, range)
  const last = min(toBlock, fromBlock + BLOCKS_PER_SEARCH - 1n)
  for (let number = fromBlock; number <= last; number++) {
    const block = await rpc({ method: 'eth_getBlockByNumber', params: [numberToHex(number), true] })
    if (!block) throw new RpcOutageError('The provider lacks a block')
    const found = (block.transactions as RpcTransaction[]).find(
      (transaction) => Number(transaction.nonce) === nonce && isAddressEqual(transaction.from, sender),
    )
    if (found)
      return {
        kind: 'found',
        block: number,
        hash: found.hash,
        to: found.to,
        data: found.input,
        value: BigInt(found.value),
      }
  }
  return last >= toBlock ? { kind: 'absent' } : { kind: 'unfinished', nextBlock: last + 1n }
}

/** Closes in on the block by the account's count, from the newest back, since most nodes keep only recent state. */
async function narrow(rpc: Rpc, sender: Address, nonce: number, range: BlockRange): Promise<BlockRange> {
  let { fromBlock, toBlock } = range
  try {
    for (let step = 1n; fromBlock < toBlock; step *= 2n) {
      const asked = toBlock - min(step, (toBlock - fromBlock + 1n) / 2n)
      if ((await readTransactionCount(rpc, sender, asked)) > nonce) toBlock = asked
      else fromBlock = asked + 1n
    }
  } catch (error) {
    if (!(error instanceof RpcOutageError || error instanceof RpcRefusalError)) throw error
  }
  return { fromBlock, toBlock }
}
