import type { Hono } from 'hono'
import { type Address, type Hex, type RpcTransactionReceipt, toHex } from 'viem'
import { jsonRpcApp, unknownMethod } from '../json-rpc.js'
import { RpcError } from './anvil.js'
import type { Chain } from './chain.js'
import { getLogs } from './log-query.js'
import { SUGGESTED_TIP } from './pool.js'

/** A JSON-RPC front for anvil with the fees, pool, logs and error texts of Polygon's node. */
export function borApp(chain: Chain): Hono {
  return jsonRpcApp((method, params) =>
    run(chain, method, params).catch((error: unknown) => {
      throw error instanceof RpcError ? inBorsWords(error, method) : error
    }),
  )
}

async function run(chain: Chain, method: string, params: unknown[]): Promise<unknown> {
  const { rpc, pool, miner, clock } = chain
  switch (method) {
    case 'eth_maxPriorityFeePerGas':
      return toHex(SUGGESTED_TIP)
    case 'eth_gasPrice':
      return toHex(pool.baseFee + SUGGESTED_TIP)
    // anvil would fill in a tip that bor refuses.
    case 'eth_fillTransaction':
      throw new RpcError('Method not found', -32601)
    case 'eth_sendRawTransaction': {
      const hash = await miner.between(() => pool.add(params[0] as Hex))
      await miner.mine()
      return hash
    }
    case 'eth_sendTransaction': {
      const hash = await rpc(method, params)
      await miner.mine()
      return hash
    }
    case 'eth_getTransactionByHash':
      return miner.between(async () => pool.describe(String(params[0]) as Hex) ?? rpc(method, params))
    case 'eth_getTransactionCount':
      if (params[1] !== 'pending') return rpc(method, params)
      return toHex(await miner.between(() => pool.pendingNonce(params[0] as Address)))
    case 'eth_getLogs':
      return getLogs(chain, params[0])
    case 'eth_getTransactionReceipt': {
      const receipt = await rpc<RpcTransactionReceipt | null>(method, params)
      return receipt && withNativeLogs(chain, receipt)
    }
    case 'eth_getBlockReceipts': {
      const receipts = await rpc<RpcTransactionReceipt[] | null>(method, params)
      return receipts && Promise.all(receipts.map((receipt) => withNativeLogs(chain, receipt)))
    }
    // Passed through, this would be undone by the next block, which takes its time from the clock.
    case 'evm_increaseTime':
      clock.skip(Number(params[0]))
      await miner.mine()
      return Number(params[0])
    default:
      return rpc(method, params)
  }
}

async function withNativeLogs(chain: Chain, receipt: RpcTransactionReceipt): Promise<RpcTransactionReceipt> {
  await chain.miner.caughtUpWith(Number(receipt.blockNumber))
  return chain.nativeLogs.amend(receipt)
}

function inBorsWords(error: RpcError, method: string): RpcError {
  if (error.code === -32601) return unknownMethod(method)
  if (/insufficient funds|OutOfFunds/i.test(error.message) && error.code !== -32000)
    return new RpcError('insufficient funds for gas * price + value')
  if (/InvalidFEOpcode|OpcodeNotFound/.test(error.message)) return new RpcError('invalid opcode: INVALID')
  const allowance = /gas required exceeds allowance: (\d+)/.exec(error.message)
  if (allowance) return new RpcError(`gas required exceeds allowance (${allowance[1]})`)
  const range = /block height is (\d+) but requested was (\d+)/.exec(error.message)
  if (range)
    return new RpcError(Number(range[2]) > Number(range[1]) ? 'header not found' : 'missing trie node')
  return error.code === -32003 ? new RpcError(error.message) : error
}
