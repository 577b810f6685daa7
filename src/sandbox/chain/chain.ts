import { readFile } from 'node:fs/promises'
import {
  type Address,
  decodeErrorResult,
  encodeFunctionData,
  type Hex,
  isHex,
  parseGwei,
  type RpcTransactionReceipt,
  toHex,
} from 'viem'
import { abi } from './abi.js'
import { FAUCET, RELAYER, USDT } from './addresses.js'
import { type Anvil, type Rpc, RpcError, startAnvil } from './anvil.js'
import { ARTIFACT_URL, type Artifact } from './artifact.js'
import { Clock } from './clock.js'
import { Deployment } from './deployment.js'
import { Miner } from './miner.js'
import { NativeLogs } from './native-logs.js'
import { Pool, SUGGESTED_TIP } from './pool.js'

export type Call = { from: Address; to: Address; data?: Hex; value?: bigint; gas?: bigint }
export type Balances = { usdt: bigint; pol: bigint; allowance: bigint }

export class RevertError extends Error {
  override readonly name = 'RevertError'
}

/** What the sandbox's own accounts offer: more than any base fee that a test sets. */
export const FEE_CAP: bigint = parseGwei('5000')

/** The running chain, and transactions from the sandbox's own accounts. */
export class Chain {
  readonly rpc: Rpc
  readonly pool: Pool
  readonly nativeLogs: NativeLogs
  readonly miner: Miner
  readonly deployment: Deployment
  /** Logs of earlier blocks are refused, as by a node that has pruned its history. */
  oldestLogBlock = 0

  private constructor(
    private readonly anvil: Anvil,
    readonly clock: Clock,
    artifact: Artifact,
  ) {
    this.rpc = anvil.rpc
    this.pool = new Pool(this.rpc)
    this.nativeLogs = new NativeLogs(this.rpc)
    this.miner = new Miner(this.rpc, this.pool, clock, this.nativeLogs)
    this.deployment = new Deployment(this, artifact)
  }

  static async start(blockSeconds: number): Promise<Chain> {
    const compiled = await readFile(ARTIFACT_URL, 'utf8').catch((cause: unknown) => {
      throw new Error("The sandbox's contracts are not compiled. Run `npm run build`", { cause })
    })
    const artifact: Artifact = JSON.parse(compiled)
    const clock = new Clock()
    const chain = new Chain(await startAnvil(clock.seconds()), clock, artifact)
    try {
      await chain.deployment.install()
    } catch (error) {
      await chain.stop()
      throw error
    }
    chain.miner.start(blockSeconds)
    return chain
  }

  stop(): Promise<void> {
    this.miner.stop()
    return this.anvil.stop()
  }

  /** Broadcasts without estimating gas, so a call that fails is mined as a reverted transaction. */
  send(call: Call): Promise<Hex> {
    const fees = { maxFeePerGas: toHex(FEE_CAP), maxPriorityFeePerGas: toHex(SUGGESTED_TIP) }
    const tx = { ...wire(call), ...fees }
    return this.miner.between(() => this.rpc<Hex>('eth_sendTransaction', [tx]))
  }

  /** Resolves once the transaction is mined and its logs are read. Waits out a pause in mining. */
  async confirm(hash: Hex, call: Call): Promise<void> {
    let receipt: RpcTransactionReceipt | null = null
    while (!receipt) {
      await this.miner.mineWhenRunning()
      receipt = await this.rpc<RpcTransactionReceipt | null>('eth_getTransactionReceipt', [hash])
    }
    if (Number(receipt.blockNumber) > this.miner.head.number) await this.miner.mine()
    if (receipt.status !== '0x1') throw new RevertError(`execution reverted: ${await this.#reason(call)}`)
  }

  async transact(call: Call): Promise<Hex> {
    const hash = await this.send(call)
    await this.confirm(hash, call)
    return hash
  }

  async fund(to: Address, usdt: bigint, pol: bigint): Promise<void> {
    await Promise.all([
      this.give(USDT, to, usdt),
      pol > 0n && this.transact({ from: FAUCET, to, value: pol }),
    ])
  }

  async give(token: Address, to: Address, amount: bigint): Promise<void> {
    const data = encodeFunctionData({ abi, functionName: 'transfer', args: [to, amount] })
    if (amount > 0n) await this.transact({ from: FAUCET, to: token, data })
  }

  /** The allowance is the relayer's. */
  async balances(address: Address): Promise<Balances> {
    const [usdt, pol, allowance] = await Promise.all([
      this.#readToken(encodeFunctionData({ abi, functionName: 'balanceOf', args: [address] })),
      this.rpc<Hex>('eth_getBalance', [address, 'latest']).then(BigInt),
      this.allowance(address),
    ])
    return { usdt, pol, allowance }
  }

  allowance(owner: Address): Promise<bigint> {
    return this.#readToken(encodeFunctionData({ abi, functionName: 'allowance', args: [owner, RELAYER] }))
  }

  async #readToken(data: Hex): Promise<bigint> {
    return BigInt(await this.rpc<Hex>('eth_call', [{ to: USDT, data }, 'latest']))
  }

  async #reason(call: Call): Promise<string> {
    const error = await this.rpc('eth_call', [wire(call), 'latest']).catch((thrown: unknown) => thrown)
    if (!(error instanceof RpcError) || !isHex(error.data) || error.data === '0x') return 'no reason given'
    try {
      const { errorName, args } = decodeErrorResult({ abi, data: error.data })
      // A revert string is decoded as an error named Error.
      return String(errorName) === 'Error' ? String(args) : errorName
    } catch {
      return error.data
    }
  }
}

function wire({ value = 0n, gas = 10_000_000n, ...call }: Call): object {
  return { ...call, value: toHex(value), gas: toHex(gas) }
}
