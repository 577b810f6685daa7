import {
  type Address,
  formatEther,
  type Hex,
  keccak256,
  parseEther,
  parseGwei,
  parseTransaction,
  recoverTransactionAddress,
  type TransactionSerialized,
  toHex,
} from 'viem'
import { CHAIN_ID } from './addresses.js'
import { type Rpc, RpcError } from './anvil.js'

export const SUGGESTED_TIP: bigint = parseGwei('30')
const MIN_TIP: bigint = parseGwei('25')
/** The most that a node lets one transaction offer in fees. */
const MAX_COST: bigint = parseEther('1')

type Pooled = {
  raw: Hex
  hash: Hex
  from: Address
  to: Address | null
  nonce: number
  gas: bigint
  tip: bigint
  feeCap: bigint
  value: bigint
  input: Hex
}

/** Players' transactions wait here under bor's rules. anvil sees each only just before its block. */
export class Pool {
  held = false
  /** Polygon steers its base fee towards 500 gwei, and it has been seen near 300. */
  baseFee: bigint = parseGwei('300')
  readonly #waiting = new Map<Hex, Pooled>()

  constructor(private readonly rpc: Rpc) {}

  get isEmpty(): boolean {
    return this.#waiting.size === 0
  }

  async add(raw: Hex): Promise<Hex> {
    const tx = await decode(raw)
    if (this.#waiting.has(tx.hash)) throw new RpcError('already known')
    if (tx.gas < 21_000n) throw new RpcError(`intrinsic gas too low: gas ${tx.gas}, minimum needed 21000`)
    if (tx.tip < MIN_TIP)
      throw new RpcError(
        `transaction gas price below minimum: gas tip cap ${tx.tip}, minimum needed ${MIN_TIP}`,
      )
    if (tx.gas * tx.feeCap > MAX_COST)
      throw new RpcError(
        `tx fee (${formatEther(tx.gas * tx.feeCap)} ether) exceeds the configured cap (1.00 ether)`,
      )
    const next = await this.#minedNonce(tx.from)
    if (tx.nonce < next) throw new RpcError(`nonce too low: next nonce ${next}, tx nonce ${tx.nonce}`)

    const balance = BigInt(await this.rpc<Hex>('eth_getBalance', [tx.from, 'latest']))
    const cost = tx.gas * tx.feeCap + tx.value
    if (balance < cost)
      throw new RpcError(
        `insufficient funds for gas * price + value: balance ${balance}, tx cost ${cost}, overshot ${cost - balance}`,
      )

    const rival = this.#at(tx.from, tx.nonce)
    if (rival && (tx.tip < (rival.tip * 110n) / 100n || tx.feeCap < (rival.feeCap * 110n) / 100n))
      throw new RpcError('replacement transaction underpriced')
    if (rival) this.#waiting.delete(rival.hash)
    this.#waiting.set(tx.hash, tx)
    return tx.hash
  }

  /** Hands anvil whatever can be mined now. A nonce gap or a fee cap under the base fee keeps one waiting. */
  async flush(): Promise<void> {
    if (this.held) return
    for (const from of new Set([...this.#waiting.values()].map((tx) => tx.from))) {
      let tx = this.#at(from, await this.#minedNonce(from))
      while (tx && tx.feeCap >= this.baseFee) {
        this.#waiting.delete(tx.hash)
        // One that has become invalid while it waited is dropped silently, as in bor.
        await this.rpc('eth_sendRawTransaction', [tx.raw]).catch(() => undefined)
        tx = this.#at(from, tx.nonce + 1)
      }
    }
  }

  async pendingNonce(address: Address): Promise<number> {
    let nonce = await this.#minedNonce(address)
    while (this.#at(address, nonce)) nonce++
    return nonce
  }

  /** The reply to eth_getTransactionByHash for a transaction that is still waiting. */
  describe(hash: Hex): object | undefined {
    const tx = this.#waiting.get(hash.toLowerCase() as Hex)
    if (!tx) return undefined
    return {
      hash: tx.hash,
      type: '0x2',
      chainId: toHex(CHAIN_ID),
      from: tx.from.toLowerCase(),
      to: tx.to,
      nonce: toHex(tx.nonce),
      gas: toHex(tx.gas),
      gasPrice: toHex(tx.feeCap),
      maxFeePerGas: toHex(tx.feeCap),
      maxPriorityFeePerGas: toHex(tx.tip),
      value: toHex(tx.value),
      input: tx.input,
      blockHash: null,
      blockNumber: null,
      transactionIndex: null,
    }
  }

  #at(from: Address, nonce: number): Pooled | undefined {
    const sender = from.toLowerCase()
    return [...this.#waiting.values()].find((tx) => tx.nonce === nonce && tx.from.toLowerCase() === sender)
  }

  async #minedNonce(address: Address): Promise<number> {
    return Number(await this.rpc<Hex>('eth_getTransactionCount', [address, 'latest']))
  }
}

async function decode(raw: Hex): Promise<Pooled> {
  try {
    const tx = parseTransaction(raw)
    if (tx.chainId !== CHAIN_ID) throw new RpcError('invalid sender: invalid chain id for signer')
    return {
      raw,
      hash: keccak256(raw),
      from: await recoverTransactionAddress({ serializedTransaction: raw as TransactionSerialized }),
      to: tx.to ?? null,
      nonce: tx.nonce ?? 0,
      gas: tx.gas ?? 0n,
      tip: tx.maxPriorityFeePerGas ?? tx.gasPrice ?? 0n,
      feeCap: tx.maxFeePerGas ?? tx.gasPrice ?? 0n,
      value: tx.value ?? 0n,
      input: tx.data ?? '0x',
    }
  } catch (error) {
    if (error instanceof RpcError) throw error
    if (error instanceof Error && error.name === 'TipAboveFeeCapError')
      throw new RpcError('max priority fee per gas higher than max fee per gas')
    throw new RpcError('rlp: invalid transaction encoding')
  }
}
