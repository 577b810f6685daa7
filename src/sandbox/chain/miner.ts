import { EventEmitter, once } from 'node:events'
import { type Hex, type RpcLog, toHex } from 'viem'
import { AZURO_BET, CASHOUT, CORE, LP } from './addresses.js'
import type { Rpc } from './anvil.js'
import type { Clock } from './clock.js'
import type { Block, NativeLogs } from './native-logs.js'
import type { Pool } from './pool.js'

export type Head = { number: number; timestamp: number; hash: Hex }

// anvil copies every past block's hash into each state that it keeps, so an idle chain makes fewer blocks.
const IDLE_AFTER_MS = 15 * 60_000
const IDLE_BLOCK_SECONDS = 10

const BLOCKS_TO_FINALITY = 2

/** Makes every block, so that timestamps follow the clock and logs are read before anyone is answered. */
export class Miner extends EventEmitter<{ logs: [RpcLog[]]; resumed: [] }> {
  head: Head = { number: 0, timestamp: 0, hash: '0x' }
  #paused = false
  #lastTransactionAt: number = Date.now()
  #lastTransactionBlock = 0
  #turn: Promise<unknown> = Promise.resolve()
  #next: Promise<void> | undefined
  #timer: NodeJS.Timeout | undefined

  constructor(
    private readonly rpc: Rpc,
    private readonly pool: Pool,
    private readonly clock: Clock,
    private readonly nativeLogs: NativeLogs,
  ) {
    super()
    this.setMaxListeners(0)
  }

  start(blockSeconds: number): void {
    this.#timer = setInterval(() => {
      const idle = Date.now() - this.#lastTransactionAt > IDLE_AFTER_MS
      if (idle && this.clock.seconds() - this.head.timestamp < IDLE_BLOCK_SECONDS) return
      // Once every transaction is final, a second block with the same timestamp would change nothing.
      const allFinal =
        this.pool.isEmpty && this.head.number >= this.#lastTransactionBlock + BLOCKS_TO_FINALITY
      if (allFinal && blockSeconds < 1 && this.clock.seconds() === this.head.timestamp) return
      // If anvil has gone, callers hear of it from their own requests.
      this.mine().catch(() => undefined)
    }, blockSeconds * 1000)
  }

  stop(): void {
    clearInterval(this.#timer)
  }

  /** Resolves once any block under way is done. */
  pause(): Promise<void> {
    this.#paused = true
    return this.between(async () => undefined)
  }

  resume(): Promise<void> {
    this.#paused = false
    this.emit('resumed')
    return this.mine()
  }

  /** Runs a task while no block is being made and no other such task runs. */
  between<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.#turn.then(task)
    this.#turn = result.catch(() => undefined)
    return result
  }

  /** Makes a block unless paused. Callers who ask before it has begun share it. */
  mine(): Promise<void> {
    this.#next ??= this.between(async () => {
      this.#next = undefined
      if (!this.#paused) await this.#makeBlock()
    })
    return this.#next
  }

  async mineWhenRunning(): Promise<void> {
    if (this.#paused) await once(this, 'resumed')
    await this.mine()
  }

  /** Resolves once this block has been read, if anvil has it. */
  async caughtUpWith(block: number): Promise<void> {
    if (block > this.head.number) await this.between(() => this.#readHead())
  }

  async #makeBlock(): Promise<void> {
    await this.pool.flush()
    await this.rpc('evm_mine', [this.clock.seconds()]).catch(async () => {
      // Someone has mined a later block straight on anvil, so the clock catches up with it.
      await this.#readHead()
      this.clock.skip(Math.max(0, this.head.timestamp - this.clock.seconds()))
      await this.rpc('evm_mine', [this.clock.seconds()])
    })
    // Left alone, the base fee would fall to nothing over empty blocks.
    await this.rpc('anvil_setNextBlockBaseFeePerGas', [toHex(this.pool.baseFee)])
    await this.#readHead()
  }

  async #readHead(): Promise<void> {
    const block = await this.rpc<Block>('eth_getBlockByNumber', ['latest', true])
    const number = Number(block.number)
    const unread = number - this.head.number
    if (unread > 1 || (unread === 1 && block.transactions.length > 0)) {
      this.#lastTransactionAt = Date.now()
      this.#lastTransactionBlock = number
      for (let missed = this.head.number + 1; missed < number; missed++)
        await this.nativeLogs.read(await this.rpc<Block>('eth_getBlockByNumber', [toHex(missed), true]))
      await this.nativeLogs.read(block)
      const range = { fromBlock: toHex(this.head.number + 1), toBlock: block.number }
      this.emit(
        'logs',
        await this.rpc<RpcLog[]>('eth_getLogs', [{ ...range, address: [CORE, LP, AZURO_BET, CASHOUT] }]),
      )
    }
    this.head = { number, timestamp: Number(block.timestamp), hash: block.hash }
  }
}
