import { readFile } from 'node:fs/promises'
import {
  type Address,
  encodeFunctionData,
  erc20Abi,
  type Hex,
  parseEther,
  parseTransaction,
  parseUnits,
  recoverTransactionAddress,
  type TransactionSerializedEIP1559,
  toHex,
} from 'viem'
import { abi } from '../chain/abi.js'
import { OPERATOR } from '../chain/addresses.js'
import { type Anvil, type Rpc, RpcError, startAnvil } from '../chain/anvil.js'
import { ARTIFACT_URL, type Artifact } from '../chain/artifact.js'
import { jsonRpcApp, unknownMethod } from '../json-rpc.js'
import { listen } from '../listen.js'
import type { NetworkSpec } from './specs.js'

const SERVED =
  /^eth_(chainId|blockNumber|call|get(Balance|BlockByNumber|Code|Logs|StorageAt|Transaction(ByHash|Count|Receipt)))$/

/** Decimal strings. */
export type Amounts = { [Asset in 'usdt' | 'usdc' | 'coin']?: string | undefined }

export interface NetworkOptions {
  now(): number
  blockSeconds: number
  /** Places more contracts, before anybody else can ask. */
  prepare?(rpc: Rpc, artifact: Artifact): Promise<unknown>
  /** Answers an `eth_call` in the chain's place, or returns undefined. */
  answerCall?(call: unknown): Hex | undefined
}

export interface Network {
  url: string
  /** While set, every request fails. */
  down: boolean
  /** While set, transactions are accepted and then forgotten. */
  dropping: boolean
  /** Straight to anvil. */
  rpc: Rpc
  fund(address: Address, amounts: Amounts): Promise<void>
  balances(address: Address): Promise<Record<keyof Amounts, bigint>>
  /** Sends as any address, with no key, and mines it. */
  sendAs(transaction: { from: Address; to: Address; data: Hex; value?: Hex }): Promise<Hex>
  stop(): Promise<void>
}

/**
 * A network other than Polygon. Few runs need one, so its anvil starts at the first request, and it makes a block only
 * when it is asked something and one is due.
 */
export async function startNetwork(spec: NetworkSpec, options: NetworkOptions): Promise<Network> {
  let starting: Promise<Anvil> | undefined
  let mining: Promise<unknown> = Promise.resolve()
  let minedAt = 0

  async function start(): Promise<Anvil> {
    const anvil = await startAnvil(Math.floor(options.now() / 1000), spec.chainId)
    const artifact: Artifact = JSON.parse(await readFile(ARTIFACT_URL, 'utf8'))
    await anvil.rpc('anvil_setCode', [spec.usdt, artifact.USDT])
    await anvil.rpc('anvil_setCode', [spec.usdc, artifact.USDC])
    await anvil.rpc('anvil_setBalance', [OPERATOR, toHex(parseEther('1000'))])
    await anvil.rpc('anvil_autoImpersonateAccount', [true])
    await options.prepare?.(anvil.rpc, artifact)
    // With fewer blocks than this, none would be final.
    for (let block = 0; block < 3; block++) await makeBlock(anvil.rpc)
    return anvil
  }

  async function makeBlock(rpc: Rpc): Promise<void> {
    minedAt = options.now()
    await rpc('anvil_setNextBlockBaseFeePerGas', [toHex(spec.baseFee)])
    await rpc('evm_mine', [Math.floor(minedAt / 1000)])
    await rpc('anvil_setNextBlockBaseFeePerGas', [toHex(spec.baseFee)])
  }

  const rpc: Rpc = async (method, params) => {
    starting ??= start()
    return (await starting).rpc(method, params)
  }

  async function mine({ onlyIfDue }: { onlyIfDue: boolean }): Promise<void> {
    await rpc('eth_chainId')
    const isWanted = (): boolean => !onlyIfDue || options.now() - minedAt >= options.blockSeconds * 1000
    mining = mining.catch(() => {}).then(() => (isWanted() ? makeBlock(rpc) : undefined))
    await mining
  }

  const readCoin = async (address: Address): Promise<bigint> =>
    BigInt(await rpc<Hex>('eth_getBalance', [address, 'latest']))

  async function takeTransaction(raw: TransactionSerializedEIP1559): Promise<unknown> {
    const { gas = 0n, maxFeePerGas = 0n, maxPriorityFeePerGas = 0n, value = 0n } = parseTransaction(raw)
    const balance = await readCoin(await recoverTransactionAddress({ serializedTransaction: raw }))
    if (gas < 21_000n + spec.dataGas) throw new RpcError('intrinsic gas too low')
    if (maxPriorityFeePerGas < spec.tip) throw new RpcError('transaction underpriced')
    if (balance < gas * maxFeePerGas + value + spec.dataFee)
      throw new RpcError('insufficient funds for gas * price + value')
    return network.dropping ? `0x${'0'.repeat(64)}` : rpc('eth_sendRawTransaction', [raw])
  }

  const app = jsonRpcApp(async (method, params) => {
    if (network.down) throw new Error('The network is down')
    await mine({ onlyIfDue: true })
    if (method === 'eth_gasPrice') return toHex(spec.baseFee + spec.tip)
    if (method === 'eth_estimateGas') return toHex(BigInt(await rpc<Hex>(method, params)) + spec.dataGas)
    if (method === 'eth_sendRawTransaction') return takeTransaction(params[0] as TransactionSerializedEIP1559)
    if (!SERVED.test(method)) throw unknownMethod(method)
    return (method === 'eth_call' && options.answerCall?.(params[0])) || rpc(method, params)
  })
  const { url, close } = await listen(app)

  const network: Network = {
    url,
    down: false,
    dropping: false,
    rpc,
    async fund(address, { coin = '0', ...tokens }) {
      await rpc('anvil_setBalance', [address, toHex((await readCoin(address)) + parseEther(coin))])
      for (const token of ['usdt', 'usdc'] as const) {
        const amount = parseUnits(tokens[token] ?? '0', spec.decimals)
        const data = encodeFunctionData({ abi, functionName: 'mint', args: [address, amount] })
        if (amount > 0n) await network.sendAs({ from: OPERATOR, to: spec[token], data })
      }
    },
    async balances(address) {
      const data = encodeFunctionData({ abi: erc20Abi, functionName: 'balanceOf', args: [address] })
      const read = async (to: Address): Promise<bigint> =>
        BigInt(await rpc<Hex>('eth_call', [{ to, data }, 'latest']))
      return { usdt: await read(spec.usdt), usdc: await read(spec.usdc), coin: await readCoin(address) }
    },
    async sendAs(transaction) {
      const fees = { maxFeePerGas: toHex(spec.baseFee + spec.tip), maxPriorityFeePerGas: toHex(spec.tip) }
      const hash = await rpc<Hex>('eth_sendTransaction', [{ ...transaction, ...fees }])
      await mine({ onlyIfDue: false })
      return hash
    },
    async stop() {
      await close()
      await (await starting)?.stop()
    },
  }
  return network
}
