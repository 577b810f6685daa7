import {
  type Address,
  concat,
  type Hex,
  pad,
  type RpcLog,
  type RpcTransactionReceipt,
  toEventSelector,
  toHex,
} from 'viem'
import { NATIVE_TOKEN } from './addresses.js'
import type { Rpc } from './anvil.js'

type Transaction = { hash: Hex; from: Address; value: Hex }
export type Block = { number: Hex; timestamp: Hex; hash: Hex; transactions: Transaction[] }
type MinedLog = RpcTransactionReceipt['logs'][number]

const LOG_TRANSFER: Hex = toEventSelector(
  'LogTransfer(address,address,address,uint256,uint256,uint256,uint256,uint256)',
)

/** The LogTransfer that bor, unlike anvil, puts first among the logs of a transaction that moves POL. */
export class NativeLogs {
  /** Every log of each block in which POL moved, since an added log renumbers those after it. */
  readonly #blocks = new Map<number, MinedLog[]>()

  constructor(private readonly rpc: Rpc) {}

  async read(block: Block): Promise<void> {
    if (block.transactions.every((tx) => BigInt(tx.value) === 0n)) return
    const receipts = await this.rpc<RpcTransactionReceipt[]>('eth_getBlockReceipts', [block.number])
    const logs: Omit<MinedLog, 'logIndex'>[] = []
    for (const receipt of receipts) {
      const value = BigInt(block.transactions[Number(receipt.transactionIndex)]?.value ?? 0)
      if (value > 0n && receipt.status === '0x1') logs.push(await this.#transferLog(block, receipt, value))
      logs.push(...receipt.logs)
    }
    this.#blocks.set(
      Number(block.number),
      logs.map((log, index) => ({ ...log, logIndex: toHex(index) })),
    )
  }

  /** Turns anvil's logs for a range of blocks into bor's. `wanted` is the filter that anvil was given. */
  merge(anvils: RpcLog[], from: number, to: number, wanted: (log: RpcLog) => boolean): RpcLog[] {
    const unchanged = anvils.filter((log) => !this.#blocks.has(Number(log.blockNumber)))
    const renumbered = [...this.#blocks].flatMap(([number, logs]) =>
      number >= from && number <= to ? logs.filter(wanted) : [],
    )
    return [...unchanged, ...renumbered].sort((a, b) => Number(a.blockNumber) - Number(b.blockNumber))
  }

  amend(receipt: RpcTransactionReceipt): RpcTransactionReceipt {
    const logs = this.#blocks.get(Number(receipt.blockNumber))
    if (!logs) return receipt
    return { ...receipt, logs: logs.filter((log) => log.transactionHash === receipt.transactionHash) }
  }

  async #transferLog(
    block: Block,
    receipt: RpcTransactionReceipt,
    amount: bigint,
  ): Promise<Omit<MinedLog, 'logIndex'>> {
    const { from, transactionHash, transactionIndex } = receipt
    const to = receipt.to ?? (receipt.contractAddress as Address)
    // bor's balances are from the middle of the transaction. These are from the edges of its block.
    const senderAfter = await this.#balance(from, Number(block.number))
    const recipientBefore = await this.#balance(to, Number(block.number) - 1)
    const words = [amount, senderAfter + amount, recipientBefore, senderAfter, recipientBefore + amount]
    return {
      address: NATIVE_TOKEN,
      topics: [LOG_TRANSFER, pad(NATIVE_TOKEN), pad(from), pad(to)],
      data: concat(words.map((word) => toHex(word, { size: 32 }))),
      blockHash: block.hash,
      blockNumber: block.number,
      blockTimestamp: block.timestamp,
      transactionHash,
      transactionIndex,
      removed: false,
    }
  }

  /** Zero if the state is pruned already, as after many blocks mined at once. */
  #balance(address: Address, block: number): Promise<bigint> {
    return this.rpc<Hex>('eth_getBalance', [address, toHex(block)]).then(BigInt, () => 0n)
  }
}
